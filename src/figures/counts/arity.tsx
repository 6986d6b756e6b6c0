import { triangle } from './CountTable.tsx';

export const arityFigure = triangle('arity', 'Strong trees whose root has k children', 'strong', 'rootArity');
