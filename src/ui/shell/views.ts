import { lazy, type ComponentType } from 'react';
import { Explore } from '../views/explore/Explore.tsx';

export interface AppView {
  /** The first part of its links' path. */
  name: string;
  title: string;
  Page: ComponentType;
  /** The header has no link to it. */
  unlisted?: boolean;
}

export const VIEWS: AppView[] = [
  { name: 'explore', title: 'Explore', Page: Explore },
  { name: 'catalogue', title: 'Catalogue', Page: lazy(() => import('../views/catalogue/Catalogue.tsx')) },
  { name: 'laws', title: 'Laws', Page: lazy(() => import('../views/laws/Laws.tsx')) },
  { name: 'learn', title: 'Learn', Page: lazy(() => import('../views/learn/Learn.tsx')) },
  { name: 'practice', title: 'Practice', Page: lazy(() => import('../views/practice/Practice.tsx')) },
  { name: 'lecture', title: 'Teach', Page: lazy(() => import('../views/lecture/Lectures.tsx')) },
  { name: 'marking', title: 'Marking', Page: lazy(() => import('../views/marking/Marking.tsx')), unlisted: true },
];
