// Keeps Explore's state and the address bar in sync, in both directions.
import { readExplore, WELCOME, writeSight } from '../formats/links/exploreLink.ts';
import { damaged, writeLink, type HistoryEntry } from '../formats/links/link.ts';
import { writeOptions, type Options } from '../formats/links/options.ts';
import { explore } from './explore.ts';
import { dismiss, refuse } from './notice.ts';
import { buildKept } from './open.ts';
import { addressOf, isExplore, record, recordLater, useRoute, withParams, type Route } from './route.ts';
import { historyAfter, isSameGesture } from './stage/history.ts';
import { visit } from './stage/link.ts';
import { freshSeed } from './stage/sampling.ts';
import { buildSpec, cancelTree, show } from './stage/showTree.ts';
import { setOptions, type Built, type StageState } from './stage/state.ts';
import { describesTree, shareable, treeParams } from './treeLink.ts';

function linkOf({ current, at, held, options, sight }: StageState): string {
  // An autoplay link starts from the beginning, so it does not record the current step.
  return writeLink('explore', {
    ...treeParams(current!),
    at: options.autoplay ? undefined : at,
    ...writeOptions(options),
    answer: held && options.ask ? 1 : undefined,
    ...writeSight(sight),
  });
}

/** A shareable address for Explore with some options changed, or undefined if the tree is too large for a link. */
export function exploreAddress(changes: Partial<Options>): string | undefined {
  const state = explore.getState();
  const hash = shareable(linkOf({ ...state, options: { ...state.options, ...changes } }));
  return hash && addressOf(hash);
}

/** Applies a route that the user navigated to. `onward` keeps Present mode on after leaving another view. */
function arrive(route: Route, onward: boolean): void {
  dismiss();
  if (!isExplore(route)) {
    cancelTree(explore);
    explore.setState({ playing: false });
    return setOptions(explore, { presenting: onward || route.params.get('present') === '1', embed: false });
  }
  const { params } = route;
  const { current } = explore.getState();
  const history = historyAfter(explore.getState());
  const { value, refusal } = readExplore(params, freshSeed());
  const { spec, named, options } = value;
  const applies = named || (!refusal && String(params) !== '');
  // The options apply at once, so that one changed while the tree is being built stays changed.
  if (applies || !current) explore.setState({ options: { ...options, presenting: options.presenting || onward } });
  const build = (): Built | Promise<Built> =>
    params.has('kept') ? buildKept(params, spec) : buildSpec(explore, spec!);
  if (named || (applies && current)) {
    const stays = current && (!named || describesTree(params, current));
    void visit(explore, value, history, stays ? undefined : build).then(
      (wrong) => wrong && !refusal && refuse(damaged(wrong)),
    );
  } else if (current) {
    cancelTree(explore);
  } else {
    void show(explore, WELCOME, 'link');
  }
  if (refusal) refuse(damaged(refusal));
}

function entryFor({ current, sight }: StageState, before: StageState): HistoryEntry {
  if (current === before.current) return sight.clade === before.sight.clade ? 'replace' : 'push';
  // Dragging a slider, typing or editing by hand makes many trees, but only one entry in the browser's history.
  const [origin, last] = [current!.origin, before.current?.origin];
  const goesOn = isSameGesture(origin, last) || (origin === 'hand' && last === 'hand');
  return origin === 'link' || goesOn ? 'replace' : 'push';
}

/** A wheel or touch gesture counts as finished after this long without movement. */
const GESTURE_END_MS = 150;

function write(before: StageState): void {
  const state = explore.getState();
  const { current, coming, sight } = state;
  if (coming) return;
  // A first tree that failed or was cancelled would leave the page empty.
  if (!current) return void show(explore, WELCOME, 'link');
  const played = state.playing && before.playing && state.at !== before.at;
  const gestured = sight.viewport && sight.viewport !== before.sight.viewport && !state.viewportGlides;
  if (current === before.current && (played || gestured))
    recordLater(linkOf(state), played ? undefined : GESTURE_END_MS);
  else record(linkOf(state), entryFor(state, before));
}

/** The other views write their own links. This adds `present=1` to those links, or removes it. */
function writePresent(): void {
  const route = useRoute.getState();
  const { presenting } = explore.getState().options;
  if (isExplore(route) || presenting === (route.params.get('present') === '1')) return;
  record(withParams(route.hash, { present: presenting ? 1 : undefined }), 'replace');
}

/** The parts of the state that the address depends on. */
const LINKED = ['current', 'coming', 'at', 'held', 'playing', 'options', 'sight'] as const;

export function connectExplore(): void {
  let arriving = false;
  let last: Route | undefined;
  const onRoute = (route: Route): void => {
    if (route.arrived) {
      arriving = true;
      arrive(route, last !== undefined && !isExplore(last) && explore.getState().options.presenting);
      arriving = false;
      if (isExplore(route)) write(explore.getState());
    } else if (!isExplore(route)) {
      // A file dropped on another view leads to Explore, unless the user has carried on in that view.
      cancelTree(explore);
    }
    last = route;
    writePresent();
  };
  explore.subscribe((state, before) => {
    if (arriving || LINKED.every((part) => state[part] === before[part])) return;
    if (state.current?.source !== before.current?.source || isExplore(useRoute.getState())) write(before);
    writePresent();
  });
  useRoute.subscribe(onRoute);
  onRoute(useRoute.getState());
}
