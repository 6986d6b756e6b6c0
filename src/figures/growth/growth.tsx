import { range } from 'd3-array';
import { fallOf, rankGroups } from '../../core/catalogue/fall.ts';
import { countStrong } from '../../core/strong/count.ts';
import { countWeak } from '../../core/weak/count.ts';
import { grouped } from '../../core/words.ts';
import { GROWTH_LINK, rankOnShow } from '../../formats/links/proofLinks.ts';
import { Growth } from '../../ui/proofs/Growth.tsx';
import { Formula } from '../../ui/widgets/Formula.tsx';
import { defineFigure } from '../figure.ts';

function strongFormula(n: number): string {
  const product = range(3, n + 1).join(String.raw` \cdot `);
  return `t_{${n}} = ${n > 3 ? `${product} = ` : ''}${grouped(countStrong(n))}`;
}

function weakFormula(n: number): string {
  const sizes = rankGroups(n).map(({ size }) => grouped(size));
  return String.raw`g_{${n}} = {\textstyle\sum_{k<${n}}} \tbinom{${n - 1}}{k-1}\,g_k = ${grouped(countWeak(n))} = ${sizes.join(' + ')}`;
}

/** The way to one tree among all the trees of its size. */
export const growthFigure = defineFigure({
  link: GROWTH_LINK,
  part: 'growth',
  main: true,
  title: ({ model }) => (model === 'strong' ? 'Why there are n!/2 strong trees' : 'How the weak trees are counted'),
  steps: (state) => (state.model === 'strong' ? state.n - 2 : fallOf(state.n, rankOnShow(state)).length),
  Picture: ({ state, step, alone, change }) => (
    <>
      <Formula tex={(state.model === 'strong' ? strongFormula : weakFormula)(state.n).replace(/(?<=\d),/g, '{,}')} />
      <Growth {...state} step={step} hidden={alone} onPick={(rank) => change({ rank }, 'replace')} />
    </>
  ),
});
