import { triangle } from './CountTable.tsx';

export const levelsFigure = triangle('levels', 'Weak trees with k levels', 'weak', 'levels');
