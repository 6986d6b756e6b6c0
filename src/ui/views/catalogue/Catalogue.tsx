import { lazy, Suspense, type ReactNode } from 'react';
import { readListing, type Place } from '../../../formats/links/catalogueLink.ts';
import { damaged, type Lenient } from '../../../formats/links/lenient.ts';
import { readMap } from '../../../formats/links/mapLink.ts';
import { readEquations, readGrowth } from '../../../formats/links/proofLinks.ts';
import { placeOnMap, readFollowed, TAB_SIZES, tabLink, type Tab } from '../../../formats/links/tabLinks.ts';
import { quoted } from '../../../text/words.ts';
import { useLink, usePane } from '../../hooks/usePane.ts';
import { useTitle } from '../../hooks/useTitle.ts';
import { Refusal } from '../../widgets/Refusal.tsx';
import { Chosen } from './Chosen.tsx';
import { Counts } from './Counts.tsx';
import { MapPage } from './MapPage.tsx';
import { Trees } from './Trees.tsx';
import './catalogue.css';

const GrowthPage = lazy(() => import('./GrowthPage.tsx'));
const EquationsPage = lazy(() => import('./EquationsPage.tsx'));

const TABS: [Tab, string][] = [
  ['', 'Trees'],
  ['/counts', 'Counts'],
  ['/growth', 'Growth'],
  ['/equations', 'Equations'],
  ['/map', 'Map'],
];

interface Page extends Lenient<Place> {
  tab: Tab;
  page: ReactNode;
}

/** `followed` is a place that the page cannot show, and only hands on. */
function pageOf(path: string, params: URLSearchParams, followed?: Place): Page {
  const chosen = (place?: Place): ReactNode =>
    place && <Chosen place={place} only={followed && TAB_SIZES[path as Tab]} />;
  if (path === '/growth') {
    const read = readGrowth(params);
    return { ...read, tab: path, page: <GrowthPage state={read.value} chosen={chosen(followed)} /> };
  }
  if (path === '/equations') {
    const read = readEquations(params);
    return { ...read, tab: path, page: <EquationsPage state={read.value} chosen={chosen(followed ?? read.value)} /> };
  }
  if (path === '/map') {
    const { value, refusal } = readMap(params);
    return { value: placeOnMap(value), refusal, tab: path, page: <MapPage state={value} chosen={chosen(followed)} /> };
  }
  const { value, refusal } = readListing(params);
  if (path === '/counts')
    return {
      value,
      refusal,
      tab: path,
      page: <Counts chosen={chosen(value)} />,
    };
  const lost = `The catalogue has no page called ${quoted(path.slice(1))}.`;
  return { value, refusal: path ? lost : refusal, tab: '', page: <Trees listing={value} /> };
}

export default function Catalogue(): ReactNode {
  const { path, params, hash } = useLink();
  const inFigure = usePane().steps !== undefined;
  const followed = readFollowed(params);
  const {
    tab,
    page,
    value,
    refusal = followed.refusal,
  } = pageOf(['', ...path.slice(1)].join('/'), params, followed.value);
  useTitle(tab && TABS.find(([name]) => name === tab)![1], 'Catalogue');
  if (inFigure) return page;
  return (
    <main className="catalogue">
      {refusal && <Refusal>{damaged(refusal)}</Refusal>}
      <nav className="catalogue-tabs" aria-label="Catalogue">
        {TABS.map(([name, title]) => (
          <a
            key={name}
            href={name === tab && !refusal ? hash : tabLink(name, followed.value ?? value)}
            aria-current={name === tab ? 'page' : undefined}
          >
            {title}
          </a>
        ))}
      </nav>
      <Suspense>{page}</Suspense>
    </main>
  );
}
