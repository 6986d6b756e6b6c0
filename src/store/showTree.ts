// Every tree reaches the screen through `showWhenReady`, and only the one asked for last gets there.
import { withTimes, type IndexedTree } from '../core/indexed/indexedTree.ts';
import { checkSource, sizeOf } from '../core/models/source.ts';
import { whyNotStrong } from '../core/strong/ties.ts';
import type { Choice } from '../formats/links/exploreLink.ts';
import type { ExploreOptions } from '../formats/links/options.ts';
import { messageOf } from '../text/failure.ts';
import { leaves } from '../text/words.ts';
import { build } from '../worker/build.ts';
import { Cancelled, JobRunner } from '../worker/jobRunner.ts';
import type { JobName, JobRequest, JobResult } from '../worker/jobs.ts';
import { useExplore, type Built, type Coming, type ExploreState, type Origin } from './explore.ts';
import { keep } from './kept.ts';
import { dismiss, refuse, tell } from './notice.ts';
import { spelledOut } from './treeLink.ts';

/** Up to these sizes a tree is ready sooner than a worker could answer. */
const MAX_LEAVES_ON_PAGE = { seed: 20_000, given: 20_000, rank: 100, labelled: 100 };
const runner = new JobRunner();
let requests = 0;

function outdateWork(): void {
  requests++;
  runner.cancel();
}

export function cancelTree(): void {
  outdateWork();
  useExplore.setState({ coming: undefined });
}

/** Waits for a step of the work on the next tree, and throws `Cancelled` if another has been asked for meanwhile. */
export async function waitFor<Value>(step: Promise<Value>, coming: Coming): Promise<Value> {
  const request = requests;
  useExplore.setState({ coming, playing: false });
  const value = await step;
  if (request !== requests) throw new Cancelled();
  return value;
}

export function inWorker<Name extends JobName>(
  name: Name,
  request: JobRequest<Name>,
  coming: Coming,
): Promise<JobResult<Name>> {
  const report = (progress: number): void => useExplore.setState({ coming: { ...coming, progress } });
  return waitFor(runner.run(name, request, report), coming);
}

export function buildChoice(choice: Choice & Partial<Built>): Built | Promise<Built> {
  const { source, model, file, kept } = choice;
  checkSource(source);
  const finish = (built: IndexedTree): Built => {
    if (built.model !== model) tell(`This tree is shown as weak. ${whyNotStrong(built.tie!)}`);
    const indexed =
      source.kind === 'given' ? withTimes({ ...built, tree: source.tree, names: source.names }, source.times) : built;
    return { source, model: built.model, indexed, file: file && { ...file, model }, kept };
  };
  if (sizeOf(source) <= MAX_LEAVES_ON_PAGE[source.kind === 'seed' && source.labelled ? 'labelled' : source.kind])
    return finish(build(choice));
  // Names are of no use to the worker, and slow to copy.
  const bare = source.kind === 'given' ? { kind: source.kind, tree: source.tree } : source;
  const label = `Building ${leaves(sizeOf(source))}`;
  return inWorker('build', { source: bare, model }, { label, choice }).then(finish);
}

/** A reload needs the browser's copy of an opened file, and of any tree that does not fit in its link. */
function withCopy(built: Built): Built | Promise<Built> {
  const { file, indexed } = built;
  if (built.kept || ((!file || file.text.typed) && spelledOut(built))) return built;
  const { tree, names, measures } = indexed;
  const { name, saved } = keep(
    file ? { version: 1, text: file.text } : { version: 1, gaps: tree.gaps, names, model: built.model },
  );
  const kept = { ...built, kept: name };
  // A small copy is made before its tree shows. A large or slow one is not waited for: leaving then asks first.
  if (measures.leaves > MAX_LEAVES_ON_PAGE.given) return kept;
  const soon = new Promise((resolve) => setTimeout(resolve, 1_000));
  return waitFor(Promise.race([saved, soon]), { label: 'Opening', choice: kept }).then(() => kept);
}

/** A newly opened tree with names runs to the right, on its dates. That choice ends with the tree. */
function optionsFor({ file, indexed }: Built, { current, options }: ExploreState): ExploreOptions {
  if (file && indexed.names && file.text !== current?.file?.text && !(file.text.typed && current?.indexed.names))
    return { ...options, layout: 'right', axis: indexed.times ? 'dates' : undefined, dateOrigin: 'root' };
  const axis = options.axis === 'dates' && !indexed.times ? undefined : options.axis;
  return {
    ...options,
    axis,
    layout: options.layout === 'right' && current?.indexed.names && !indexed.names ? 'down' : options.layout,
  };
}

export interface Arrival {
  origin?: Origin;
  /** What else to set along with the tree. */
  state?: Pick<Partial<ExploreState>, 'at' | 'playing' | 'sight'>;
  /** Takes the place of the usual message over the page. */
  onError?(error: unknown): void;
}

/** Makes a tree and puts it on screen: at once, if the work needs no waiting. Resolves to whether it got there. */
export async function showWhenReady(
  work: () => Built | Promise<Built>,
  { origin = 'action', state, onError = (error) => refuse(messageOf(error)) }: Arrival = {},
): Promise<boolean> {
  outdateWork();
  const request = requests;
  if (origin !== 'link') dismiss();
  let built: Built;
  try {
    const started = work();
    built = started instanceof Promise ? await started : started;
    if (request !== requests) return false;
    const copied = withCopy(built);
    built = copied instanceof Promise ? await copied : copied;
  } catch (error) {
    if (request !== requests) return false;
    cancelTree();
    onError(error);
    return false;
  }
  const current = { ...built, origin };
  const options = origin === 'link' ? useExplore.getState().options : optionsFor(built, useExplore.getState());
  useExplore.setState({
    current,
    coming: undefined,
    at: undefined,
    playing: false,
    found: undefined,
    sight: {},
    options,
    ...state,
  });
  return true;
}

export function show(choice: Choice & Partial<Built>, origin?: Origin, state?: Arrival['state']): Promise<boolean> {
  return showWhenReady(() => buildChoice(choice), { origin, state });
}
