import { greatest, range, sum } from 'd3-array';
import type { ReactNode } from 'react';
import { shownTree } from '../../core/indexed/shown.ts';
import { attempt } from '../../core/inputError.ts';
import { sample } from '../../core/models/model.ts';
import type { RankedTree } from '../../core/tree/tree.ts';
import { restingLook } from '../../drawing/look.ts';
import { sceneOf } from '../../drawing/scene.ts';
import { sheet, words } from '../../drawing/sheet.ts';
import { treeLink } from '../../formats/links/exploreLink.ts';
import { LAWS_LINK, type Inquiry } from '../../formats/links/lawsLink.ts';
import { valueOf } from '../../statistics/all.ts';
import { signed, type Conclusion } from '../../statistics/shared/findingsText.ts';
import { isStatistic, nameOf, readQuantity, valueOn } from '../../statistics/shared/quantity.ts';
import { seedOfTree } from '../../statistics/shared/simulate.ts';
import { TreeView } from '../../statistics/shared/treeView.ts';
import { shownOf } from '../../store/stage/shown.ts';
import { fileName } from '../../text/numbers.ts';
import { leaves } from '../../text/words.ts';
import { Exportable } from '../../ui/parts/Exportable.tsx';
import { LensLine } from '../../ui/tree/lens/LensLine.tsx';
import { LiveTree } from '../../ui/tree/LiveTree.tsx';
import { Player } from '../../ui/tree/player/Player.tsx';
import { Figure } from '../../ui/tree/stage/Figure.tsx';
import { useStageState } from '../../ui/tree/useStage.ts';
import { Button } from '../../ui/widgets/Button.tsx';
import { defineFigure, type PictureProps } from '../figure.ts';
import { SurveyStatus } from './Finding.tsx';
import { lensesOf } from './lenses.ts';
import { againstOf } from './useSurvey.ts';
import { useVerdict } from './useVerdict.tsx';
import styles from './discover.module.css';

const [LEAVES, CANDIDATES] = [8, 12];
/** A clicker brings the verdict, and then plays the tree's growth. */
const STEPS = 2;

const titleOf = (state: Inquiry): string => `${nameOf(state.parameter)} against ${nameOf(againstOf(state))}`;

/** Of a few random trees, the one in which the lenses have most to mark. */
function exampleOf(state: Inquiry): RankedTree {
  const { model, parameter, seed } = state;
  const names = Object.values(lensesOf(model, [parameter, againstOf(state)]));
  const trees = range(CANDIDATES).map((i) => sample(model, LEAVES, { seed: seedOfTree(seed, i) }));
  return greatest(trees, (tree) => sum(names, (name) => name && valueOf(name, new TreeView(tree))))!;
}

/** Both values on the tree as it stands, which follow it as it grows. */
function Values({ state, conclusion }: { state: Inquiry; conclusion: Conclusion }): ReactNode {
  const shown = useStageState(shownOf);
  const options = useStageState((stage) => stage.options);
  const view = new TreeView(shownTree(shown));
  const quantities = [state.parameter, againstOf(state)];
  const values = quantities.map((quantity) => {
    const { value = 'no value' } = attempt(() => valueOn(readQuantity(state.model, quantity), view));
    return `${nameOf(quantity)} = ${signed(value)}`;
  });
  const text = `With ${leaves(view.n)}: ${values.join(', and ')}.`;
  // The sentence of a single lens may give a law's reason away.
  const lensed = options.lens && (options.against || !state.hide);
  return (
    <div className={styles.values}>
      <p className="serif">{lensed && quantities.every(isStatistic) ? `With n = ${leaves(view.n)}:` : text}</p>
      {lensed && <LensLine />}
      <Exportable
        title={titleOf(state)}
        file={fileName(state.model, 'pair')}
        draw={(width) =>
          sheet(titleOf(state), width, (room) => [
            sceneOf(shown.indexed, { ...restingLook(shown, options), width: Math.min(room, 620), height: 300 }),
            ...[text, conclusion.headline, conclusion.detail].map((line) => words(line, room, { serif: true })),
          ])
        }
      />
    </div>
  );
}

function Pair(props: PictureProps<Inquiry>): ReactNode {
  const { state, change, step } = props;
  const [survey, judged] = useVerdict(props);
  if (!judged) return <SurveyStatus survey={survey} />;
  const { verdict, finding, conclusion } = judged;
  const witness = verdict.relation === 'same-law' ? verdict.cell.tree : undefined;
  const lenses = lensesOf(state.model, [state.parameter, againstOf(state)]);
  const link = treeLink(state.model, witness ?? exampleOf(state), { ...lenses, autoplay: step === STEPS });
  const invitation = witness
    ? 'This is a smallest tree on which they differ.'
    : verdict.relation === 'equal'
      ? 'To see why, press Play: at each step, watch what changes both counts.'
      : 'Press Play to watch both counts as a tree grows.';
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
      <div className={styles.status}>
        <SurveyStatus survey={survey} />
      </div>
    </div>
  );
}

/** The verdict on two quantities, with a tree under both lenses: a smallest on which they differ, or else an example. */
export const pairFigure = defineFigure<Inquiry>({
  link: LAWS_LINK,
  part: 'pair',
  title: titleOf,
  steps: () => STEPS,
  Picture: Pair,
});
