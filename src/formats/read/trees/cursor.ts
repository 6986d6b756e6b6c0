import { quoted } from '../../../text/words.ts';
import { errorAt } from '../refusals.ts';
import {
  CLOSE,
  COLON,
  COMMA,
  COMMENT,
  isBlank,
  isQuote,
  matchAt,
  pastBlanks,
  pastEnclosed,
  unquoted,
  wordEnd,
} from './lexis.ts';
import { AFTER_LABEL, isCurled, looseEnd, looselyUnquoted, strictEnd } from './looseQuotes.ts';
import { hasTags } from './network.ts';
import type { TreeSpan } from './span.ts';

const ZERO = 48;
const POINT = 46;
const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

/** PAML, HyPhy and pplacer put marks such as `#1` or `{7}` after a length. */
const BRANCH_MARK = / *[#$] ?[\d.]+| *\{\w*\}/y;

/** SIMMAP and phytools write a branch as its stretches, each a state and a length. */
const STATES = /\{[^{}(),:;]+,[-+.\de]+(?::[^{}(),:;]+,[-+.\de]+)*\}/iy;
/** Square brackets that are no annotation, with the rest of a name straight after them. */
const INNER_BRACKETS = / *\[(?!&)[^[\]\r\n]*\] *(?=[^\s()[\],:;])/y;
const PLAIN_COMMENT = /\[(?!&)[^[\]\r\n]+\]/;

const REJOINED = 'A line break inside a name or a number was removed. Check that no comma is missing.';
export const QUOTE_IT = 'is part of a name, put the name in single quotes.';

/** Reads the labels and lengths of one tree, and stops at the punctuation that follows each. */
export class Cursor {
  readonly text: string;
  readonly end: number;
  readonly network: boolean;
  at: number;
  /** One note for each kind of choice or repair. */
  readonly notes = new Map<string, string>();
  requoted = false;

  constructor(text: string, { start, end }: TreeSpan) {
    this.text = text;
    this.at = start;
    this.end = end;
    this.network = hasTags(text.slice(start, end));
  }

  /** The code of the next character outside blanks and comments, or −1 at the end of the tree. */
  peek(): number {
    if (this.at >= this.end) return -1;
    const code = this.text.charCodeAt(this.at);
    if (code !== COMMENT && !isBlank(code)) return code;
    this.at = pastBlanks(this.text, this.at, this.end);
    if (this.at >= this.end) return -1;
    if (this.text.charCodeAt(this.at) === COMMENT) pastEnclosed(this.text, this.at);
    return this.text.charCodeAt(this.at);
  }

  /** Words up to the next punctuation. Spaces between them stay, and a line break between them was a wrapped line. */
  private words(): string {
    const { text, end, at: start } = this;
    this.at = wordEnd(text, start, end);
    if (!isBlank(text.charCodeAt(this.at))) return text.slice(start, this.at);
    for (let next = this.at; next < end && isBlank(text.charCodeAt(next));) {
      const word = next + 1;
      next = wordEnd(text, word, end);
      if (next > word) this.at = next;
    }
    const words = text.slice(start, this.at);
    const joined = words.replace(/[\r\n]/g, '');
    if (joined !== words) this.notes.set('rejoined', REJOINED);
    return joined;
  }

  label(): string {
    const code = this.peek();
    return isQuote(code) || isCurled(code) ? this.quotedLabel() : this.words();
  }

  /** A leaf's name, where `from` is just past the comma or bracket before it. Square brackets may be meant as part of it. */
  name(from: number): string {
    const { text, at: start } = this;
    let name = this.label();
    const next = text.charCodeAt(this.at);
    if ((from === start && next !== COMMENT && !isBlank(next)) || !name || isQuote(text.charCodeAt(start))) return name;
    for (let brackets; this.at < this.end && (brackets = matchAt(INNER_BRACKETS, text, this.at));) {
      this.at += brackets.length;
      name += brackets + this.words();
      this.notes.set('kept', 'Square brackets inside a name were kept as part of it, not taken for a comment.');
    }
    const beside = text.slice(from, start) + text.slice(this.at, pastBlanks(text, this.at, this.end));
    const comment = this.notes.has('cut') ? undefined : PLAIN_COMMENT.exec(beside)?.[0];
    if (comment)
      this.notes.set(
        'cut',
        `Text in square brackets beside a name, such as ${quoted(comment)}, was left out as a comment. If it ${QUOTE_IT}`,
      );
    return name;
  }

  private quotedLabel(): string {
    const { text, at: start } = this;
    let end = strictEnd(text, start, AFTER_LABEL);
    if (end < 0) {
      end = looseEnd(text, start, AFTER_LABEL);
      if (end >= 0 && end <= this.end) {
        [this.at, this.requoted] = [end, true];
        return looselyUnquoted(text.slice(start, end));
      }
      if (isCurled(text.charCodeAt(start))) return this.words();
      end = pastEnclosed(text, start);
      // This quote opens the next name, and so closes none.
      if (end < this.end && /[(,] *.$/.test(text.slice(start, end))) end = Infinity;
    }
    if (end > this.end) throw errorAt(text, start, 'A quote is never closed');
    this.at = end;
    return unquoted(text.slice(start, end));
  }

  /**
   * Most lengths are a few digits and a point before a comma or a bracket. Up to 15 digits and their power of ten are
   * exact, so their quotient is the double that `Number` would give. Anything else gives NaN and moves nothing.
   */
  private shortDecimal(): number {
    const { text, at: start } = this;
    let digits = 0;
    let scale = 0;
    for (let at = start; at < this.end && at <= start + 15; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) {
        digits = 10 * digits + (code - ZERO);
        scale *= 10;
      } else if (code === POINT && scale === 0) scale = 1;
      else if ((code === COMMA || code === CLOSE) && digits > 0) {
        this.at = at;
        return digits / (scale || 1);
      } else break;
    }
    return NaN;
  }

  /** The root's length is never used, so there it may be anything, such as the NaN that R writes. */
  length(ofRoot: boolean): number {
    if (this.peek() !== COLON) return NaN;
    this.at++;
    const short = this.shortDecimal();
    if (short > 0) return short;
    this.peek();
    const start = this.at;
    const states = this.text[start] === '{' && matchAt(STATES, this.text, start);
    if (states) {
      this.at += states.length;
      this.notes.set(
        'states',
        'The branches hold SIMMAP states. Their lengths were added up, and the states left out.',
      );
      const total = states
        .slice(1, -1)
        .split(':')
        .reduce((sum, stretch) => sum + Number(stretch.split(',')[1]), 0);
      if (Number.isFinite(total)) return total;
      throw errorAt(this.text, start, 'The length of a SIMMAP state is not a number');
    }
    const written = this.words();
    if (this.network && this.peek() === COLON) {
      // A network's branch may go on with its support and its probability, and may then have no length.
      this.at += matchAt(/(:[-+.\de]*){1,2}/iy, this.text, this.at).length;
      if (written === '') return NaN;
    }
    if (ofRoot) return NaN;
    if (this.peek() === COLON && DECIMAL.test(written)) {
      const advice = `Keep only the length, as either number may be a support value. If a colon ${QUOTE_IT}`;
      throw errorAt(this.text, this.at, 'A branch has a second colon', advice);
    }
    let number = written;
    if (!DECIMAL.test(number)) {
      number = matchAt(/[-+.\de]*/iy, written, 0);
      if (number + matchAt(BRANCH_MARK, written, number.length) !== written || !DECIMAL.test(number)) number = 'NaN';
    }
    const length = Number(number);
    if (Number.isFinite(length)) return length;
    const cause = written ? `The branch length ${quoted(written)} is not a number` : 'A length is missing after “:”';
    const advice = /^[\d.]+\s/.test(written) ? 'Is a comma missing?' : written && `If the colon ${QUOTE_IT}`;
    throw errorAt(this.text, start, cause, advice);
  }
}
