// The algorithms in words, with the numbers of one step. The narration tells the step, so these give only its values.
import { stepTold, type Beat, type Shown } from '../core/indexed/shown.ts';
import { blockAt } from '../core/tree/blocks.ts';
import { grouped, setText } from '../core/words.ts';
import { valuesOf } from './strongWording.ts';
import { gapsText, splitsOf } from './weakWording.ts';

export interface Line {
  text: string;
  indent?: number;
  /** The numbers that it works with, which show once it has run. */
  values?: string;
}

export interface Listing {
  lines: Line[];
  /** The one line that the beat carries out. */
  lit: number;
}

function drawText(bias: number | undefined): string {
  if (bias === 1) return 'Draw a place k uniformly from 1 to i, and put i there.';
  if (bias === undefined) return 'Read off the place k of i among the values up to i. A sampler would draw it.';
  if (bias === Infinity) return 'Draw a place k from 1 to i − 1, never the last, and put i there.';
  return `Draw a place k, with weight ${bias} for each k < i and 1 for k = i, and put i there.`;
}

/** Whether the step that is told has numbers to show: it is not just being asked about, and it exists. */
export function isKnown(shown: Shown): boolean {
  return shown.beat !== 'ask' && stepTold(shown) > 0 && stepTold(shown) <= shown.timeline.steps;
}

/** Played backwards, the finished tree has no step to undo yet, so no line is lit. */
export function litLine(shown: Shown, lines: Record<Exclude<Beat, 'merge'>, number>): number {
  return shown.beat !== 'merge' ? lines[shown.beat] : isKnown(shown) ? lines.grow : -1;
}

export function strongLines(shown: Shown): Listing {
  const step = stepTold(shown);
  const of = { ...shown, step };
  const first = step === 0 ? 1 : of.timeline.leavesAt(step - 1) + 1;
  const { last = first, draw = 0, level = 0 } = isKnown(shown) ? valuesOf(of) : {};
  // A step that adds a whole node runs the loop once for each of its values.
  const i = last > first ? `${grouped(first)} to ${grouped(last)}` : grouped(first);
  const widens = draw === first;
  const lines = [
    { text: 'Start with one leaf, and write 1.' },
    { text: 'Split it into the root, and write 1 2.' },
    { text: 'For each value i from 3 to n:', values: `i = ${i}` },
    { text: drawText(of.bias), indent: 1, values: `k = ${grouped(draw)}${last > first ? ', then i' : ''}` },
    {
      text: 'If k < i, split leaf k on a new level.',
      indent: 1,
      values: widens ? '' : `leaf ${grouped(draw)}, level ${grouped(level)}`,
    },
    { text: 'If k = i, give the newest node one more leaf.', indent: 1, values: `level ${grouped(level)}` },
  ];
  return { lines, lit: first < 3 ? first - 1 : litLine(shown, { ask: 2, offer: 2, choose: 3, grow: widens ? 5 : 4 }) };
}

function sourceText(bias: number | undefined): string {
  if (bias === undefined) return 'Take the ordered partition, and one leaf.';
  if (bias === 1) return 'Draw an ordered partition uniformly, and take one leaf.';
  if (bias === Infinity) return 'Draw an ordered partition whose blocks are single, and take one leaf.';
  return `Draw an ordered partition with weight ${bias} for each block, and take one leaf.`;
}

export function weakLines(shown: Shown): Listing {
  const of = { ...shown, step: stepTold(shown) };
  const known = isKnown(shown);
  const splits = known ? splitsOf(of) : undefined;
  const normalised = splits?.map(({ run }) => setText(run));
  const effects = splits?.map(({ leaf, run }) => `old leaf ${grouped(leaf)} into ${grouped(run.length + 1)} leaves`);
  const some = (texts: string[] | undefined, between: string): string =>
    texts ? [...texts.slice(0, 4), ...(texts.length > 4 ? ['…'] : [])].join(between) : 'too many to list';
  const lines = [
    { text: sourceText(of.bias) },
    {
      text: 'For each block in turn:',
      values: known ? gapsText(of, blockAt(of.indexed.blocks, of.step)) : 'which block?',
    },
    {
      text: 'Normalise it: number its elements by their places among all so far. Consecutive numbers make a run.',
      indent: 1,
      values: some(normalised, ' '),
    },
    {
      text: 'On a new level, split the leaf above each run. A run of r numbers makes r\u00a0+\u00a01 leaves.',
      indent: 1,
      values: some(effects, ', '),
    },
  ];
  return { lines, lit: of.step === 0 ? 0 : litLine(shown, { ask: 1, offer: 1, choose: 2, grow: 3 }) };
}
