import { ArrowRight } from 'lucide-react';
import { useMemo, type CSSProperties, type ReactNode } from 'react';
import { byLastLeaf, byLastLevel, type Term } from '../../core/catalogue/recurrences.ts';
import { count } from '../../core/models/model.ts';
import { clamp } from '../../drawing/arithmetic.ts';
import { rankLink } from '../../formats/links/exploreLink.ts';
import { leaves } from '../../text/words.ts';
import { Exportable } from '../parts/Exportable.tsx';
import { batchOf, shownFrom } from '../parts/steps.ts';
import { Thumbnail } from '../tree/stage/Thumbnail.tsx';
import { Formula } from '../widgets/Formula.tsx';
import { RankThumbnail } from './RankThumbnail.tsx';
import { recurrenceOffer } from './recurrencePicture.ts';
import { RECURRENCES, type Recurrence } from './recurrences.ts';
import './recurrenceGroups.css';

interface Props {
  recurrence: Recurrence;
  /** From 3 to 6, as a page draws every tree. */
  n: number;
  /** The rank of a tree to outline. */
  chosen?: bigint;
  step?: number;
}

const BOX = { width: 54, height: 60 };
/** How much a wide page enlarges the trees of each size. */
const ENLARGE: Record<number, number> = { 3: 2.6, 4: 2.2, 5: 1.9, 6: 1.5 };

/** A room cannot read 60 trees, so past four leaves a slide shows one parent's trees at each step. */
const isExcerpt = (n: number, step?: number): boolean => step !== undefined && n > 4;

/** A clicker brings a sum's terms one by one, and a product's one term in batches. */
export function stepsOfRecurrence(recurrence: Recurrence, n: number): number {
  return recurrence === 'product' ? Math.min(3, Number(count('strong', n - 1))) : n - 1;
}

function TermGroup({ recurrence, n, chosen, step, term: { k, broods } }: Props & { term: Term }): ReactNode {
  const { model, letter, factor } = RECURRENCES[recurrence];
  const last = stepsOfRecurrence(recurrence, n);
  const [each, most] = [broods[0].ranks.length, recurrence === 'product' ? last : 1];
  const found = broods.findIndex(({ ranks }) => ranks.includes(chosen!));
  const shown = isExcerpt(n, step) ? broods.slice(clamp(found, 0, broods.length - most)).slice(0, most) : broods;
  const [total, counted] = [broods.length * each, shownFrom(Math.min(k, last), step)];
  return (
    <div role="group" aria-label={`From ${leaves(k)}`}>
      <p>
        <span style={counted}>
          <Formula tex={String.raw`${factor(n, k)} \cdot ${letter}_${k} = ${total}`} />
        </span>{' '}
        from {leaves(k)}
        {shown.length < broods.length && <span style={counted}>{`: ${shown.length * each} of ${total} shown`}</span>}
      </p>
      <div className="broods">
        {shown.map(({ parent, ranks }, i) => (
          <div key={ranks[0]} className="brood">
            <Thumbnail tree={parent} width={14 + 9 * k} height={BOX.height - 10} scale={k < 4 ? 0.65 : 0.5} />
            <ArrowRight size={14} aria-hidden />
            <div style={shownFrom(recurrence === 'product' ? 1 + batchOf(i, shown.length, last) : k, step)}>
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
    </div>
  );
}

/** A recurrence at one size, with each of its terms as the trees that it counts. */
export function RecurrenceGroups(props: Props): ReactNode {
  const { recurrence, n, chosen, step } = props;
  const { model, letter, tex, reason } = RECURRENCES[recurrence];
  const terms = useMemo(
    () => (recurrence === 'product' ? byLastLeaf(n) : byLastLevel(model, n)),
    [recurrence, model, n],
  );
  const products = terms.map(({ broods }) => String.raw`${broods[0].ranks.length} \cdot ${broods.length}`);
  const style = { '--enlarge': ENLARGE[n] } as CSSProperties;
  return (
    <div className="recurrence" data-leaves={n} data-excerpt={isExcerpt(n, step) || undefined} style={style}>
      <p className="recurrence-formulas">
        <Formula tex={tex} />
        <span style={shownFrom(stepsOfRecurrence(recurrence, n), step)}>
          <Formula tex={`${letter}_${n} = ${products.join(' + ')} = ${count(model, n)}`} />
        </span>
        <span className="page-only">{reason}</span>
      </p>
      <div className="recurrence-terms">
        {terms.map((term) => (
          <TermGroup key={term.k} {...props} term={term} />
        ))}
      </div>
      <Exportable {...recurrenceOffer(recurrence, n, terms, chosen)} />
    </div>
  );
}
