// The very TeX that is shown is expanded as a series in z, and compared with all the trees.
import { expect, test, vi } from 'vitest';
import { MARKED } from '../../../../src/formats/links/proofLinks.ts';
import { allTrees, measuresOf, range, shapeOf } from '../../support/evolution.ts';
import { evaluate } from '../views/laws/evaluate.ts';

vi.mock('../../../../src/worker/main.ts?worker', () => import('../../support/fakeWorker.ts'));
vi.stubGlobal('location', { hash: '', href: 'http://localhost/' });
vi.stubGlobal('addEventListener', () => {});
vi.stubGlobal('matchMedia', () => Object.assign(new EventTarget(), { matches: false }));
const { SCHRODER } = await import('../../../../src/figures/equations/schroder.tsx');
const { GREENE } = await import('../../../../src/figures/equations/greene.tsx');
const { markedEquation } = await import('../../../../src/figures/equations/marked.tsx');

const N = 6;
const TREES = range(1, N).flatMap((n) =>
  allTrees('strong', n).map((tree) => ({ n, shape: shapeOf(tree), ...measuresOf(tree) })),
);
const sum = (values) => values.reduce((a, b) => a + b, 0);
const factorial = (k) => range(1, k).reduce((a, b) => a * b, 1);
const texOf = (pieces) => pieces.map(({ equation }) => equation).join(' ');

/** `weight(k)` is what a tree with the value k counts for. */
const seriesOf = (parameter, weight) => (z, derived) =>
  sum(TREES.map(({ n, [parameter]: k }) => weight(k) * (derived ? n * z ** (n - 1) : z ** n)));

function sides(tex, names) {
  const plain = tex
    .replace(/\\Big/g, '')
    .replace(/\\partial_z [FT]/g, 'D')
    .replace(/\\partial_u [FT]/g, 'U')
    .replace(/F\(z,v\)/g, 'F');
  return plain.split('=').map((side) => evaluate(side, names));
}

/** Once the denominators are cleared, a difference is a polynomial of low degree, so its values give its coefficients. */
function expectNoLowTerms(difference, degree = N + 4) {
  const points = range(0, degree).map((i) => 0.9 * Math.cos((Math.PI * (i + 0.25)) / (degree + 1)));
  const newton = points.map(difference);
  for (const j of range(1, degree))
    for (let i = degree; i >= j; i--) newton[i] = (newton[i] - newton[i - 1]) / (points[i] - points[i - j]);
  const coefficients = newton.reduceRight(
    (sofar, c, i) => [c, ...sofar].map((value, k) => value - points[i] * (sofar[k] ?? 0)),
    [],
  );
  for (const n of range(0, N)) expect(coefficients[n], `z^${n}`).toBeCloseTo(0, 3);
}

const US = [-1, -0.5, 0, 0.25, 0.5, 0.75, 1];

test.each(MARKED)('the equation with u on %s', (parameter) => {
  for (const u of US) {
    const T = seriesOf(parameter, (k) => u ** k);
    const U = seriesOf(parameter, (k) => k && k * u ** (k - 1));
    expectNoLowTerms((z) => {
      const [left, right] = sides(texOf(markedEquation(parameter).rows[0]), { z, u, T: T(z), D: T(z, true), U: U(z) });
      return (left - right) * (1 - z) * (1 - u * z);
    });
  }
});

test('the equation of Schröder trees', () => {
  const shapes = [...new Set(TREES.map(({ shape }) => shape))];
  expectNoLowTerms((z) => {
    const S = sum(shapes.map((shape) => z ** shape.split(',').length));
    const [left, right] = sides(texOf(SCHRODER.rows[0]), { z, S });
    return (left - right) * (1 - S);
  }, 2 * N);
});

test('Greene’s integrand is the derivative in u, and so is the evolution’s step', () => {
  const tex = `${texOf(GREENE.rows[1])} = ${GREENE.rows[0].at(-1).equation}`;
  for (const u of US) {
    const F = seriesOf('internalNodes', (k) => u ** k / factorial(k));
    const U = seriesOf('internalNodes', (k) => k && u ** (k - 1) / factorial(k - 1));
    for (const side of [1, 2, 3])
      expectNoLowTerms((z) => {
        const values = sides(tex, { z, F: F(z), D: F(z, true), U: U(z) });
        return (values[0] - values[side]) * (1 - (side === 2 ? z : F(z)));
      }, 2 * N);
  }
});
