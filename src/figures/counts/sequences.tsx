import { SEQUENCES } from '../../core/catalogue/sequences.ts';
import { countFigure, type CountColumn } from './CountTable.tsx';

/** What the Counts page says of a sequence. Formulas are TeX. */
export interface SequenceFacts extends CountColumn {
  meaning: string;
  recurrence: string;
  series: string;
  oeis: string;
  /** How n relates to the index of the OEIS entry. */
  index: string;
}

export const SEQUENCE_FACTS: SequenceFacts[] = [
  {
    name: 'Shapes',
    count: SEQUENCES.shapes,
    meaning: 'Trees with no levels: the little Schröder numbers.',
    recurrence: String.raw`n\,s_n = 3(2n-3)\,s_{n-1} - (n-3)\,s_{n-2}`,
    series: String.raw`\sum_{n \ge 1} s_n z^n = \frac{1+z-\sqrt{1-6z+z^2}}{4}`,
    oeis: 'A001003',
    index: 'n − 1',
    listing: (n) => ({ model: 'weak', n, group: 'shape' }),
  },
  {
    name: 'Strong binary',
    count: SEQUENCES.binary,
    meaning: 'The (n − 1)! strong trees whose nodes all have two children.',
    recurrence: String.raw`b_n = (n-1)\,b_{n-1}`,
    series: String.raw`\sum_{n \ge 1} b_n \frac{z^n}{n!} = \ln\frac{1}{1-z}`,
    oeis: 'A000142',
    index: 'n − 1',
    listing: (n) => ({ model: 'strong', n, group: 'binaryNodes', value: n - 1 }),
  },
  {
    name: 'Strong',
    count: SEQUENCES.strong,
    meaning: 'One node on each level. From 2 leaves on there are n!/2 of them.',
    recurrence: String.raw`t_n = n\,t_{n-1}`,
    series: String.raw`\sum_{n \ge 1} t_n \frac{z^n}{n!} = z + \frac{z^2}{2(1-z)}`,
    oeis: 'A001710',
    index: 'n',
    listing: (n) => ({ model: 'strong', n }),
  },
  {
    name: 'Weak',
    count: SEQUENCES.weak,
    meaning: 'One or more nodes on each level: the ordered Bell numbers.',
    recurrence: String.raw`g_n = \sum_{k=1}^{n-1} \binom{n-1}{k-1} g_k`,
    series: String.raw`\sum_{n \ge 1} g_n \frac{z^n}{n!} = \frac{z-\ln(2-e^z)}{2}`,
    oeis: 'A000670',
    index: 'n − 1',
    listing: (n) => ({ model: 'weak', n }),
  },
];

export const sequencesFigure = {
  ...countFigure('sequences', 'Trees with n leaves', () => SEQUENCE_FACTS, 10),
  main: true,
};
