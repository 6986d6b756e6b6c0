import { lazy, Suspense, useEffect, useLayoutEffect, type MouseEvent, type ReactNode } from 'react';
import { catalogueLink, readListing, type Place } from '../../../formats/links/catalogueLink.ts';
import { damaged, type Lenient } from '../../../formats/links/lenient.ts';
import { readLink, writeLink } from '../../../formats/links/link.ts';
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
    const { value, refusal } = readGrowth(params);
    const place = { model: value.model, n: value.n, rank: value.example ? undefined : value.rank };
    return { value: place, refusal, tab: path, page: <GrowthPage state={value} chosen={chosen(followed)} /> };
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

/** The page that was last left with a tree chosen. From another view, the Catalogue's bare address leads back to it. */
let leftAt: string | undefined;

export default function Catalogue(): ReactNode {
  const { route, steps, record } = usePane();
  const inFigure = steps !== undefined;
  const { path, params, hash } = useLink();
  useLayoutEffect(() => {
    if (!inFigure && leftAt && route.getState().hash === '#/catalogue') record(leftAt, 'replace');
  }, [inFigure, route, record]);
  useEffect(() => {
    if (!inFigure && path[0] === 'catalogue') leftAt = params.has('rank') ? hash : undefined;
  }, [inFigure, path, params, hash]);
  const followed = readFollowed(params);
  const {
    tab,
    page,
    value,
    refusal = followed.refusal,
  } = pageOf(['', ...path.slice(1)].join('/'), params, followed.value);
  useTitle(tab && TABS.find(([name]) => name === tab)![1], 'Catalogue');
  if (inFigure) return page;
  // A tree that is pressed opens in Explore, and is the chosen one when the reader comes back.
  const choosePressed = ({ target }: MouseEvent): void => {
    const pressed = readLink((target as Element).closest('a')?.hash ?? '');
    const rank = pressed.params.get('rank');
    if (pressed.path[0] !== 'explore' || rank === null || Number(pressed.params.get('n')) !== value.n) return;
    // Without a model or a size, the list opens on its usual example.
    const shown = tab === '' && !params.has('n') ? readLink(catalogueLink(value)).params : params;
    leftAt = writeLink(path.join('/'), { ...Object.fromEntries(shown), rank });
    record(leftAt, 'replace');
  };
  return (
    <main className="catalogue" onClick={choosePressed}>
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
