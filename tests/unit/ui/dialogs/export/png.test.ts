import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { crc32, deflateSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { PAPERS } from '../../../../../src/drawing/paper.ts';
import { withResolution } from '../../../../../src/ui/dialogs/export/raster.ts';
import { findOnPath } from '../../../../support/programs.js';
import { exported, species, treeOf } from '../../../support/exports.ts';

const pdflatex = findOnPath('pdflatex');

const word = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
function chunk(name, ...data) {
  const body = Buffer.concat([Buffer.from(name), ...data]);
  return Buffer.concat([word(body.length - 4), body, word(crc32(body))]);
}
const pixelsAMetre = (count) => chunk('pHYs', word(count), word(count), Buffer.of(1));

/** A black picture, with any further chunks. */
function blankPng({ width, height }, ...chunks) {
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', word(width), word(height), Buffer.of(8, 0, 0, 0, 0)),
    ...chunks,
    chunk('IDAT', deflateSync(Buffer.alloc((width + 1) * height))),
    chunk('IEND'),
  ]);
}
const bytesOf = async (blob) => Buffer.from(await blob.arrayBuffer());

test('a PNG states its resolution once, whatever the browser wrote', async () => {
  const size = { width: 3, height: 2 };
  for (const written of [blankPng(size), blankPng(size, pixelsAMetre(2_835))])
    expect(await bytesOf(withResolution(written, 300))).toEqual(blankPng(size, pixelsAMetre(11_811)));
});

test('a PNG has 300 dpi, or says how many fewer it can hold', () => {
  const column = exported(treeOf('weak', 8), {}, { format: 'png', paper: PAPERS.column });
  expect(column.facts).toMatch(/^1,004 × [\d,]+ pixels at 300 dpi · 8.5 × [\d.]+ cm, 8 pt type$/);
  const { png, cautions } = exported(treeOf('weak', 500, species), { layout: 'radial' }, { format: 'png' });
  expect(png.dpi).toBeLessThan(300);
  expect(png.width * png.height).toBeLessThanOrEqual(4096 ** 2);
  expect(cautions.join()).toContain(`has ${png.dpi} dpi`);
});

test.skipIf(!pdflatex)(
  'pdflatex sets a PNG and a TikZ picture at the size that the dialog and the SVG state',
  async () => {
    const cwd = mkdtempSync(join(tmpdir(), 'png-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const cases = [
      { paper: PAPERS.column },
      { paper: PAPERS.column, steps: [1, 2, 3], dpi: 600 },
      { paper: PAPERS.slide, dpi: 150 },
      { paper: { width: 8, type: 11 } },
      {},
    ];
    const boxes = [];
    for (const [i, choices] of cases.entries()) {
      const [png, tikz] = ['png', 'tikz'].map((format) => exported(treeOf('weak', 8), {}, { ...choices, format }));
      writeFileSync(join(cwd, `${i}.png`), await bytesOf(withResolution(blankPng(png.png), png.png.dpi)));
      const stated = (file) => /([\d.]+) × ([\d.]+) cm/.exec(file.facts).slice(1).map(Number);
      const inSvg = /width="([\d.]+)cm" height="([\d.]+)cm"/.exec(await tikz.svg.text()).slice(1);
      inSvg.forEach((side, k) => expect(Math.abs(side - stated(tikz)[k])).toBeLessThan(0.06));
      const picture = /\\begin\{tikzpicture\}[^]*\\end\{tikzpicture\}/.exec(tikz.tikz)[0];
      boxes.push([`\\includegraphics{${i}.png}`, stated(png)], [picture, stated(tikz)]);
    }
    const body = boxes.map(([box]) => `\\setbox0\\hbox{${box}}\\typeout{SIZE \\the\\wd0 \\space\\the\\ht0}`);
    const source = ['\\documentclass{article}\\usepackage{tikz}\\begin{document}', ...body, '\\end{document}'];
    writeFileSync(join(cwd, 'sizes.tex'), source.join('\n'));
    const { stdout } = spawnSync(pdflatex, ['-interaction=nonstopmode', 'sizes.tex'], { cwd, encoding: 'utf8' });
    const set = [...stdout.matchAll(/SIZE ([\d.]+)pt ?([\d.]+)pt/g)].flatMap((found) => found.slice(1));
    const stated = boxes.flatMap(([, sides]) => sides);
    expect(set).toHaveLength(stated.length);
    // The dialog rounds to a millimetre.
    set.forEach((points, i) => expect(Math.abs((points * 2.54) / 72.27 - stated[i])).toBeLessThan(0.06));
  },
);
