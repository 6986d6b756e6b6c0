// Every tree is shown through `showWhenReady`, which discards all requests but the latest.
import { withTimes, type IndexedTree } from '../../core/indexed/indexedTree.ts';
import { checkSource, sizeOf } from '../../core/models/source.ts';
import { whyNotStrong } from '../../core/strong/ties.ts';
import { leaves } from '../../core/words.ts';
import { TIME_DIRECTIONS } from '../../drawing/directions/all.ts';
import type { TreeSpec } from '../../formats/links/exploreLink.ts';
import { INITIAL_OPTIONS, type Options } from '../../formats/links/options.ts';
import { messageOf } from '../../text/failure.ts';
import type { JobName, JobRequest, JobResult } from '../../worker/jobs.ts';
import { runJob } from '../../worker/pool.ts';
import { build } from '../../worker/treeJobs.ts';
import { dismiss, refuse, tell } from '../notice.ts';
import { historyAfter } from './history.ts';
import type { Built, Origin, PendingTree, Stage, StageState } from './state.ts';

/** Up to these sizes a tree is built on the main thread, which is quicker than a round trip to the worker. */
export const MAX_LEAVES_ON_PAGE = { seed: 20_000, given: 20_000, rank: 100, labelled: 100 };

export function cancelTree(stage: Stage): void {
  stage.task.cancel();
  stage.setState({ coming: undefined });
}

/** Awaits one part of the work on the next tree, and throws if a different tree has been requested meanwhile. */
export async function waitFor<Value>(stage: Stage, step: Promise<Value>, coming: PendingTree): Promise<Value> {
  const { signal } = stage.task.turn;
  stage.setState({ coming, playing: false });
  const value = await step;
  signal.throwIfAborted();
  return value;
}

export function inWorker<Name extends JobName>(
  stage: Stage,
  name: Name,
  request: JobRequest<Name>,
  coming: PendingTree,
): Promise<JobResult<Name>> {
  return waitFor(stage, runJob(name, request, stage.task.turn, stage), coming);
}

export function buildSpec(stage: Stage, spec: TreeSpec & Partial<Built>): Built | Promise<Built> {
  const { source, model, file, kept } = spec;
  checkSource(source);
  const finish = (built: IndexedTree): Built => {
    if (built.model !== model) tell(`This tree is shown as weak. ${whyNotStrong(built.tie!)}`);
    const indexed =
      source.kind === 'given' ? withTimes({ ...built, tree: source.tree, names: source.names }, source.times) : built;
    return { source, model: built.model, indexed, file: file && { ...file, model }, kept };
  };
  if (sizeOf(source) <= MAX_LEAVES_ON_PAGE[source.kind === 'seed' && source.labelled ? 'labelled' : source.kind])
    return finish(build(spec));
  // Names are of no use to the worker, and slow to copy.
  const bare = source.kind === 'given' ? { kind: source.kind, tree: source.tree } : source;
  const label = `Building ${leaves(sizeOf(source))}`;
  return inWorker(stage, 'build', { source: bare, model }, { label, spec }).then(finish);
}

/** A newly opened tree with names is drawn left to right, by its dates. Those options are reset with the tree. */
function optionsFor({ file, indexed }: Built, { current, options }: StageState): Options {
  if (file && indexed.names && file.text !== current?.file?.text && !(file.text.typed && current?.indexed.names))
    return { ...options, layout: 'right', axis: indexed.times ? 'dates' : undefined, dateOrigin: 'root' };
  const axis = options.axis === 'dates' && !indexed.times ? undefined : options.axis;
  const listEnds = TIME_DIRECTIONS[options.layout].listsNames && current?.indexed.names && !indexed.names;
  return {
    ...options,
    axis,
    dateOrigin: file?.text === current?.file?.text ? options.dateOrigin : 'root',
    layout: listEnds ? INITIAL_OPTIONS.layout : options.layout,
  };
}

export interface ShowOptions {
  origin?: Origin;
  /** What else to set along with the tree. */
  state?: Partial<StageState> | ((built: Built) => Partial<StageState>);
  /** Handles an error in place of the usual notice. */
  onError?(error: unknown): void;
}

/** Builds a tree and shows it, synchronously if `work` is synchronous. Resolves to whether the tree was shown. */
export async function showWhenReady(
  stage: Stage,
  work: () => Built | Promise<Built>,
  { origin = 'action', state, onError = (error) => refuse(messageOf(error)) }: ShowOptions = {},
): Promise<boolean> {
  if (origin !== 'link') dismiss();
  const arrive = (built: Built): void =>
    stage.setState({
      current: { ...built, origin },
      coming: undefined,
      typing: undefined,
      at: undefined,
      playing: false,
      sight: {},
      options: origin === 'link' ? stage.getState().options : optionsFor(built, stage.getState()),
      ...historyAfter(stage.getState(), origin),
      ...(typeof state === 'function' ? state(built) : state),
    });
  const shown = await stage.task.run(async ({ signal }) => {
    let built: Built;
    try {
      const started = work();
      built = started instanceof Promise ? await started : started;
      signal.throwIfAborted();
      const prepared = stage.prepare?.(built) ?? built;
      built = prepared instanceof Promise ? await prepared : prepared;
    } catch (error) {
      signal.throwIfAborted();
      cancelTree(stage);
      onError(error);
      return false;
    }
    arrive(built);
    return true;
  });
  return shown ?? false;
}

export function show(
  stage: Stage,
  spec: TreeSpec & Partial<Built>,
  origin?: Origin,
  state?: ShowOptions['state'],
): Promise<boolean> {
  return showWhenReady(stage, () => buildSpec(stage, spec), { origin, state });
}
