// What the frames of the animation show, and for how long.
import { range } from 'd3-array';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { timelineOf } from '../../../core/indexed/timeline.ts';
import { clamp } from '../../../drawing/arithmetic.ts';
import { isLarge, type PartialLook } from '../../../drawing/look.ts';
import { textWidth, type Mark } from '../../../drawing/marks.ts';
import { PALETTES } from '../../../drawing/palette.ts';
import { standalonePicture, type Picture } from '../../../drawing/standalone.ts';
import { narrate } from '../../../text/narration.ts';

export interface Shot {
  step: number;
  time: number;
  /** In milliseconds. */
  delay: number;
}

export interface Film {
  shots: Shot[];
  /** Whether some steps have no frame. */
  skips: boolean;
  frameOf(shot: Shot): Picture;
}

const MOST_STEPS = 120;
/** Past this many steps, each is too short for its movement to be seen. */
const MOST_MOVING_STEPS = 40;
const [MOVES, MOVE_MS] = [7, 50];
const [TEXT_SIZE, LINE_HEIGHT, MARGIN] = [17, 24, 20];

function stepsOf(last: number, log: boolean): number[] {
  if (last <= MOST_STEPS) return range(last + 1);
  const at = (share: number): number => Math.round(log ? Math.expm1(share * Math.log1p(last)) : share * last);
  return [...new Set(range(MOST_STEPS + 1).map((i) => at(i / MOST_STEPS)))];
}

function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const fits = lines.length > 0 && textWidth(`${lines.at(-1)} ${word}`, TEXT_SIZE) <= width;
    lines.push(fits ? `${lines.pop()} ${word}` : word);
  }
  return lines;
}

/** The evolution from the first leaf to the finished tree, with each step told under the picture. */
export function filmOf(indexed: IndexedTree, options: PartialLook, speed: number): Film {
  const timeline = timelineOf(indexed, options.byNode);
  const steps = stepsOf(timeline.steps, options.log === 1);
  const moves = timeline.steps <= MOST_MOVING_STEPS && !isLarge(indexed) ? MOVES : 0;
  const hold = moves ? clamp(30_000 / steps.length, 800, 2_200) : 15_000 / steps.length;
  // Browsers slow down any frame shorter than 20 ms.
  const paced = (delay: number): number => Math.max(20, Math.round(Math.min(delay, 3_000) / speed / 10) * 10);
  const shots = steps.flatMap((step) => [
    ...range(step > 0 ? moves : 0).map((i) => {
      return { step, time: step - (1 + Math.cos((Math.PI * (i + 1)) / (moves + 1))) / 2, delay: paced(MOVE_MS) };
    }),
    { step, time: step, delay: paced(step === timeline.steps ? 3_000 : hold) },
  ]);

  const { width, height } = options;
  const { paper, ink } = PALETTES.light;
  const captions = new Map(
    steps.map((step) => {
      const { heading, sentence } = narrate(indexed, timeline, step);
      return [step, [heading, ...wrapped(sentence, width - 2 * MARGIN)]];
    }),
  );
  const foot = Math.max(...[...captions.values()].map((lines) => lines.length)) * LINE_HEIGHT + MARGIN;
  const frameOf = ({ step, time }: Shot): Picture => {
    const { marks } = standalonePicture(indexed, { ...options, step, time, lightStep: true }, paper);
    const strip: Mark = {
      kind: 'box',
      x: width / 2,
      y: height + foot / 2,
      width,
      height: foot,
      radius: 0,
      fill: paper,
    };
    const lines = captions.get(step)!.map((text, i): Mark => {
      const y = height + MARGIN / 2 + (i + 0.5) * LINE_HEIGHT;
      return {
        kind: 'text',
        x: MARGIN,
        y,
        text,
        size: TEXT_SIZE,
        anchor: 'start',
        serif: true,
        bold: i === 0,
        fill: ink,
      };
    });
    return { width, height: height + foot, marks: [strip, ...marks, ...lines] };
  };
  return { shots, skips: steps.length <= timeline.steps, frameOf };
}
