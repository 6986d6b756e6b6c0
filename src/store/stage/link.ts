import { exploreLink, outOfRange, readExplore, WELCOME, type Visit } from '../../formats/links/exploreLink.ts';
import { readLink } from '../../formats/links/link.ts';
import { prefersStillness } from './frames.ts';
import { freshSeed } from './sampling.ts';
import { buildSpec, cancelTree, showWhenReady } from './showTree.ts';
import type { Built, History, Stage } from './state.ts';

/**
 * Applies a link's step and zoom. With `build`, it also shows a new tree and sets `history` as the undo history.
 * Resolves to an error message if the link is out of range for the tree.
 */
export async function visit(
  stage: Stage,
  link: Visit,
  history: History,
  build?: () => Built | Promise<Built>,
): Promise<string | undefined> {
  const { at, held, options, sight } = link;
  const playing = options.autoplay && !options.ask && !prefersStillness();
  const state = { at: playing && !options.backwards ? (at ?? 1) : at, held, playing, sight };
  if (build && !(await showWhenReady(stage, build, { origin: 'link', state: { ...state, ...history } })))
    return undefined;
  if (!build) {
    cancelTree(stage);
    stage.setState(state);
  }
  return outOfRange(link, stage.getState().current!.indexed.measures.leaves);
}

/** Opens a link to Explore on a stage. If the link is to the tree on screen, only the options animate. */
export function openLink(stage: Stage, hash: string): void {
  const { value: link } = readExplore(readLink(hash).params, freshSeed());
  const { current } = stage.getState();
  const spec = link.spec ?? WELCOME;
  stage.setState({ options: link.options });
  const same = current && exploreLink(current) === exploreLink(spec);
  void visit(stage, link, { past: [], future: [] }, same ? undefined : () => buildSpec(stage, spec));
}
