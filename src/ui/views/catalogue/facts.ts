// What the Counts page says of each sequence and triangle. Formulas are TeX.
import type { Family } from '../../../core/catalogue/sequences.ts';
import {
  countBinaryLabelled,
  countBinaryTopologies,
  countLabelled,
  countTopologies,
} from '../../../core/labelled/count.ts';
import type { Model } from '../../../core/models/model.ts';
import type { Parameter } from '../../../core/tree/measure.ts';
import type { Listing } from '../../../formats/links/catalogueLink.ts';

export interface SequenceFacts {
  family: Family;
  name: string;
  meaning: string;
  recurrence: string;
  series: string;
  oeis: string;
  /** How n relates to the index of the OEIS entry. */
  index: string;
  listing(n: number): Listing;
}

export const SEQUENCE_FACTS: SequenceFacts[] = [
  {
    family: 'shapes',
    name: 'Shapes',
    meaning: 'Trees with no levels: the little Schröder numbers.',
    recurrence: String.raw`n\,s_n = 3(2n-3)\,s_{n-1} - (n-3)\,s_{n-2}`,
    series: String.raw`\sum_{n \ge 1} s_n z^n = \frac{1+z-\sqrt{1-6z+z^2}}{4}`,
    oeis: 'A001003',
    index: 'n − 1',
    listing: (n) => ({ model: 'weak', n, group: 'shape' }),
  },
  {
    family: 'binary',
    name: 'Strong binary',
    meaning: 'The (n − 1)! strong trees whose nodes all have two children.',
    recurrence: String.raw`b_n = (n-1)\,b_{n-1}`,
    series: String.raw`\sum_{n \ge 1} b_n \frac{z^n}{n!} = \ln\frac{1}{1-z}`,
    oeis: 'A000142',
    index: 'n − 1',
    listing: (n) => ({ model: 'strong', n, group: 'binaryNodes', value: n - 1 }),
  },
  {
    family: 'strong',
    name: 'Strong',
    meaning: 'One node on each level. From 2 leaves on there are n!/2 of them.',
    recurrence: String.raw`t_n = n\,t_{n-1}`,
    series: String.raw`\sum_{n \ge 1} t_n \frac{z^n}{n!} = z + \frac{z^2}{2(1-z)}`,
    oeis: 'A001710',
    index: 'n',
    listing: (n) => ({ model: 'strong', n }),
  },
  {
    family: 'weak',
    name: 'Weak',
    meaning: 'One or more nodes on each level: the ordered Bell numbers.',
    recurrence: String.raw`g_n = \sum_{k=1}^{n-1} \binom{n-1}{k-1} g_k`,
    series: String.raw`\sum_{n \ge 1} g_n \frac{z^n}{n!} = \frac{z-\ln(2-e^z)}{2}`,
    oeis: 'A000670',
    index: 'n − 1',
    listing: (n) => ({ model: 'weak', n }),
  },
];

export interface TriangleFacts {
  /** Its name in a link. */
  part: string;
  model: Model;
  parameter: Parameter;
  title: string;
  formula: string;
  /** Where the formula holds, and what its symbols mean. */
  note: string;
  oeis: string;
}

export const TRIANGLE_FACTS: TriangleFacts[] = [
  {
    part: 'nodes',
    model: 'strong',
    parameter: 'internalNodes',
    title: 'Strong trees with k internal nodes',
    formula: String.raw`t_{n,k} = t_{n-1,k} + (n-1)\,t_{n-1,k-1}`,
    note: 'For n ≥ 3: the last leaf either widens the newest node or makes a new one.',
    oeis: 'A145324',
  },
  {
    part: 'arity',
    model: 'strong',
    parameter: 'rootArity',
    title: 'Strong trees whose root has k children',
    formula: String.raw`r_{n,k} = \frac{k\;n!}{(k+1)!}`,
    note: 'For 2 ≤ k < n. Just one tree has all of its leaves on the root.',
    oeis: 'A092582',
  },
  {
    part: 'levels',
    model: 'weak',
    parameter: 'levels',
    title: 'Weak trees with k levels',
    formula: String.raw`g_{n,k} = k!\;S(n-1,k)`,
    note: 'S(n − 1, k) counts the ways to part the n − 1 gaps into k blocks, and k! orders the blocks.',
    oeis: 'A019538',
  },
];

export const LABELLED_FACTS: { name: string; oeis: string; count(n: number): bigint; listing?(n: number): Listing }[] =
  [
    { name: 'Binary topologies', oeis: 'A001147', count: countBinaryTopologies },
    { name: 'Topologies', oeis: 'A000311', count: countTopologies },
    { name: 'Binary histories', oeis: 'A006472', count: countBinaryLabelled },
    {
      name: 'Strong histories',
      oeis: 'A256006',
      count: (n) => countLabelled('strong', n),
      listing: (n) => ({ model: 'strong', n, group: 'unordered' }),
    },
    {
      name: 'Weak histories',
      oeis: 'A005121',
      count: (n) => countLabelled('weak', n),
      listing: (n) => ({ model: 'weak', n, group: 'unordered' }),
    },
  ];
