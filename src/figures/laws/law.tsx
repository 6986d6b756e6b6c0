import type { ReactNode } from 'react';
import type { LawsState } from '../../formats/links/lawsLink.ts';
import { STATISTICS } from '../../statistics/all.ts';
import { statementOf } from '../../statistics/laws/all.ts';
import { shownFrom } from '../../ui/parts/steps.ts';
import { Formula } from '../../ui/widgets/Formula.tsx';
import { Subscripted } from '../../ui/widgets/Subscripted.tsx';
import { defineFigure, type PictureProps } from '../figure.ts';
import { HIDDEN, LAW_LINK } from './useLaw.tsx';
import styles from './laws.module.css';

/** `children` is what the page adds to a correction, where there is one. */
function Statement({ state: { model, parameter }, step, children }: PictureProps<LawsState>): ReactNode {
  const { meaning, lines, notes, correction } = statementOf(model, parameter);
  return (
    <div className={styles.statement}>
      <p className="hint">
        {lines.length > 0
          ? `X is the number of ${STATISTICS[parameter].title.toLowerCase()} in a uniform ${model} tree with n leaves.`
          : meaning}
      </p>
      <dl className={styles.lines}>
        {lines.map(({ label, tex, from }, i) => (
          <div key={label} style={shownFrom(i, step)}>
            <dt className="label">{from ? `${label}, n\u00a0≥\u00a0${from}` : label}</dt>
            <dd>
              <Formula tex={tex} />
            </dd>
          </div>
        ))}
      </dl>
      <p className="hint">
        <Subscripted text={notes} />
      </p>
      {correction && (
        <div className={`row wrap ${styles.correction}`} role="note" style={shownFrom(lines.length, step)}>
          <p>
            <strong>A small correction.</strong> The paper prints
          </p>
          <Formula tex={correction.printed} />
          {children}
        </div>
      )}
    </div>
  );
}

/** A law's formulas, a line at each step, and then any correction to the paper. */
export const lawFigure = defineFigure({
  link: LAW_LINK,
  part: 'law',
  title: () => 'The law',
  steps({ model, parameter, hide }) {
    if (hide) return 0;
    const { lines, correction } = statementOf(model, parameter);
    return Math.max(0, lines.length - (correction ? 0 : 1));
  },
  grow: [0.75, 1.5],
  Picture: (props) => (props.state.hide ? HIDDEN : <Statement {...props} />),
});
