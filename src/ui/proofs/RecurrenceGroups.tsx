import type { ReactNode } from 'react';
import { count } from '../../core/models/model.ts';
import { rankLink } from '../../formats/links/exploreLink.ts';
import { fileName } from '../../text/numbers.ts';
import { Marks } from '../parts/Marks.tsx';
import { shownFrom } from '../parts/steps.ts';
import { Formula } from '../widgets/Formula.tsx';
import { recurrenceMarks, stepsOfRecurrence, termsOfRecurrence, type ShownRecurrence } from './recurrenceMarks.ts';
import { RECURRENCES } from './recurrences.ts';

/** A recurrence at one size, with each of its terms as the trees that it counts. */
export function RecurrenceGroups({ step, ...shown }: ShownRecurrence & { step?: number }): ReactNode {
  const { recurrence, n, chosen, fitted } = shown;
  const { model, letter, tex } = RECURRENCES[recurrence];
  const products = termsOfRecurrence(recurrence, n).map(
    ({ broods }) => `${broods[0].ranks.length}\u00a0·\u00a0${broods.length}`,
  );
  const sum = `${products.join(' + ')} = ${count(model, n)}`;
  return (
    <>
      <p className="row wrap" style={{ columnGap: 32 }}>
        <Formula tex={tex} />
        <span style={shownFrom(stepsOfRecurrence(recurrence, n), step)}>
          <Formula tex={`${letter}_${n} = ${sum.replaceAll('\u00a0·\u00a0', ' \\cdot ')}`} />
        </span>
      </p>
      <Marks
        title={`${letter}(${n}) = ${sum}`}
        file={fileName(model, 'recurrence', recurrence, n)}
        caution="It has the sum for this size, without the general formula and its reason."
        draw={(surface) => recurrenceMarks(shown, surface)}
        step={step}
        scale={({ width }) => (fitted && width > 600 ? 1.3 : 1.15)}
        target={({ rank }) => (
          <a
            href={rankLink(model, n, BigInt(rank))}
            aria-current={BigInt(rank) === chosen || undefined}
            aria-label={`Open rank ${rank} in Explore`}
          />
        )}
      />
    </>
  );
}
