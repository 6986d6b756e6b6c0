import { InputError } from '../../core/inputError.ts';

export const ACCEPTED =
  'What can be opened is a tree in Newick, NHX or NEXUS, a clustering from SciPy’s linkage, scikit-learn, MATLAB or R’s hclust, a permutation or an ordered partition, as plain text.';

/** A refusal that ends with the line and column of position `at`, counted from 1 as editors do. */
export function errorAt(text: string, at: number, cause: string, advice?: string): InputError {
  let line = 1;
  let lineStart = 0;
  for (let i = 0; i < at; i++) {
    if (text[i] !== '\n' && (text[i] !== '\r' || text[i + 1] === '\n')) continue;
    line++;
    lineStart = i + 1;
  }
  return new InputError(`${cause} (line ${line}, column ${at - lineStart + 1}).${advice ? ` ${advice}` : ''}`);
}
