import { lazy, Suspense, type ReactNode } from 'react';
import { readListing } from '../../../formats/links/catalogueLink.ts';
import { damaged } from '../../../formats/links/lenient.ts';
import { readMap } from '../../../formats/links/mapLink.ts';
import { readEquations, readGrowth } from '../../../formats/links/proofLinks.ts';
import { useRoute } from '../../../store/route.ts';
import { quoted } from '../../../text/words.ts';
import { useTitle } from '../../hooks/useTitle.ts';
import { Refusal } from '../../widgets/Refusal.tsx';
import { Counts } from './Counts.tsx';
import { MapPage } from './MapPage.tsx';
import { Trees } from './Trees.tsx';
import './catalogue.css';

const GrowthPage = lazy(() => import('./GrowthPage.tsx'));
const EquationsPage = lazy(() => import('./EquationsPage.tsx'));

const TABS = [
  ['', 'Trees'],
  ['/counts', 'Counts'],
  ['/growth', 'Growth'],
  ['/equations', 'Equations'],
  ['/map', 'Map'],
];

function pageOf(path: string, params: URLSearchParams): { tab: string; page: ReactNode; refusal?: string } {
  if (path === '/counts') return { tab: path, page: <Counts /> };
  if (path === '/growth') {
    const { value, refusal } = readGrowth(params);
    return { tab: path, page: <GrowthPage state={value} />, refusal };
  }
  if (path === '/equations') {
    const { value, refusal } = readEquations(params);
    return { tab: path, page: <EquationsPage state={value} />, refusal };
  }
  if (path === '/map') {
    const { value, refusal } = readMap(params);
    return { tab: path, page: <MapPage state={value} />, refusal };
  }
  const { value, refusal } = readListing(params);
  const lost = `The catalogue has no page called ${quoted(path.slice(1))}.`;
  return { tab: '', page: <Trees listing={value} />, refusal: path ? lost : refusal };
}

export default function Catalogue(): ReactNode {
  const { path, params } = useRoute();
  const { tab, page, refusal } = pageOf(['', ...path.slice(1)].join('/'), params);
  useTitle(tab && TABS.find(([name]) => name === tab)![1], 'Catalogue');
  return (
    <main className="catalogue">
      {refusal && <Refusal>{damaged(refusal)}</Refusal>}
      <nav className="catalogue-tabs" aria-label="Catalogue">
        {TABS.map(([name, title]) => (
          <a key={name} href={`#/catalogue${name}`} aria-current={name === tab ? 'page' : undefined}>
            {title}
          </a>
        ))}
      </nav>
      <Suspense>{page}</Suspense>
    </main>
  );
}
