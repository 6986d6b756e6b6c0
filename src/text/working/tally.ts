import { countWith } from '../../core/exercises/census.ts';
import type { Tally } from '../../core/exercises/exercise.ts';
import { shareOf } from '../../core/exercises/tally.ts';
import { count } from '../../core/models/model.ts';
import { binomial } from '../../core/numbers/binomial.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { leafCount } from '../../core/tree/tree.ts';
import { amountText, conditionText } from '../conditions.ts';
import { countingRule } from '../rules.ts';
import { leaves } from '../words.ts';

const from = (first: number, last: number): number[] => Array.from({ length: last - first + 1 }, (_, i) => first + i);

/** A count, or a chance in its lowest terms. */
export function tallyAnswer(tally: Tally): string {
  const [trees, all] = shareOf(tally);
  let [divisor, rest] = [all, trees];
  while (rest > 0n) [divisor, rest] = [rest, divisor % rest];
  return tally.chance ? `${trees / divisor}/${all / divisor}` : grouped(trees);
}

export function tallyWorking(tally: Tally): string[] {
  const { model, tree, condition, chance } = tally;
  const { parameter } = condition;
  const n = leafCount(tree);
  const root = Number(parameter === 'rootArity');
  const values = from(Math.max(condition.least, 1 + root), Math.min(condition.most, n - 1 + root));
  const having = (k: number, size: number = n): string =>
    grouped(countWith(model, size, [{ parameter, least: k, most: k }]));
  const factors = (k: number): string =>
    (model === 'strong'
      ? k < n
        ? [k, ...from(k + 2, n)]
        : [1]
      : [binomial(n - 1, k - 1), count(model, n - k + 1)]
    ).join(' × ');
  const rows = root
    ? values.map(
        (k) => `With ${amountText(parameter, k)}: ${factors(k).includes('×') ? `${factors(k)} = ` : ''}${having(k)}.`,
      )
    : from(2, n).map(
        (size) =>
          `With ${leaves(size)}: ${from(1, size - 1)
            .map((k) => `${having(k, size)}\u00a0for\u00a0k\u00a0=\u00a0${k}`)
            .join(', ')}.`,
      );
  const [trees, all] = shareOf(tally);
  const sum = values.length > 1 ? `${values.map((k) => having(k)).join(' + ')} = ` : '';
  return [
    countingRule(model, parameter),
    ...rows,
    `So ${sum}${grouped(trees)} trees have ${conditionText(condition)}.`,
    ...(chance ? [`There are ${grouped(all)} trees in all, so the chance is ${tallyAnswer(tally)}.`] : []),
  ];
}
