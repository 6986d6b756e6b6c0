import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { DIRECTIONS } from '../../../../../src/core/indexed/directions.ts';
import { MODELS } from '../../../../../src/core/models/model.ts';
import { MISSING, texText } from '../../../../../src/drawing/output/texText.ts';
import { PAPERS } from '../../../../../src/drawing/paper.ts';
import { findOnPath } from '../../../../support/programs.js';
import { exported, species, treeOf, withDates } from '../../../support/exports.ts';

const pdflatex = findOnPath('pdflatex');
if (!pdflatex) console.warn('There is no pdflatex on PATH, so no TikZ is compiled.');

const tikzOf = (indexed, options, choices) => exported(indexed, options, { ...choices, format: 'tikz' }).tikz;
const pictureOf = (tikz) => tikz.slice(tikz.indexOf('\\begin{tikzpicture}'), tikz.indexOf('\\end{document}'));

/** Compiles the first file, with the pictures of the others as further pages. */
function expectCompiles([first, ...others]) {
  const source = first.replace('\\end{document}', (end) => others.map(pictureOf).join('') + end);
  expect(source.split('\n').filter((line) => line.includes(MISSING))).toEqual([]);
  const cwd = mkdtempSync(join(tmpdir(), 'tikz-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  // A glyph that a font lacks is then an error.
  writeFileSync(join(cwd, 'figure.tex'), `\\tracinglostchars=3\n${source}`);
  const flags = ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape'];
  const { stdout } = spawnSync(pdflatex, [...flags, 'figure.tex'], { cwd, encoding: 'utf8' });
  expect(stdout.slice(-1500)).toContain(`Output written on figure.pdf (${others.length + 1} page`);
}

describe.skipIf(!pdflatex)('pdflatex compiles', () => {
  test('every model and layout, with names and dates, and as steps', () => {
    const ascii = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i));
    const pages = MODELS.flatMap((model) =>
      DIRECTIONS.flatMap((layout) => [
        tikzOf(withDates(treeOf(model, 8, (i) => ascii.slice(12 * i - 12, 12 * i))), {
          layout,
          axis: 'dates',
          dateOrigin: 3,
          plot: true,
        }),
        tikzOf(treeOf(model, 7), { layout }, { steps: [2, 3], paper: PAPERS.column }),
      ]),
    );
    const symbols = Array.from({ length: 0x2300 }, (_, i) => String.fromCharCode(i)).filter(
      (symbol) => /[\\$]/.test(texText(symbol)) && !texText(symbol).includes(MISSING),
    );
    const accented = treeOf('weak', Math.ceil(symbols.length / 20), (i) => symbols.slice(20 * i - 20, 20 * i).join(''));
    expectCompiles([...pages, tikzOf(accented, { layout: 'right' })]);
  });

  test('the tallest picture, and those that take the most memory', () => {
    const widest = { paper: { width: 200, type: 5 } };
    expectCompiles([
      tikzOf(treeOf('strong', 600, species), { layout: 'right' }, { paper: { width: 200, type: 36 }, matching: false }),
      tikzOf(treeOf('weak', 600, species), { layout: 'down' }, widest),
      tikzOf(treeOf('strong', 2_000, species), { layout: 'radial' }, widest),
      tikzOf(treeOf('weak', 600), {}, { steps: Array.from({ length: 12 }, (_, i) => 300 + i) }),
    ]);
  });
});
