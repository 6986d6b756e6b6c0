import { useState, type ReactNode } from 'react';
import { coinsOf, cyclesOf } from '../../core/strong/readings.ts';
import { restingLook } from '../../drawing/look.ts';
import type { Picture } from '../../drawing/marks.ts';
import { PALETTES } from '../../drawing/palette.ts';
import { sceneOf } from '../../drawing/scene.ts';
import { flow, framed, frameStyle, sheet, words } from '../../drawing/sheet.ts';
import { exploreLink } from '../../formats/links/exploreLink.ts';
import type { LawsState } from '../../formats/links/lawsLink.ts';
import { STATISTICS } from '../../statistics/all.ts';
import { reasonOf } from '../../statistics/laws/all.ts';
import { pointsOf } from '../../statistics/laws/knownLaw.ts';
import { lensOf } from '../../statistics/shared/lens.ts';
import { shownOf } from '../../store/stage/state.ts';
import { fileName } from '../../text/numbers.ts';
import { Exportable } from '../../ui/parts/Exportable.tsx';
import { LensLine } from '../../ui/tree/lens/LensLine.tsx';
import { LiveTree } from '../../ui/tree/LiveTree.tsx';
import { Figure } from '../../ui/tree/stage/Figure.tsx';
import { useStageState } from '../../ui/tree/useStage.ts';
import { Button } from '../../ui/widgets/Button.tsx';
import { MarkdownLine } from '../../ui/widgets/Markdown.tsx';
import { defineFigure, type PictureProps } from '../figure.ts';
import { HIDDEN, LAW_LINK } from './useLaw.tsx';
import styles from './laws.module.css';

const LEAVES = 9;
/** Its trees have something for every lens to mark. */
const FIRST_SEED = 4;

/** Keeps each formula on one line. */
function Unbroken({ text }: { text: string }): ReactNode {
  return text.replace(/ ([+−]) /g, '\u00a0$1\u00a0');
}

function coinPictures(values: number[], room: number): Picture[] {
  const { ink, paper } = PALETTES.light;
  const cycles = cyclesOf(values).map((cycle) => `(${cycle.join(' ')})`);
  const coins = coinsOf(values).map(({ value, widens }) =>
    framed(words(`1/${value}`, room, { fill: widens ? paper : ink }), { ...frameStyle(), fill: widens ? ink : paper }),
  );
  return [
    words(`Cut after each, for cycles: ${cycles.join('')}`, room),
    words('Each value from 3 on tosses a coin, filled if it widened:', room),
    flow(coins, room),
  ];
}

/** Offers Export the tree under its lens, with what the lens says and then the reason for the law. */
function WhyOffer({ model, parameter }: LawsState): ReactNode {
  const shown = useStageState(shownOf);
  const options = useStageState((state) => state.options);
  const { picture, analysis } = reasonOf(model, parameter);
  const reasons = analysis ? [picture, `Beyond the picture: ${analysis}`] : [picture];
  const title = `Why: ${STATISTICS[parameter].title.toLowerCase()} in ${model} trees`;
  const { text, coinValues } = lensOf(shown, parameter);
  const parts = (room: number): Picture[] => [
    sceneOf(shown.indexed, { ...restingLook(shown, options), width: Math.min(room, 620), height: 300 }),
    words(text, room, { serif: true }),
    ...(coinValues ? coinPictures(coinValues, room) : []),
    ...reasons.map((reason) => ({ ...words(reason, room, { serif: true, anchor: 'start', x: 0 }), width: room })),
  ];
  return (
    <Exportable title={title} file={fileName(model, parameter, 'why')} draw={(width) => sheet(title, width, parts)} />
  );
}

function Why({ state, step }: PictureProps<LawsState>): ReactNode {
  const { model, parameter } = state;
  const [seed, setSeed] = useState(FIRST_SEED);
  const reason = reasonOf(model, parameter);
  const source = { kind: 'seed', model, n: LEAVES, seed, bias: 1 } as const;
  const link = exploreLink({ model, source }, undefined, { lens: parameter });
  const paragraph = (text: string, hidden?: boolean): ReactNode => (
    <p key={text} className="serif" style={{ visibility: hidden ? 'hidden' : undefined }}>
      <MarkdownLine text={text} Words={Unbroken} />
    </p>
  );
  return (
    <div className={styles.why}>
      {step === undefined ? (
        <div className="stack">
          {paragraph(reason.picture)}
          {reason.analysis && paragraph(`**Beyond the picture.** ${reason.analysis}`)}
          <div className="row wrap">
            <Button small onClick={() => setSeed(seed + 1)}>
              Another tree
            </Button>
            <a href={link}>Watch it grow in Explore</a>
          </div>
        </div>
      ) : (
        <div className={styles.points}>{pointsOf(reason).map((point, i) => paragraph(point, i !== step))}</div>
      )}
      <div className={styles.lensed}>
        <LiveTree link={link}>
          <Figure scale={1} />
          <LensLine />
          <WhyOffer {...state} />
        </LiveTree>
      </div>
    </div>
  );
}

/** Why a law holds, a point at each step, beside a small tree under that law's lens. */
export const whyFigure = defineFigure({
  link: LAW_LINK,
  part: 'why',
  title: () => 'Why',
  steps: ({ model, parameter, hide }) => (hide ? 0 : pointsOf(reasonOf(model, parameter)).length - 1),
  Picture: (props) => (props.state.hide ? HIDDEN : <Why {...props} />),
});
