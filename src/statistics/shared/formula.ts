// Formulas that users type, in n and the statistics. What was typed is respelt for jsep, and worked out in fractions.
import Fraction from 'fraction.js';
import jsep from 'jsep';
import { InputError } from '../../core/inputError.ts';
import { binomial } from '../../core/numbers/binomial.ts';
import { STATISTIC_NAMES, type StatisticName } from '../all.ts';

export interface Formula {
  /** How it was read, with every product spelt out and brackets wherever there could be doubt. */
  reading: string;
  uses: StatisticName[];
  /** Throws an InputError where the formula has no value, or one too large to work out. */
  valueAt(n: number, values?: Partial<Record<StatisticName, number>>): Fraction;
}

const MAX_LENGTH = 200;
/** The largest argument of a factorial, binomial or harmonic number. Its factorial has 869 digits. */
const MAX_ARGUMENT = 400;
const MAX_DIGITS = 1000;
const TOO_LARGE = 10n ** BigInt(MAX_DIGITS);

function refuse(message: string): never {
  throw new InputError(message);
}

const refuseSize = (): never => refuse('gives a number too large to work out');

function whole(x: Fraction, least = 0): number {
  if (x.d !== 1n || x.valueOf() < least)
    refuse(`is not defined, as it takes a factorial, binomial or harmonic number of ${x.toFraction()}`);
  return x.abs().gt(MAX_ARGUMENT) ? refuseSize() : x.valueOf();
}

const divide = (a: Fraction, b: Fraction): Fraction => (b.n === 0n ? refuse('divides by 0') : a.div(b));
const choose = (n: Fraction, k: Fraction): Fraction => new Fraction(binomial(whole(n, -Infinity), whole(k, -Infinity)));

function harmonic(n: Fraction, order: bigint): Fraction {
  let [top, bottom] = [0n, 1n];
  for (let i = BigInt(whole(n)); i > 0; i--) [top, bottom] = [top * i ** order + bottom, bottom * i ** order];
  return new Fraction(top, bottom);
}

type Operation = (...values: Fraction[]) => Fraction;

const FUNCTIONS: Record<string, Operation> = {
  H: (n) => harmonic(n, 1n),
  H2: (n) => harmonic(n, 2n),
  C: choose,
  binomial: choose,
  choose,
  floor: (x) => x.floor(),
  ceil: (x) => x.ceil(),
};

// jsep has no factorial, and would read -2^2 as 4. So n! is respelt n ! 1, n!! is n ! 2, and -x is 0 ~ x.
// A product with no sign or space, such as 3n, is respelt 3 @ n, and is one factor under a division.
jsep.addBinaryOp('@', 10.5);
jsep.addBinaryOp('^', 11, true);
jsep.addBinaryOp('~', 11, true);
jsep.addBinaryOp('!', 12);

const OPERATORS: Record<string, Operation> = {
  '+': (a, b) => a.add(b),
  '-': (a, b) => a.sub(b),
  '~': (a, b) => a.sub(b),
  '*': (a, b) => a.mul(b),
  '@': (a, b) => a.mul(b),
  '/': divide,
  '^'(base, power) {
    if (power.d !== 1n) refuse(`has the fractional power ${power.toFraction()}, which cannot be worked out exactly`);
    const digits = String(base.n > base.d ? base.n : base.d).length;
    if (digits * Number(power.n) > 10 * MAX_DIGITS) refuseSize();
    return power.s < 0 ? divide(new Fraction(1), base.pow(power.neg())) : base.pow(power);
  },
  '!'(n, step) {
    let product = 1n;
    for (let i = whole(n, 1 - step.valueOf()); i > 1; i -= step.valueOf()) product *= BigInt(i);
    return new Fraction(product);
  },
};

const SPELLINGS = { '*': '×·⋅∙∗', '-': '−–—', '/': '÷⁄∕', '(': '[{', ')': ']}⌋⌉', 'floor(': '⌊', 'ceil(': '⌈' };
const TOKEN = /\d+\.?\d*|\.\d+|[nN](?=(?:[nN]|H2?|C)\b)|\p{L}[\p{L}\d_₂]*|[⁰¹²³⁴-⁹]+|\*\*|!!|\S/gu;

/** A sign as the keyboard has it, such as * for ×. */
export function plainSign(typed: string): string {
  return Object.entries(SPELLINGS).find(([, all]) => all.includes(typed))?.[0] ?? typed.normalize('NFKC');
}

/** The name that shares the most pairs of neighbouring letters with a word, if that is about half of them or more. */
function nearName(word: string, names: string[]): string | undefined {
  const pairs = (text: string): string[] =>
    [...` ${text}`].map((letter, i) => (letter + (text[i] ?? ' ')).toLowerCase());
  const likeness = (name: string): number =>
    pairs(word).filter((pair) => pairs(name).includes(pair)).length / (word.length + name.length + 2);
  return names.filter((name) => likeness(name) > 0.2).sort((a, b) => likeness(b) - likeness(a))[0];
}

/** Writes the formula as jsep reads it, with every product spelt out. All mistakes of writing are refused here. */
function respelt(text: string, names: readonly string[]): string {
  const known = ['n', ...names, ...Object.keys(FUNCTIONS)];
  const open: { place: string; commas: number; call?: string }[] = [];
  let [spelt, last, call, afterValue] = ['', '', '', false];
  for (const { 0: typed, index } of text.matchAll(TOKEN)) {
    const place = `“${typed}” at character ${index + 1}`;
    const plain = typed.normalize('NFKC');
    const isNamed = (name: string): boolean => name.toLowerCase() === plain.toLowerCase();
    const name = known.find(isNamed);
    const sign = typed === '**' ? '^' : plainSign(typed);
    const times = !afterValue ? '' : /\s/.test(text[index - 1]) ? '*' : '@';
    const isPostfix = /^[!⁰¹²³⁴-⁹]/.test(typed);
    if (call && sign !== '(') break;
    if (name) {
      call = name in FUNCTIONS ? name : '';
      [spelt, afterValue] = [spelt + times + name, !call];
    } else if (/^\p{L}/u.test(typed)) {
      if (STATISTIC_NAMES.some(isNamed))
        refuse(
          `${place} ${names.length ? 'is a statistic of the other model' : 'cannot be used in a formula in n alone'}.`,
        );
      const near = nearName(plain, known);
      refuse(`${place} is not a known name. ${near ? `Did you mean ${near}?` : 'The number of leaves is n.'}`);
    } else if (/^\.?\d/.test(typed)) {
      if (/^“\.?\d/.test(last)) refuse(`${place} needs a sign such as + or × before it.`);
      [spelt, afterValue] = [`${spelt}${times}"${typed.replace(/\.$/, '')}"`, true];
    } else if (sign.endsWith('(')) {
      open.push({ place, call: call && last, commas: call ? FUNCTIONS[call].length - 1 : 0 });
      [spelt, call, afterValue] = [spelt + times + sign, '', false];
    } else if (!isPostfix && !/^[-+*/^),]$/.test(sign)) {
      refuse(`${place} cannot be used in a formula.`);
    } else if (!afterValue) {
      if (sign !== '-' && sign !== '+') refuse(`${place} needs a number or a name before it.`);
      if (sign === '-') spelt += '"0"~';
    } else if (isPostfix) {
      spelt += typed[0] === '!' ? `!"${typed.length}"` : `^"${plain}"`;
    } else {
      if (sign === ',' && (open.length === 0 || open.at(-1)!.commas-- === 0))
        refuse(`${place} is one comma too many. Write a decimal as 0.5.`);
      const closed = sign === ')' && (open.pop() ?? refuse(`${place} closes no bracket.`));
      if (closed && closed.commas > 0) refuse(`${closed.call} takes two numbers, as in C(n, 2).`);
      [spelt, afterValue] = [spelt + sign, sign === ')'];
    }
    last = place;
  }
  if (call) refuse(`${last} needs brackets after it, as in ${call}(${FUNCTIONS[call].length > 1 ? 'n, 2' : 'n'}).`);
  if (!afterValue) refuse(last ? `${last} needs a number or a name after it.` : 'Type a formula, such as n − 1.');
  if (open.length > 0) refuse(`${open[0].place} is never closed.`);
  return spelt;
}

type Node = jsep.Literal | jsep.Identifier | jsep.CallExpression | jsep.BinaryExpression;

const SIGNS: Record<string, string> = { '+': ' + ', '-': ' − ', '*': ' × ', '@': ' × ', '/': ' / ', '^': '^' };
const RANKS: Record<string, number> = { '+': 1, '-': 1, '~': 1, '*': 2, '@': 2, '/': 2, '^': 3, '!': 3 };

/** Writes an expression out, in brackets unless its operator outranks `outer`. */
function readingOf(expression: jsep.Expression, outer = 0): string {
  const node = expression as Node;
  if (node.type === 'Literal' || node.type === 'Identifier') return String(node.value ?? node.name);
  if (node.type === 'CallExpression')
    return `${node.callee.name}(${node.arguments.map((inner) => readingOf(inner)).join(', ')})`;
  const rank = RANKS[node.operator];
  const [left, right] = [readingOf(node.left, rank > 1 ? rank : 0), readingOf(node.right, rank)];
  const unary = node.operator === '~' ? `−${right}` : left + (right === '2' ? '!!' : '!');
  const text = node.operator in SIGNS ? left + SIGNS[node.operator] + right : unary;
  return rank > outer ? text : `(${text})`;
}

/** A part of a formula is a number, or a function of the variables if it has any. */
type Part = Fraction | ((variables: Record<string, number | undefined>) => Fraction);

/** Runs some arithmetic, and puts a subject before its refusal. */
function explained<Value>(subject: () => string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${subject()} ${error.message}.`) : error;
  }
}

export function readFormula(text: string, names: readonly StatisticName[]): Formula {
  if (text.length > MAX_LENGTH) refuse(`A formula has at most ${MAX_LENGTH} characters, and this has ${text.length}.`);
  const uses = new Set<StatisticName>();
  const partOf = (expression: jsep.Expression): Part => {
    const node = expression as Node;
    if (node.type === 'Literal') return new Fraction(node.value as string);
    if (node.type === 'Identifier') {
      if (node.name !== 'n') uses.add(node.name as StatisticName);
      return (variables) => new Fraction(variables[node.name] ?? refuse(`needs a value for ${node.name}`));
    }
    const isCall = node.type === 'CallExpression';
    const operation = isCall ? FUNCTIONS[node.callee.name as string] : OPERATORS[node.operator];
    const parts = (isCall ? node.arguments : [node.left, node.right]).map(partOf);
    const part: Part = (variables) => {
      const value = operation(...parts.map((inner) => (inner instanceof Fraction ? inner : inner(variables))));
      return value.n < TOO_LARGE && value.d < TOO_LARGE ? value : refuseSize();
    };
    // A part without variables is worked out now, so that 9^9^9 is refused as it is read.
    return parts.every((inner) => inner instanceof Fraction) ? part({}) : part;
  };
  const expression = jsep(respelt(text, names));
  const root = explained(
    () => 'This formula',
    () => partOf(expression),
  );
  return {
    reading: readingOf(expression),
    uses: [...uses],
    valueAt(n, values) {
      const subject = (): string =>
        `At n = ${n}${[...uses].map((name) => `, ${name} = ${values?.[name]}`).join('')}, this formula`;
      return root instanceof Fraction ? root : explained(subject, () => root({ ...values, n }));
    },
  };
}
