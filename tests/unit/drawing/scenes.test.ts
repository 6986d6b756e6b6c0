// Each scene is stored as an SVG file in scenes/, so that any change to the drawing shows as a diff that can be opened.
// `npm run scenes` stores them afresh.
import { expect, test } from 'vitest';
import { indexTree } from '../../../src/core/indexed/indexedTree.ts';
import { sample } from '../../../src/core/models/model.ts';
import { packNames } from '../../../src/core/tree/names.ts';
import { toSvg } from '../../../src/drawing/output/svgFile.ts';
import { sceneOf } from '../../../src/drawing/scene.ts';
import { onPaper } from '../../../src/drawing/paper.ts';
import { exportLook } from '../../../src/drawing/standalone.ts';
import { treeOfWord } from '../support/evolution.ts';
import { extremeTrees } from '../support/extremes.ts';

const DESK = { width: 1000, height: 560 };
const PHONE = { width: 372, height: 400 };
const APES = ['Gibbon', 'Orangutan', 'Gorilla', 'Bonobo', 'Chimpanzee', 'Homo sapiens'];

const of = (model, word, names) => indexTree(model, treeOfWord(word), names && packNames(names));
const random = (model, n, names) => indexTree(model, sample(model, n, { seed: 3 }), names && packNames(names));
const strong = of('strong', [2, 1, 1, 3, 3, 4, 3]);
const weak = of('weak', [2, 3, 1, 1, 2, 3, 2]);
const apes = of('strong', [1, 2, 3, 5, 4], APES);
const species = Array.from({ length: 40 }, (_, i) => `Species number ${i + 1}`);
const named = random('weak', 40, species);
const at = (step, more) => ({ ...DESK, step, lightStep: true, ...more });
const offering = (step, lit) => at(step - 1, { offer: { step, open: 1, lit } });
const times = {
  levels: Float64Array.of(0, 4, 11, 13, 18),
  leaves: Float64Array.of(20, 20, 16, 20, 19, 20),
  extent: [0, 20],
};

const SCENES = {
  'strong-one-leaf': [of('strong', []), DESK],
  strong: [strong, DESK],
  'strong-phone': [strong, PHONE],
  'strong-dark': [strong, { ...DESK, theme: 'dark' }],
  'strong-step': [strong, at(4)],
  'strong-mid-step': [strong, at(4, { time: 3.75 })],
  'strong-by-node': [strong, at(3, { byNode: true })],
  'strong-future': [strong, at(4, { future: 1 })],
  'strong-pointed': [strong, { ...DESK, pointed: { kind: 'value', index: 5 } }],
  'strong-shape': [strong, { ...DESK, shape: 1 }],
  'strong-zoomed': [
    random('strong', 60),
    { ...DESK, viewport: { position: { start: 0.4, size: 0.2 }, time: { start: 0, size: 1 } } },
  ],
  'strong-offer': [strong, offering(5, 0)],
  'strong-choose': [strong, offering(5, 1)],
  'strong-radial': [strong, { ...DESK, directions: { radial: 1 } }],
  'strong-slanted': [strong, { ...DESK, slanted: 1 }],
  'strong-star': [indexTree('strong', extremeTrees(12).star), DESK],
  'strong-exported': [strong, exportLook(strong, {})],
  weak: [weak, DESK],
  'weak-phone': [weak, PHONE],
  'weak-step': [weak, at(2)],
  'weak-mid-step': [weak, at(2, { time: 1.75 })],
  'weak-offer': [weak, offering(3, 0)],
  'weak-choose': [weak, offering(3, 1)],
  'weak-clade': [weak, { ...DESK, clade: { firstLeaf: 4, lastLeaf: 7 } }],
  'weak-outline': [random('weak', 700), PHONE],
  'weak-picked': [weak, { ...DESK, ringed: [0, 4], withMatching: false }],
  'weak-crowded': [random('weak', 90), DESK],
  'weak-thumbnail': [weak, { width: 140, height: 100, withAxis: false, withMatching: false }],
  'strong-radial-choose': [strong, { ...offering(5, 1), directions: { radial: 1 } }],
  'strong-radial-slanted': [random('strong', 20), { ...DESK, directions: { radial: 1 }, slanted: 1 }],
  'weak-radial': [weak, { ...DESK, directions: { radial: 1 } }],
  'weak-radial-phone': [weak, { ...offering(3, 1), ...PHONE, directions: { radial: 1 } }],
  'weak-right': [weak, { ...offering(3, 1), directions: { right: 1 } }],
  'named-radial': [named, exportLook(named, { directions: { radial: 1 } })],
  'strong-lens-nodes': [strong, { ...DESK, lens: 'internalNodes' }],
  'strong-lens-root': [strong, at(5, { lens: 'rootArity', directions: { right: 1 } })],
  'weak-lens-levels': [weak, { ...DESK, lens: 'levels' }],
  'weak-lens-binary': [weak, { ...DESK, lens: 'binaryNodes', directions: { radial: 1 } }],
  'strong-depth': [strong, { ...offering(5, 1), depth: 1 }],
  'weak-depth': [weak, { ...DESK, depth: 1 }],
  'strong-crowded': [random('strong', 30), { width: 964, height: 450, slanted: 1 }],
  'named-across': [apes, DESK],
  'named-right': [apes, { ...DESK, directions: { right: 1 } }],
  'named-dated': [
    { ...apes, times },
    { ...DESK, directions: { right: 1 }, dates: 1 },
  ],
  'named-step': [apes, at(3)],
  'named-phone': [named, PHONE],
  'named-exported': [named, exportLook(named, {})],
};

test.each(Object.keys(SCENES))('%s', async (name) => {
  const [indexed, look] = SCENES[name];
  const paper = look.theme === 'dark' ? '#1f1e1c' : '#ffffff';
  await expect(toSvg(onPaper(sceneOf(indexed, look), paper), name, {})).toMatchFileSnapshot(`scenes/${name}.svg`);
});
