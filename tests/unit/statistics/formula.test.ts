import { expect, test } from 'vitest';
import { InputError } from '../../../src/core/inputError.ts';
import { statisticsOf } from '../../../src/statistics/all.ts';
import { readFormula } from '../../../src/statistics/shared/formula.ts';

const read = (text) => readFormula(text, statisticsOf('strong'));

test.each(
  Object.entries({
    '2n': '10',
    '2(n-1)': '8',
    'n(n-1)/2': '10',
    '(n-1)(n+1)': '24',
    '2 × N − 3·1 ÷ 2': '17/2',
    'n²': '25',
    'n³-n²': '100',
    'n**2': '25',
    'n!/2': '60',
    '(n-1)!': '24',
    'n!^2': '14400',
    '2^3!': '64',
    '-3!': '-6',
    '(2n-3)!!': '105',
    '2^(n-2)': '8',
    '2^{n-2}': '8',
    '-2^2': '-4',
    '(-2)^2': '4',
    '(-1)^n': '-1',
    '2^-n*4': '1/8',
    '2^3^2': '512',
    '1--n': '6',
    '+n-1-1': '3',
    '12/-2/3': '-2',
    '0^0': '1',
    'H(n) - 1/2': '107/60',
    'nH(n)': '137/12',
    'h2(2)': '5/4',
    'H₂(2)': '5/4',
    'H(0)': '0',
    'C(n,2)': '10',
    'binomial(n, 6)': '0',
    '2choose(n, n-1)': '10',
    'floor(n/2)': '2',
    'ceil(n/2)': '3',
    '⌊-n/2⌋': '-3',
    '0.1 + .2': '3/10',
    '(n^2-2n+3)/3n': '6/5',
    '1/n(n-1)': '1/20',
    '1/-2n^2': '-1/50',
    '1/2 n': '5/2',
    '1/2*n': '5/2',
    '0.5n': '5/2',
    '(n-2)/3 + 1/n': '6/5',
    '9007199254740993 - 1': '9007199254740992',
  }),
)('%s is %s at n = 5', (text, value) => expect(read(text).valueAt(5).toFraction()).toBe(value));

test.each([
  ['(n^2-2n+3)/3n', '(n^2 − 2 × n + 3) / (3 × n)'],
  ['1/3 n', '(1 / 3) × n'],
  ['n-(1-n)', 'n − (1 − n)'],
  ['-2^-n+(-1)^n', '−2^(−n) + (−1)^n'],
  ['(2n-3)!!/c(n,2)!', '(2 × n − 3)!! / C(n, 2)!'],
])('%s is shown as %s, which has the same value', (text, reading) => {
  expect(read(text).reading).toBe(reading);
  expect(read(reading).valueAt(5)).toEqual(read(text).valueAt(5));
});

test('statistics are named in any letter case, and listed once', () => {
  const formula = read('InternalNodes - 2binarynodes + internalNodes');
  expect(formula.uses).toEqual(['internalNodes', 'binaryNodes']);
  expect(formula.valueAt(9, { internalNodes: 7, binaryNodes: 3 }).toFraction()).toBe('8');
});

test.each([
  ['', 'Type a formula'],
  ['n + heigth', '“heigth” at character 5 is not a known name. Did you mean height?'],
  ['cherry', 'Did you mean cherries?'],
  ['constructor', 'not a known name'],
  ['2x', '“x” at character 2 is not a known name. The number of leaves is n.'],
  ['blocks', 'other model'],
  ['n +', '“+” at character 3 needs a number or a name after it'],
  ['n * / 2', '“/” at character 5 needs a number or a name before it'],
  ['2(n-1', '“(” at character 2 is never closed'],
  ['n-1)', '“)” at character 4 closes no bracket'],
  ['()', '“)” at character 2'],
  ['2 3', '“3” at character 3 needs a sign'],
  ['0,5', '“,” at character 2'],
  ['H(n,2)', '“,” at character 4'],
  ['C(n)', '“C” at character 1 takes two numbers'],
  ['H n', '“H” at character 1 needs brackets'],
  ['n = 2', '“=” at character 3 cannot be used'],
  ['1/0', 'divides by 0'],
  ['n + 9^9^9', 'too large'],
  ['(10^6)!', 'too large'],
  ['H(10^9)', 'too large'],
  ['1+'.repeat(500), 'at most 200 characters'],
])('%s is refused as it is read', (text, message) => {
  expect(() => read(text)).toThrow(InputError);
  expect(() => read(text)).toThrow(message);
});

test.each([
  ['1/(n-3)', 'At n = 3, this formula divides by 0.'],
  ['(n-3)^-1', 'divides by 0'],
  ['2^(n/2)', 'fractional power 3/2'],
  ['(n-4)!', 'not defined'],
  ['n^n^n^n', 'too large'],
])('%s has no value at n = 3', (text, message) => {
  const formula = read(text);
  expect(() => formula.valueAt(3)).toThrow(InputError);
  expect(() => formula.valueAt(3)).toThrow(message);
});
