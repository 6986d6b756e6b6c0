import { lazy, Suspense, useEffect, useLayoutEffect, type MouseEvent, type ReactNode } from 'react';
import { LISTING_LINK, type Place } from '../../../formats/links/catalogueLink.ts';
import { damaged, type Lenient } from '../../../formats/links/lenient.ts';
import { readLink, writeLink } from '../../../formats/links/link.ts';
import { MAP_LINK } from '../../../formats/links/mapLink.ts';
import { EQUATIONS_LINK, GROWTH_LINK } from '../../../formats/links/proofLinks.ts';
import { placeOnMap, readFollowed, TAB_SIZES, tabLink, type Tab } from '../../../formats/links/tabLinks.ts';
import { quoted } from '../../../text/words.ts';
import { useLink, usePane } from '../../hooks/usePane.ts';
import { useTitle } from '../../hooks/useTitle.ts';
import { Refusal } from '../../widgets/Refusal.tsx';
import { Chosen } from './Chosen.tsx';
import { CountsPage } from './CountsPage.tsx';
import { MapPage } from './MapPage.tsx';
import { TreesPage } from './TreesPage.tsx';
import styles from './catalogue.module.css';

const GrowthPage = lazy(() => import('./GrowthPage.tsx'));
const EquationsPage = lazy(() => import('./EquationsPage.tsx'));

const TABS: [Tab, string][] = [
  ['/growth', 'Growth'],
  ['/equations', 'Equations'],
  ['/counts', 'Counts'],
  ['', 'All trees'],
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
    const { value, refusal } = GROWTH_LINK.read(params);
    return { value, refusal, tab: path, page: <GrowthPage state={value} chosen={chosen(followed)} /> };
  }
  if (path === '/equations') {
    const read = EQUATIONS_LINK.read(params);
    return { ...read, tab: path, page: <EquationsPage state={read.value} chosen={chosen(followed ?? read.value)} /> };
  }
  if (path === '/map') {
    const { value, refusal } = MAP_LINK.read(params);
    return { value: placeOnMap(value), refusal, tab: path, page: <MapPage state={value} chosen={chosen(followed)} /> };
  }
  const { value, refusal } = LISTING_LINK.read(params);
  if (path === '/counts')
    return { value, refusal, tab: path, page: <CountsPage state={value} chosen={chosen(value)} /> };
  const lost = `The catalogue has no page called ${quoted(path.slice(1))}.`;
  return { value, refusal: path ? lost : refusal, tab: '', page: <TreesPage listing={value} /> };
}

/** The page that was last left with a tree chosen. From another view, the header's tab leads back to it. */
let leftAt: string | undefined;

export default function Catalogue(): ReactNode {
  const { route, record } = usePane();
  const { path, params, hash } = useLink();
  useLayoutEffect(() => {
    if (leftAt && route.getState().hash === '#/catalogue/growth') record(leftAt, 'replace');
  }, [route, record]);
  useEffect(() => {
    if (path[0] === 'catalogue') leftAt = params.has('rank') ? hash : undefined;
  }, [path, params, hash]);
  const followed = readFollowed(params);
  const {
    tab,
    page,
    value,
    refusal = followed.refusal,
  } = pageOf(['', ...path.slice(1)].join('/'), params, followed.value);
  useTitle(TABS.find(([name]) => name === tab)![1], 'Proofs');
  // A tree that is pressed opens in Explore, and is the chosen one when the reader comes back.
  const choosePressed = ({ target }: MouseEvent): void => {
    const pressed = readLink((target as Element).closest('a')?.hash ?? '');
    const rank = pressed.params.get('rank');
    if (pressed.path[0] !== 'explore' || rank === null || Number(pressed.params.get('n')) !== value.n) return;
    // Without a model or a size, the list opens on its usual example.
    const shown = tab === '' && !params.has('n') ? readLink(LISTING_LINK.write(value)).params : params;
    leftAt = writeLink(path.join('/'), { ...Object.fromEntries(shown), rank });
    record(leftAt, 'replace');
  };
  return (
    <main className={styles.catalogue} onClick={choosePressed}>
      {refusal && <Refusal className={styles.body}>{damaged(refusal)}</Refusal>}
      <nav className={styles.tabs} aria-label="Catalogue">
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
