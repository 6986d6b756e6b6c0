// Pictures as the export dialog makes them, without the dialog.
import { indexTree } from '../../../src/core/indexed/indexedTree.ts';
import { timelineOf } from '../../../src/core/indexed/shown.ts';
import { sample } from '../../../src/core/models/model.ts';
import { packNames } from '../../../src/core/tree/names.ts';
import { INITIAL_OPTIONS } from '../../../src/formats/links/options.ts';
import { useSettings } from '../../../src/ui/dialogs/export/settings.ts';
import { treeFileOf } from '../../../src/ui/dialogs/export/treeFile.ts';

export function treeOf(model, n, nameOf) {
  const names = nameOf && packNames(Array.from({ length: n }, (_, i) => nameOf(i + 1)));
  return indexTree(model, sample(model, n, { seed: 1 }), names);
}

export const species = (i) => `Balaenoptera_${i}`;

export function withDates(indexed) {
  const { levels, leaves } = indexed.measures;
  const last = 1.5 * levels ** 2;
  const times = Float64Array.from({ length: levels }, (_, i) => i * i);
  return { ...indexed, times: { levels: times, leaves: new Float64Array(leaves).fill(last), extent: [0, last] } };
}

export function subjectFor(indexed, { step = Infinity, ...options } = {}) {
  const timeline = timelineOf(indexed, options.backwards);
  const beat = options.backwards ? 'merge' : 'grow';
  const shown = { indexed, timeline, step: Math.min(step, timeline.steps), beat };
  return { shown, options: { ...INITIAL_OPTIONS, ...options }, stem: 'tree' };
}

export function exported(indexed, options, choices) {
  const settings = { ...useSettings.getState(), fitted: !choices?.paper, ...choices };
  return treeFileOf(subjectFor(indexed, options), settings);
}

export const textsOf = ({ marks }, role) =>
  marks.filter((mark) => mark.kind === 'text' && (!role || mark.role === role)).map(({ text }) => text);
