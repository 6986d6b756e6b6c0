import { useState, type ReactNode } from 'react';
import { exploreLink } from '../../../formats/links/exploreLink.ts';
import type { LawChoice } from '../../../formats/links/lawsLink.ts';
import { STATISTICS } from '../../../statistics/all.ts';
import { reasonOf } from '../../../statistics/laws/all.ts';
import { pointsOf } from '../../../statistics/laws/knownLaw.ts';
import { shownOf } from '../../../store/stage/shown.ts';
import { fileName } from '../../../text/numbers.ts';
import { Exportable } from '../../parts/Exportable.tsx';
import { LensFigure } from '../../tree/lens/LensFigure.tsx';
import { useStageState } from '../../tree/useStage.ts';
import { Button } from '../../widgets/Button.tsx';
import { MarkdownLine } from '../../widgets/Markdown.tsx';
import { whyPicture } from './whyPicture.ts';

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

/** Why a law holds, beside a small tree under that law's lens. */
export function WhyCard({ model, parameter, step }: LawChoice & { step?: number }): ReactNode {
  const [seed, setSeed] = useState(FIRST_SEED);
  const { picture, analysis } = reasonOf(model, parameter);
  const link = exploreLink({ model, source: { kind: 'seed', model, n: LEAVES, seed, bias: 1 } }, undefined, {
    lens: parameter,
  });
  return (
    <section className="card laws-card laws-wide laws-why" aria-label="Why">
      <div className="stack">
        <h2 className="page-only">Why</h2>
        {step === undefined ? (
          [picture, ...(analysis ? [`**Beyond the picture.** ${analysis}`] : [])].map((text) => (
            <p key={text} className="serif">
              <MarkdownLine text={text} Words={Unbroken} />
            </p>
          ))
        ) : (
          <div className="laws-points">
            {pointsOf(reasonOf(model, parameter)).map((point, i) => (
              <p key={i} className="serif" style={{ visibility: i === step ? undefined : 'hidden' }}>
                <MarkdownLine text={point} Words={Unbroken} />
              </p>
            ))}
          </div>
        )}
        <div className="row wrap">
          <Button small onClick={() => setSeed(seed + 1)}>
            Another tree
          </Button>
          <a className="page-only" href={link}>
            Watch it grow in Explore
          </a>
        </div>
      </div>
      <LensFigure link={link}>
        <WhyOffer model={model} parameter={parameter} />
      </LensFigure>
    </section>
  );
}
