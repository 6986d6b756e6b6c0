// What the frames of the animation show, and for how long.
import { range } from 'd3-array';
import { hasChoices, type Beat, type Shown } from '../../../core/indexed/shown.ts';
import { isLarge } from '../../../core/indexed/sight.ts';
import { clamp } from '../../../drawing/arithmetic.ts';
import type { Look, Offer, PartialLook } from '../../../drawing/look.ts';
import type { Picture } from '../../../drawing/marks.ts';
import { PALETTES } from '../../../drawing/palette.ts';
import { onPaper } from '../../../drawing/paper.ts';
import { sceneOf } from '../../../drawing/scene.ts';
import { captioned, wrapped } from '../../../drawing/sheet.ts';
import { narrate } from '../../../text/narration.ts';

export interface Shot {
  step: number;
  beat: Beat;
  look: Pick<Look, 'step' | 'time' | 'offer'>;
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
const [MOVES, MOVE_MS] = [6, 60];
const TEXT_SIZE = 17;

function stepsOf(last: number, log: boolean): number[] {
  if (last <= MOST_STEPS) return range(last + 1);
  const at = (share: number): number => Math.round(log ? Math.expm1(share * Math.log1p(last)) : share * last);
  return [...new Set(range(MOST_STEPS + 1).map((i) => at(i / MOST_STEPS)))];
}

/** The fractions of a movement at which frames are drawn, with easing. The last fraction is 1. */
const SHARES = range(1, MOVES + 1).map((i) => (1 - Math.cos((Math.PI * i) / MOVES)) / 2);

/**
 * An animation from the first leaf to the finished tree, with the player's phases and a caption under each frame.
 * Played backwards, it runs from the present to the common ancestor.
 */
export function filmOf(shown: Shown, look: PartialLook, speed: number, sentences: boolean = true): Film {
  const { indexed, timeline, bias } = shown;
  const backwards = shown.beat === 'merge';
  const steps = stepsOf(timeline.steps, look.log === 1);
  if (backwards) steps.reverse();
  const moving = timeline.steps <= MOST_MOVING_STEPS && !isLarge(indexed);
  const hold = moving ? clamp(24_000 / steps.length, 700, 1_500) : 15_000 / steps.length;
  // Browsers slow down any frame shorter than 20 ms.
  const paced = (delay: number): number => Math.max(20, Math.round(Math.min(delay, 3_000) / speed / 10) * 10);
  const shots = steps.flatMap((step): Shot[] => {
    const beatOf = (beat: Beat, rest: number, lookAt: (share: number) => Shot['look']): Shot[] =>
      (moving && step !== steps[0] ? SHARES : [1]).map((share) => ({
        step,
        beat,
        look: lookAt(share),
        delay: paced(share < 1 ? MOVE_MS : rest),
      }));
    const rest = step === steps.at(-1) ? 3_000 : hold;
    if (backwards) return beatOf('merge', rest, (share) => ({ step, time: step + 1 - share }));
    const chooses = moving && step > 0 && !look.shape && hasChoices(shown, step);
    const offer = (open: number, lit: number): Offer | undefined => (chooses ? { step, open, lit, bias } : undefined);
    const growing = beatOf('grow', rest, (share) => ({ step, time: step - 1 + share, offer: offer(1, 1) }));
    if (!chooses) return growing;
    return [
      ...beatOf('offer', hold / 2, (share) => ({ step: step - 1, offer: offer(share, 0) })),
      ...beatOf('choose', hold, (share) => ({ step: step - 1, offer: offer(1, share) })),
      ...growing,
    ];
  });

  const told = ({ look: { step }, beat }: Shot): string[] => {
    if (!sentences) return [];
    const { heading, sentence } = narrate({ ...shown, step, beat }, look.shape === 1);
    return [heading, ...wrapped(sentence, look.width, TEXT_SIZE)];
  };
  const lines = Math.max(...shots.map((shot) => told(shot).length));
  const frameOf = (shot: Shot): Picture =>
    onPaper(
      captioned(sceneOf(indexed, { ...look, ...shot.look, lightStep: !backwards }), told(shot), lines, TEXT_SIZE),
      PALETTES.light.paper,
    );
  return { shots, skips: steps.length <= timeline.steps, frameOf };
}
