import { lazy, Suspense, useEffect, useLayoutEffect, type ComponentType, type MouseEvent, type ReactNode } from 'react';
import { quoted } from '../../../core/words.ts';
import { LISTING_LINK, type Place } from '../../../formats/links/catalogueLink.ts';
import { damaged, readLink, writeLink, type Lenient } from '../../../formats/links/link.ts';
import type { PageLink } from '../../../formats/links/paramTable.ts';
import { EQUATIONS_LINK, GROWTH_LINK, MAP_LINK } from '../../../formats/links/proofLinks.ts';
import { placeOnMap, readFollowed, tabLink, type Tab } from '../../../formats/links/tabLinks.ts';
import { useLink, usePane, useTitle } from '../../hooks/usePane.ts';
import { Refusal } from '../../widgets/Refusal.tsx';
import { CountsPage } from './CountsPage.tsx';
import { MapPage } from './MapPage.tsx';
import { TreesPage } from './TreesPage.tsx';
import styles from './catalogue.module.css';

const GrowthPage = lazy(() => import('./GrowthPage.tsx'));
const EquationsPage = lazy(() => import('./EquationsPage.tsx'));

const ALL_TREES: [Tab, string] = ['', 'All trees'];
const TABS: [Tab, string][] = [
  ['/growth', 'Growth'],
  ['/equations', 'Equations'],
  ['/counts', 'Counts'],
  ALL_TREES,
  ['/map', 'Map'],
];

type Page<State> = Lenient<State> & { page: ReactNode };

/** A tab's page, and the place that its link hands on to the other tabs. */
function pageOf(tab: Tab, params: URLSearchParams): Page<Place> {
  function read<State>(link: PageLink<State>, View: ComponentType<{ state: State }>): Page<State> {
    const { value, refusal } = link.read(params);
    return { value, refusal, page: <View state={value} /> };
  }
  if (tab === '/growth') return read(GROWTH_LINK, GrowthPage);
  if (tab === '/equations') return read(EQUATIONS_LINK, EquationsPage);
  if (tab !== '/map') return read(LISTING_LINK, tab === '/counts' ? CountsPage : TreesPage);
  const map = read(MAP_LINK, MapPage);
  return { ...map, value: placeOnMap(map.value) };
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
  const asked = ['', ...path.slice(1)].join('/');
  const [tab, title] = TABS.find(([name]) => name === asked) ?? ALL_TREES;
  const { page, value, refusal: inLink = followed.refusal } = pageOf(tab, params);
  const refusal = tab === asked ? inLink : `The catalogue has no page called ${quoted(asked.slice(1))}.`;
  useTitle(title, 'Proofs');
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
    <main className={`row wrap ${styles.catalogue}`} onClick={choosePressed}>
      {refusal && <Refusal className={styles.body}>{damaged(refusal)}</Refusal>}
      <nav className={`unprinted ${styles.tabs}`} aria-label="Catalogue">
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
