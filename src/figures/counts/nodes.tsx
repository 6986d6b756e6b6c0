import { triangle } from './CountTable.tsx';

export const nodesFigure = triangle('nodes', 'Strong trees with k internal nodes', 'strong', 'internalNodes');
