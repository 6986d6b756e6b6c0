import {
  countBinaryLabelled,
  countBinaryTopologies,
  countLabelled,
  countTopologies,
} from '../../core/labelled/histories.ts';
import { countFigure, type CountColumn } from './CountTable.tsx';

export const LABELLED_FACTS: (CountColumn & { oeis: string })[] = [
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

/** The counts of trees with named leaves and no order of children. */
export const labelledFigure = countFigure('labelled', 'Named trees with n leaves', () => LABELLED_FACTS);
