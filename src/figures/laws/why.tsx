import { useState, type ReactNode } from 'react';
import { exploreLink } from '../../formats/links/exploreLink.ts';
import type { LawChoice, LawsState } from '../../formats/links/lawsLink.ts';
import { STATISTICS } from '../../statistics/all.ts';
import { reasonOf } from '../../statistics/laws/all.ts';
import { pointsOf } from '../../statistics/laws/knownLaw.ts';
import { shownOf } from '../../store/stage/shown.ts';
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
import { whyPicture } from './whyPicture.ts';
import styles from './laws.module.css';

const LEAVES = 9;
/** Its trees have something for every lens to mark. */
const FIRST_SEED = 4;

/** Keeps each formula on one line. */
function Unbroken({ text }: { text: string }): ReactNode {
  return text.replace(/ ([+−]) /g, '\u00a0$1\u00a0');
}

function WhyOffer({ model, parameter }: Omit<LawChoice, 'n'>): ReactNode {
  const shown = useStageState(shownOf);
  const options = useStageState((state) => state.options);
  const { picture, analysis } = reasonOf(model, parameter);
  const reasons = [picture, ...(analysis ? [`Beyond the picture: ${analysis}`] : [])];
  const title = `Why: ${STATISTICS[parameter].title.toLowerCase()} in ${model} trees`;
  return (
    <Exportable
      title={title}
      file={fileName(model, parameter, 'why')}
      draw={(width) => whyPicture(title, shown, options, reasons, width)}
    />
  );
}

function Why({ state: { model, parameter }, step }: PictureProps<LawsState>): ReactNode {
  const [seed, setSeed] = useState(FIRST_SEED);
  const { picture, analysis } = reasonOf(model, parameter);
  const link = exploreLink({ model, source: { kind: 'seed', model, n: LEAVES, seed, bias: 1 } }, undefined, {
    lens: parameter,
  });
  return (
    <div className={styles.why}>
      <div className="stack">
        {step === undefined ? (
          [picture, ...(analysis ? [`**Beyond the picture.** ${analysis}`] : [])].map((text) => (
            <p key={text} className="serif">
              <MarkdownLine text={text} Words={Unbroken} />
            </p>
          ))
        ) : (
          <div className={styles.points}>
            {pointsOf(reasonOf(model, parameter)).map((point, i) => (
              <p key={i} className="serif" style={{ visibility: i === step ? undefined : 'hidden' }}>
                <MarkdownLine text={point} Words={Unbroken} />
              </p>
            ))}
          </div>
        )}
        {step === undefined && (
          <div className="row wrap">
            <Button small onClick={() => setSeed(seed + 1)}>
              Another tree
            </Button>
            <a href={link}>Watch it grow in Explore</a>
          </div>
        )}
      </div>
      <div className={styles.lensed}>
        <LiveTree link={link}>
          <Figure scale={1} />
          <LensLine />
          <WhyOffer model={model} parameter={parameter} />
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
