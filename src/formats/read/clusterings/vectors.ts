// Vectors as R prints or dputs them, and lists as Python writes them.
import { checkSize } from '../../../core/limits.ts';
import { matchAt } from '../trees/lexis.ts';

const OPENER = /\s*(?:(?:structure|(?:np\.)?array|Index)\(\s*)?(?:c?\(|\[(?!\d+\]))?/y;
const ITEM =
  /[\s,]*(?:\[\d+\]\s*)?(?:"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)'|(-?\d[\d.]*(?:e[-+]?\d+)?|NaN|NA)L?(?::(-?\d+))?)/y;

export function vectorAt(text: string, at: number): string[] {
  const items: string[] = [];
  ITEM.lastIndex = at + matchAt(OPENER, text, at).length;
  for (let item; (item = ITEM.exec(text));) {
    const [, double, single, number, last] = item;
    items.push((double ?? single ?? number).replace(/\\(["'\\])/g, '$1'));
    // R shortens a run of whole numbers to 1:5.
    if (last) checkSize(items.length + Math.abs(Number(last) - Number(number)));
    for (let next = Number(number); Math.abs(Number(last) - next) >= 1;)
      items.push(String((next += Math.sign(Number(last) - next))));
  }
  return items;
}

/** The vector after `name =`, or printed under `$name`, if there is one. */
export function vectorNamed(text: string, name: string): string[] | undefined {
  const found = new RegExp(`\\b${name}(?: *(?:=|<-)|\\)?\\s+(?=\\[1\\]))`).exec(text);
  const items = found ? vectorAt(text, found.index + found[0].length) : [];
  return items.length > 0 ? items : undefined;
}
