import { greatest, range, sum } from 'd3-array';
import type { ReactNode } from 'react';
import { shownTree, type Shown } from '../../core/indexed/shown.ts';
import { attempt } from '../../core/inputError.ts';
import { sample } from '../../core/models/model.ts';
import type { RankedTree } from '../../core/tree/tree.ts';
import { leaves } from '../../core/words.ts';
import { restingLook } from '../../drawing/look.ts';
import type { Picture } from '../../drawing/marks.ts';
import { sceneOf } from '../../drawing/scene.ts';
import { sheet, words } from '../../drawing/sheet.ts';
import { treeLink } from '../../formats/links/exploreLink.ts';
import { LAWS_LINK, type Inquiry } from '../../formats/links/lawsLink.ts';
import { isStatistic, valueOf } from '../../statistics/all.ts';
import { signed, type Conclusion } from '../../statistics/shared/findingsText.ts';
import { lensesOf, nameOf, readQuantity, valueOn } from '../../statistics/shared/quantity.ts';
import { seedOfTree } from '../../statistics/shared/simulate.ts';
import { TreeView } from '../../statistics/shared/treeView.ts';
import { shownOf } from '../../store/stage/state.ts';
import { fileName } from '../../text/numbers.ts';
import { Exportable } from '../../ui/parts/Exportable.tsx';
import { LensLine } from '../../ui/tree/lens/LensLine.tsx';
import { LiveTree } from '../../ui/tree/LiveTree.tsx';
import { Player } from '../../ui/tree/player/Player.tsx';
import { Figure } from '../../ui/tree/stage/Figure.tsx';
import { useStageState } from '../../ui/tree/useStage.ts';
import { Button } from '../../ui/widgets/Button.tsx';
import { defineFigure, type PictureProps } from '../figure.ts';
import { pairOf, useVerdict } from './survey.tsx';
import styles from './discover.module.css';

const [LEAVES, CANDIDATES] = [8, 12];
/** A clicker brings the verdict, and then plays the tree's growth. */
const STEPS = 2;

const titleOf = (state: Inquiry): string => pairOf(state).map(nameOf).join(' against ');

/** Of a few random trees, the one in which the lenses have most to mark. */
function exampleOf(state: Inquiry): RankedTree {
  const { model, seed } = state;
  const names = Object.values(lensesOf(model, pairOf(state)));
  const trees = range(CANDIDATES).map((i) => sample(model, LEAVES, { seed: seedOfTree(seed, i) }));
  return greatest(trees, (tree) => sum(names, (name) => name && valueOf(name, new TreeView(tree))))!;
}

function valuesOn(state: Inquiry, shown: Shown): string[] {
  const view = new TreeView(shownTree(shown));
  return pairOf(state).map((quantity) =>
    signed(attempt(() => valueOn(readQuantity(state.model, quantity), view)).value ?? 'no value'),
  );
}

/** Tells what the latest step did to both values. */
function Changes({ state }: { state: Inquiry }): ReactNode {
  const shown = useStageState(shownOf);
  if (shown.step === 0) return <p className={styles.changes}>A single leaf is left out of the comparison.</p>;
  const [before, after] = [shown.step - 1, shown.step].map((step) => valuesOn(state, { ...shown, step }));
  const changes = pairOf(state).map((quantity, i) => {
    const verb = shown.step === 1 ? 'starts at' : before[i] === after[i] ? 'stays at' : `goes from ${before[i]} to`;
    return `${nameOf(quantity)} ${verb} ${after[i]}`;
  });
  return <p className={styles.changes}>{`At step ${shown.step}, ${changes.join(', and ')}.`}</p>;
}

/** Both values on the tree as it stands, which follow it as it grows. */
function Values({ state, conclusion }: { state: Inquiry; conclusion: Conclusion }): ReactNode {
  const shown = useStageState(shownOf);
  const options = useStageState((stage) => stage.options);
  const size = leaves(shownTree(shown).gaps.length + 1);
  const quantities = pairOf(state);
  const values = valuesOn(state, shown).map((value, i) => `${nameOf(quantities[i])} = ${value}`);
  const text = `With ${size}: ${values.join(', and ')}.`;
  // The sentence of a single lens may give a law's reason away.
  const lensed = options.lens && (options.against || !state.hide);
  const parts = (room: number): Picture[] => [
    sceneOf(shown.indexed, { ...restingLook(shown, options), width: Math.min(room, 620), height: 300 }),
    ...[text, conclusion.headline, conclusion.detail].map((line) => words(line, room, { serif: true })),
  ];
  const title = titleOf(state);
  return (
    <div className={styles.values}>
      <p className="serif">{lensed && quantities.every(isStatistic) ? `With n = ${size}:` : text}</p>
      {lensed && <LensLine />}
      <Exportable title={title} file={fileName(state.model, 'pair')} draw={(width) => sheet(title, width, parts)} />
    </div>
  );
}

function Pair(props: PictureProps<Inquiry>): ReactNode {
  const { state, change, step } = props;
  const { status, judged } = useVerdict(props);
  if (!judged) return status;
  const { verdict, finding, conclusion } = judged;
  const witness = verdict.relation === 'equal' ? undefined : verdict.cell.tree;
  const lenses = lensesOf(state.model, pairOf(state));
  const link = treeLink(state.model, witness ?? exampleOf(state), { ...lenses, autoplay: step === STEPS });
  const invitation = witness
    ? 'This tree is a counterexample. Press Play to watch both counts as it grows.'
    : 'To see why, press Play. Watch which kinds of step change each count, and which leave it alone.';
  return (
    <div className={styles.pair}>
      {finding}
      <LiveTree key={link} link={link}>
        <div className={styles.tree}>
          <Figure scale={1} />
        </div>
        <Values state={state} conclusion={conclusion} />
        {step === undefined && (
          <div className={styles.player}>
            <p className="hint">{invitation}</p>
            <Player />
            <Changes state={state} />
            <div className="row wrap">
              {!witness && (
                <Button small onClick={() => change({ seed: state.seed + 1 }, 'replace')}>
                  Another tree
                </Button>
              )}
              <a href={link}>Open in Explore</a>
            </div>
          </div>
        )}
      </LiveTree>
      <div className={styles.status}>{status}</div>
    </div>
  );
}

/** The verdict on two quantities, with a tree under both lenses: one on which they differ, or else an example. */
export const pairFigure = defineFigure<Inquiry>({
  link: LAWS_LINK,
  part: 'pair',
  title: titleOf,
  steps: () => STEPS,
  Picture: Pair,
});
