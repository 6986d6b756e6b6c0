import type { Report } from '../core/report.ts';
import { allTreesText, batchText, type AllTrees, type Batch } from '../formats/write/batch.ts';
import { treeText, type TextRequest } from '../formats/write/treeText.ts';

export interface TextFile {
  blob: Blob;
  /** The start of the text, for a preview. */
  head: string;
}

export const HEAD_LENGTH = 3_000;
const PART_LENGTH = 1 << 20;

/** Each part is encoded as soon as it is full, so the whole text is never held as a string. */
export function textFileOf(pieces: Iterable<string>, type: string = 'text/plain'): TextFile {
  const parts: Blob[] = [];
  let [part, head] = ['', ''];
  for (const piece of pieces) {
    if (head.length <= HEAD_LENGTH) head += piece.slice(0, HEAD_LENGTH + 1);
    part += piece;
    if (part.length < PART_LENGTH) continue;
    parts.push(new Blob([part]));
    part = '';
  }
  return { blob: new Blob([...parts, part], { type: `${type};charset=utf-8` }), head };
}

export function writeTree(request: TextRequest, report?: Report): TextFile {
  return textFileOf(treeText(request, report));
}

export function writeBatch(batch: Batch, report?: Report): TextFile {
  return textFileOf(batchText(batch, report), batch.format === 'csv' ? 'text/csv' : undefined);
}

export function writeAllTrees(request: AllTrees, report?: Report): TextFile {
  return textFileOf(allTreesText(request, report), request.format === 'csv' ? 'text/csv' : undefined);
}
