// Works out the value of a TeX formula, so that the tests judge the very text that is shown.
import { range } from '../../../support/evolution.ts';

const factorial = (n) => range(1, n).reduce((a, b) => a * b, 1);
const binomial = (n, k) => (k < 0 || k > n ? 0 : factorial(n) / factorial(k) / factorial(n - k));

const TOKEN = /\\mathbb\{[EV]\}X|H_n(\^\{\(2\)\})?|\\mathbb\{P\}\(X = |t'?_|g_|\\[a-z]+|[\d.]+|\S/g;
const ENDS = [undefined, '+', '-', ')', '}', ',', '\\rfloor'];

/** `names` gives each symbol a number or a function. An index is a function's first argument. */
export function evaluate(tex, names) {
  const tokens = tex.replace(/\\(,|cdot|left|right|limits)/g, ' ').match(TOKEN);
  let at = 0;
  const scope = { e: Math.E, '\\pi': Math.PI, ...names };
  const take = (token) => tokens[at] === token && ++at > 0;

  function list(close) {
    const values = [sum()];
    while (take(',')) values.push(sum());
    if (!take(close)) throw new Error(`${close} is missing in ${tex}`);
    return values;
  }

  function repeated(combine, start) {
    const name = tokens[at + 2];
    at += 4;
    const [from] = list('}');
    take('^');
    const to = atom();
    const body = at;
    scope[name] = from;
    product();
    return range(from, to).reduce((sofar, value) => {
      [at, scope[name]] = [body, value];
      return combine(sofar, product());
    }, start);
  }

  function atom() {
    const token = tokens[at++];
    if (/^[\d.]+$/.test(token)) return Number(token);
    if (token === '(') return list(')')[0];
    if (token === '{') return list('}')[0];
    if (token === '\\lfloor') return Math.floor(list('\\rfloor')[0]);
    if (token === '\\frac') return atom() / atom();
    if (token === '\\binom') return binomial(atom(), atom());
    if (token === '\\ln') return Math.log(atom());
    if (token === '\\sum') return repeated((a, b) => a + b, 0);
    if (token === '\\prod') return repeated((a, b) => a * b, 1);
    const meaning = scope[token];
    if (meaning === undefined) throw new Error(`${token} is unknown in ${tex}`);
    if (typeof meaning === 'number') return meaning;
    if (token.endsWith('= ')) return meaning(...list(')'));
    return meaning(...(take('{') ? list('}') : []), ...(take('(') ? list(')') : []));
  }

  function product() {
    let value = 1;
    while (!ENDS.includes(tokens[at])) {
      const base = atom();
      value *= take('!') ? factorial(base) : take('^') ? base ** atom() : base;
    }
    return value;
  }

  function sum() {
    let value = product();
    while (['+', '-'].includes(tokens[at])) value += (tokens[at++] === '+' ? 1 : -1) * product();
    return value;
  }

  return list(undefined)[0];
}
