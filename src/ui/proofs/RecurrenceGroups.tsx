import { ArrowRight } from 'lucide-react';
import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { byLastLeaf, byLastLevel, type Term } from '../../core/catalogue/recurrences.ts';
import { count, type Model } from '../../core/models/model.ts';
import { rankLink } from '../../formats/links/exploreLink.ts';
import { leaves } from '../../text/words.ts';
import { Offer } from '../parts/Offer.tsx';
import { batchOf, shownFrom } from '../parts/steps.ts';
import { Thumbnail } from '../tree/stage/Thumbnail.tsx';
import { Formula } from '../widgets/Formula.tsx';
import { RankThumbnail } from './RankThumbnail.tsx';
import { recurrenceOffer } from './recurrencePicture.ts';
import { RECURRENCES, type Recurrence } from './recurrences.ts';
import './recurrenceGroups.css';

interface Props {
  recurrence: Recurrence;
  /** From 3 to 6, as every tree is drawn. */
  n: number;
  /** The rank of a tree to outline. */
  chosen?: bigint;
  step?: number;
}

const BOX = { width: 54, height: 60 };
/** How much a wide page enlarges the trees of each size. */
const ENLARGE: Record<number, number> = { 3: 2.6, 4: 2.2, 5: 1.9, 6: 1.5 };

/** A clicker brings a sum's terms one by one, and a product's one term in batches. */
export function stepsOfRecurrence(recurrence: Recurrence, n: number): number {
  return recurrence === 'product' ? Math.min(3, Number(count('strong', n - 1))) : n - 1;
}

function Broods({
  model,
  n,
  recurrence,
  chosen,
  step,
  term: { k, broods },
}: Props & { model: Model; term: Term }): ReactNode {
  const stepOf = (i: number): number =>
    recurrence === 'product' ? 1 + batchOf(i, broods.length, stepsOfRecurrence(recurrence, n)) : k;
  return (
    <div className="broods">
      {broods.map(({ parent, ranks }, i) => (
        <div key={ranks[0]} className="brood">
          <Thumbnail tree={parent} width={14 + 9 * k} height={BOX.height - 10} scale={k < 4 ? 0.65 : 0.5} />
          <ArrowRight size={14} aria-hidden />
          <div style={shownFrom(stepOf(i), step)}>
            {ranks.map((rank) => (
              <a
                key={rank}
                href={rankLink(model, n, rank)}
                aria-current={rank === chosen || undefined}
                aria-label={`Open rank ${rank} in Explore`}
              >
                <RankThumbnail model={model} n={n} rank={rank} {...BOX} />
              </a>
            ))}
          </div>
        </div>
      ))}
    </div>
  );
}

/** A recurrence at one size, with each of its terms as the trees that it counts. */
export function RecurrenceGroups(props: Props): ReactNode {
  const { recurrence, n, chosen, step } = props;
  const last = stepsOfRecurrence(recurrence, n);
  const { model, letter, tex, factor, reason } = RECURRENCES[recurrence];
  const terms = useMemo(
    () => (recurrence === 'product' ? byLastLeaf(n) : byLastLevel(model, n)),
    [recurrence, model, n],
  );
  const products = terms.map(({ broods }) => String.raw`${broods[0].ranks.length} \cdot ${broods.length}`);
  return (
    <div className="recurrence" data-leaves={n} style={{ '--enlarge': ENLARGE[n] } as CSSProperties}>
      <p className="recurrence-formulas">
        <Formula tex={tex} />
        <span style={shownFrom(last, step)}>
          <Formula tex={`${letter}_${n} = ${products.join(' + ')} = ${count(model, n)}`} />
        </span>
        <span className="page-only">{reason}</span>
      </p>
      <div className="recurrence-terms">
        {terms.map((term) => (
          <div key={term.k} role="group" aria-label={`From ${leaves(term.k)}`}>
            <p>
              <span style={shownFrom(Math.min(term.k, last), step)}>
                <Formula
                  tex={String.raw`${factor(n, term.k)} \cdot ${letter}_${term.k} = ${term.broods.length * term.broods[0].ranks.length}`}
                />
              </span>{' '}
              from {leaves(term.k)}
            </p>
            <Broods {...props} model={model} term={term} />
          </div>
        ))}
      </div>
      <Offer {...recurrenceOffer(recurrence, n, terms, chosen)} />
    </div>
  );
}
