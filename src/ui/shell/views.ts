// A view is a row here and a component that renders the page's <main>. If it has figures, it also joins FIGURE_VIEWS.
import { lazy, type ComponentType } from 'react';
import { Explore } from '../views/explore/Explore.tsx';

export interface AppView {
  /** The first part of its links' path. */
  name: string;
  title: string;
  /** The rest of the path that its tab leads to. */
  opensAt?: string;
  Page: ComponentType;
  /** The header has no link to it. */
  unlisted?: boolean;
}

export const VIEWS: AppView[] = [
  { name: 'explore', title: 'Explore', Page: Explore },
  { name: 'learn', title: 'Lessons', Page: lazy(() => import('../views/learn/Learn.tsx')) },
  { name: 'practice', title: 'Exercises', Page: lazy(() => import('../views/practice/Practice.tsx')) },
  {
    name: 'catalogue',
    title: 'Proofs',
    opensAt: '/growth',
    Page: lazy(() => import('../views/catalogue/Catalogue.tsx')),
  },
  { name: 'laws', title: 'Laws', Page: lazy(() => import('../views/laws/Laws.tsx')) },
  { name: 'lecture', title: 'Lectures', Page: lazy(() => import('../views/lecture/Lectures.tsx')) },
  { name: 'marking', title: 'Marking', Page: lazy(() => import('../views/marking/Marking.tsx')), unlisted: true },
];
