// Keeps Explore and the address in step, both ways.
import { readExplore, WELCOME } from '../formats/links/exploreLink.ts';
import { damaged } from '../formats/links/lenient.ts';
import { writeLink, type HistoryEntry } from '../formats/links/link.ts';
import { writeOptions, type ExploreOptions } from '../formats/links/options.ts';
import { writeSight } from '../formats/links/sightLink.ts';
import { isHandsOn, useExplore, type Built, type CurrentTree, type ExploreState } from './explore.ts';
import { buildKept } from './keptTree.ts';
import { dismiss, refuse } from './notice.ts';
import { connectPermutation } from './permutation.ts';
import { addressOf, record, recordInPassing, useRoute, viewName, type Route } from './route.ts';
import { freshSeed } from './sampling.ts';
import { buildChoice, cancelTree, show, showWhenReady } from './showTree.ts';
import { prefersStillness } from './theme.ts';
import { namesTree, shareable, treeParams } from './treeLink.ts';

function isExplore(route: Route): boolean {
  return viewName(route) === 'explore';
}

function linkOf({ current, at, options, sight }: ExploreState): string {
  // A link that plays by itself starts from the beginning, wherever its last viewer had got to.
  return writeLink('explore', {
    ...treeParams(current!),
    at: options.autoplay ? undefined : at,
    ...writeOptions(options),
    ...writeSight(sight),
  });
}

/** The address, for another browser, of what Explore shows with some options changed. A tree too large for a link has none. */
export function exploreAddress(changes: Partial<ExploreOptions>): string | undefined {
  const state = useExplore.getState();
  const hash = shareable(linkOf({ ...state, options: { ...state.options, ...changes } }));
  return hash && addressOf(hash);
}

/** `onward` is whether Present carries over, as it does from any other view, whose own links do not name it. */
function arrive(route: Route, onward: boolean): void {
  dismiss();
  if (!isExplore(route)) {
    cancelTree();
    return useExplore.setState(({ options }) => ({
      playing: false,
      options: { ...options, present: onward || route.params.get('present') === '1', embed: false },
    }));
  }
  const { params } = route;
  const { current } = useExplore.getState();
  const { value, refusal } = readExplore(params, freshSeed());
  const { choice, named, at, options, sight } = value;
  const playing = options.autoplay && !prefersStillness();
  const state = { at: playing && !options.backwards ? (at ?? 1) : at, playing, sight };
  // The options apply at once, so that one changed while the tree is being built stays changed.
  if (named || !current || (!refusal && params.size > 0))
    useExplore.setState({ options: { ...options, present: options.present || onward } });
  if (named && !(current && namesTree(params, current))) {
    const work = (): Built | Promise<Built> => (params.has('kept') ? buildKept(params, choice) : buildChoice(choice!));
    void showWhenReady(work, { origin: 'link', state });
  } else if (current) {
    cancelTree();
    if (named || (!refusal && params.size > 0)) useExplore.setState(state);
  } else {
    const grows = !refusal && !isHandsOn(options) && !options.present && !prefersStillness();
    void show(WELCOME, 'link', { at: grows ? 1 : undefined, playing: grows });
  }
  if (refusal) refuse(damaged(refusal));
}

function gestureOf(current: CurrentTree | undefined): string | undefined {
  return typeof current?.origin === 'object' ? current.origin.gesture : undefined;
}

function entryFor(current: CurrentTree, before: CurrentTree | undefined): HistoryEntry {
  if (current === before || current.origin === 'link') return 'replace';
  // A slider being dragged, or a field being typed in, makes many trees but one entry.
  const gesture = gestureOf(current);
  return gesture && gesture === gestureOf(before) ? 'replace' : 'push';
}

function write(before: ExploreState): void {
  const state = useExplore.getState();
  const { current, coming } = state;
  if (coming) return;
  if (state.playing && before.playing && state.at !== before.at && current === before.current)
    recordInPassing(linkOf(state));
  else if (current)
    record(
      linkOf(state),
      current === before.current && state.sight.clade !== before.sight.clade
        ? 'push'
        : entryFor(current, before.current),
    );
  // A first tree that failed or was cancelled would leave the page empty.
  else void show(WELCOME, 'link');
}

/** The other views write their own links, and Present is added to those. */
function writePresent(): void {
  const route = useRoute.getState();
  const { present } = useExplore.getState().options;
  if (isExplore(route) || present === (route.params.get('present') === '1')) return;
  record(
    writeLink(route.path.join('/'), { ...Object.fromEntries(route.params), present: present ? 1 : undefined }),
    'replace',
  );
}

export function connectExplore(): void {
  let arriving = false;
  let last: Route | undefined;
  const onRoute = (route: Route): void => {
    if (route.arrived) {
      arriving = true;
      arrive(route, last !== undefined && !isExplore(last) && useExplore.getState().options.present);
      arriving = false;
      if (isExplore(route)) write(useExplore.getState());
    } else if (!isExplore(route)) {
      // A file dropped on another view leads to Explore, unless the user has carried on in that view.
      cancelTree();
    }
    last = route;
    writePresent();
  };
  useExplore.subscribe(({ current }, before) => {
    if (!arriving && (current?.source !== before.current?.source || isExplore(useRoute.getState()))) write(before);
    if (!arriving) writePresent();
  });
  connectPermutation();
  useRoute.subscribe(onRoute);
  onRoute(useRoute.getState());
}
