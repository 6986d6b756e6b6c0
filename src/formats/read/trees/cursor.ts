import { quoted } from '../../../core/words.ts';
import { errorAt } from '../refusals.ts';
import { isBlank, matchAt, pastBlanks, UNCLOSED_COMMENT, wordEnd } from './lexis.ts';
import { hasTags } from './network.ts';
import { AFTER_LABEL, isQuote, quotedAt, quoteEnd, REQUOTED, UNCLOSED_QUOTE, unquoted } from './quotes.ts';
import type { TreeSpan } from './span.ts';

const ZERO = 48;

/** A number, after which PAML, HyPhy and pplacer may put a mark such as `#1` or `{7}`. */
const LENGTH = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)(?: *[#$] ?[\d.]+| *\{\w*\})?$/i;

/** SIMMAP and phytools write a branch as its stretches, each a state and a length. */
const STATES = /\{[^{}(),:;]+,[-+.\de]+(?::[^{}(),:;]+,[-+.\de]+)*\}/iy;
/** Square brackets that are no annotation, with the rest of a name straight after them. */
const INNER_BRACKETS = / *\[(?!&)[^[\]\r\n]*\] *(?=[^\s()[\],:;])/y;
const PLAIN_COMMENT = /\[(?!&)[^[\]\r\n]+\]/;

export const QUOTE_IT = 'is part of a name, put the name in single quotes.';

/** Reads the labels and lengths of one tree, and stops at the punctuation that follows each. */
export class Cursor {
  readonly text: string;
  readonly end: number;
  readonly network: boolean;
  private readonly notes: Set<string>;
  private commentNoted = false;
  at: number;

  constructor(text: string, { start, end }: TreeSpan, notes: Set<string>) {
    this.text = text;
    this.at = start;
    this.end = end;
    this.network = hasTags(text.slice(start, end));
    this.notes = notes;
  }

  /** The next character outside blanks and comments, or nothing at the end of the tree. */
  peek(): string {
    const { text, end } = this;
    if (this.at < end && text[this.at] !== '[' && !isBlank(text, this.at)) return text[this.at];
    this.at = pastBlanks(text, this.at, end);
    if (this.at >= end) return '';
    if (text[this.at] === '[') throw errorAt(text, this.at, UNCLOSED_COMMENT);
    return text[this.at];
  }

  /** Words up to the next punctuation. Spaces between them stay, and a line break between them was a wrapped line. */
  private words(): string {
    const { text, end, at: start } = this;
    this.at = wordEnd(text, start, end);
    if (!isBlank(text, this.at)) return text.slice(start, this.at);
    for (let next = this.at; next < end && isBlank(text, next);) {
      const word = next + 1;
      next = wordEnd(text, word, end);
      if (next > word) this.at = next;
    }
    const words = text.slice(start, this.at);
    const joined = words.replace(/[\r\n]/g, '');
    if (joined !== words)
      this.notes.add('A line break inside a name or a number was removed. Check that no comma is missing.');
    return joined;
  }

  label(): string {
    const first = this.peek();
    const { text, at: start } = this;
    const name = quotedAt(text, start, AFTER_LABEL);
    if (name && name.end <= this.end) {
      if (name.repaired) this.notes.add(REQUOTED);
      this.at = name.end;
      return unquoted(text.slice(start, name.end), name.repaired);
    }
    if (!isQuote(first)) return this.words();
    this.at = quoteEnd(text, start);
    const written = text.slice(start, this.at);
    // A quote after a comma or a bracket opens the next name, and so closes none.
    if (this.at < 0 || this.at > this.end || (this.at < this.end && /[(,] *.$/.test(written)))
      throw errorAt(text, start, UNCLOSED_QUOTE);
    return unquoted(written);
  }

  /** A leaf's name, where `from` is just past the comma or bracket before it. Square brackets may be meant as part of it. */
  name(from: number): string {
    const { text, at: start } = this;
    let name = this.label();
    const alone = from === start && text[this.at] !== '[' && !isBlank(text, this.at);
    if (alone || !name || isQuote(text[start])) return name;
    for (let brackets; this.at < this.end && (brackets = matchAt(INNER_BRACKETS, text, this.at));) {
      this.at += brackets.length;
      name += brackets + this.words();
      this.notes.add('Square brackets inside a name were kept as part of it, not taken for a comment.');
    }
    const beside = text.slice(from, start) + text.slice(this.at, pastBlanks(text, this.at, this.end));
    const comment = this.commentNoted ? undefined : PLAIN_COMMENT.exec(beside)?.[0];
    if (!comment) return name;
    this.commentNoted = true;
    this.notes.add(
      `Text in square brackets beside a name, such as ${quoted(comment)}, was left out as a comment. If it ${QUOTE_IT}`,
    );
    return name;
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
      } else if (text[at] === '.' && scale === 0) scale = 1;
      else if ((text[at] === ',' || text[at] === ')') && digits > 0) {
        this.at = at;
        return digits / (scale || 1);
      } else break;
    }
    return NaN;
  }

  /** The root's length is never used, so there it may be anything, such as the NaN that R writes. */
  length(ofRoot: boolean): number {
    if (this.peek() !== ':') return NaN;
    this.at++;
    const short = this.shortDecimal();
    if (short > 0) return short;
    this.peek();
    const start = this.at;
    const states = this.text[start] === '{' && matchAt(STATES, this.text, start);
    if (states) {
      this.at += states.length;
      this.notes.add('The branches hold SIMMAP states. Their lengths were added up, and the states left out.');
      const stretches = states.slice(1, -1).split(':');
      const total = stretches.reduce((sum, stretch) => sum + Number(stretch.split(',')[1]), 0);
      if (Number.isFinite(total)) return total;
      throw errorAt(this.text, start, 'The length of a SIMMAP state is not a number');
    }
    const written = this.words();
    if (this.network && this.peek() === ':') {
      // A network's branch may go on with its support and its probability, and may then have no length.
      this.at += matchAt(/(:[-+.\de]*){1,2}/iy, this.text, this.at).length;
      if (written === '') return NaN;
    }
    if (ofRoot) return NaN;
    if (this.peek() === ':' && LENGTH.exec(written)?.[1] === written) {
      const advice = `Keep only the length, as either number may be a support value. If a colon ${QUOTE_IT}`;
      throw errorAt(this.text, this.at, 'A branch has a second colon', advice);
    }
    const length = LENGTH.test(written) ? parseFloat(written) : NaN;
    if (Number.isFinite(length)) return length;
    const cause = written ? `The branch length ${quoted(written)} is not a number` : 'A length is missing after “:”';
    const advice = /^[\d.]+\s/.test(written) ? 'Is a comma missing?' : written && `If the colon ${QUOTE_IT}`;
    throw errorAt(this.text, start, cause, advice);
  }
}
