// Chosen steps side by side, for a handout.
import { range } from 'd3-array';
import { hasChoices, type Beat, type Shown } from '../../../core/indexed/shown.ts';
import { InputError } from '../../../core/inputError.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import { clamp } from '../../../drawing/arithmetic.ts';
import { captioned, captionLines, sideBySide } from '../../../drawing/captioned.ts';
import type { Picture } from '../../../drawing/marks.ts';
import { sceneOf } from '../../../drawing/scene.ts';
import type { StandaloneLook } from '../../../drawing/standalone.ts';
import { narrate } from '../../../text/narration.ts';
import { quoted } from '../../../text/words.ts';

export const MOST_STEPS_SHOWN = 12;
const TEXT_SIZE = 14;

/** The last few steps up to the one on screen. */
export function usualSteps(step: number, last: number): string {
  const to = Math.min(Math.max(step, 3), last);
  return to <= 1 ? String(to) : `${Math.max(1, to - 2)}-${to}`;
}

/** Reads a list such as `1, 3-5`. */
export function readSteps(text: string, last: number): number[] {
  const steps = text
    .trim()
    .replace(/\s*(?:[-–]|to|\.\.)\s*/g, '-')
    .split(/[\s,;]+/)
    .flatMap((word) => {
      const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(word) ?? [];
      if (!(Number(from) <= Number(to)))
        throw new InputError(`List steps as in 1, 3-5. ${quoted(word)} is not a step or a range of them.`);
      if (Number(to) > last)
        throw new InputError(`The steps run from 0 to ${grouped(last)}, and ${quoted(to)} is past that.`);
      return range(Number(from), Math.min(Number(to), Number(from) + MOST_STEPS_SHOWN) + 1);
    });
  if (steps.length > MOST_STEPS_SHOWN) throw new InputError(`A figure takes up to ${MOST_STEPS_SHOWN} steps.`);
  return steps;
}

/** With `choices`, a step has two pictures: the choice, and what grows from it. */
export function stepsPicture(shown: Shown, wanted: StandaloneLook, steps: number[], choices: boolean): Picture {
  const { indexed, timeline, bias } = shown;
  const widest = timeline.leavesAt(Math.max(...steps));
  const tall = wanted.directions?.down ? 200 + 34 * timeline.levelAt(Math.max(...steps)) : 260 + 20 * widest;
  const size = { width: clamp(140 + 44 * widest, 420, 900), height: clamp(tall, 320, 560) };
  const frames = steps.flatMap((step) => {
    const beats: Beat[] =
      choices && step > 0 && !wanted.shape && hasChoices(shown, step) ? ['choose', 'grow'] : ['grow'];
    return beats.map((beat) => ({
      look: beat === 'grow' ? { step } : { step: step - 1, offer: { step, open: 1, lit: 1, bias } },
      lines: captionLines(
        narrate({ ...shown, step: step - Number(beat !== 'grow'), beat }, wanted.shape === 1),
        size.width,
        TEXT_SIZE,
      ),
    }));
  });
  const room = Math.max(...frames.map(({ lines }) => lines.length));
  const pictures = frames.map(({ look, lines }) =>
    captioned(sceneOf(indexed, { ...wanted, ...size, ...look, lightStep: true }), lines, room, TEXT_SIZE),
  );
  return sideBySide(pictures, frames.length > steps.length || frames.length === 4 ? 2 : 3);
}
