import type { Shown } from '../../core/indexed/shown.ts';
import { coinsOf, cyclesOf } from '../../core/strong/readings.ts';
import { restingLook } from '../../drawing/look.ts';
import type { Picture } from '../../drawing/marks.ts';
import { PALETTES } from '../../drawing/palette.ts';
import { sceneOf } from '../../drawing/scene.ts';
import { flow, framed, frameStyle, sheet, words } from '../../drawing/sheet.ts';
import type { DrawingOptions } from '../../formats/links/options.ts';
import { lensOf } from '../../statistics/shared/lens.ts';

const { ink, paper } = PALETTES.light;

function coins(values: number[], room: number): Picture[] {
  const cycles = cyclesOf(values).map((cycle) => `(${cycle.join(' ')})`);
  const coin = ({ value, widens }: { value: number; widens: boolean }): Picture =>
    framed(words(`1/${value}`, room, { fill: widens ? paper : ink }), { ...frameStyle(), fill: widens ? ink : paper });
  return [
    words(`Cut after each, for cycles: ${cycles.join('')}`, room),
    words('Each value from 3 on tosses a coin, filled if it widened:', room),
    flow(coinsOf(values).map(coin), room),
  ];
}

/** A tree under a law's lens, with what the lens says and then the reason for the law. */
export function whyPicture(
  title: string,
  shown: Shown,
  options: DrawingOptions,
  reasons: string[],
  width: number,
): Picture {
  const lens = lensOf(shown, options.lens!);
  return sheet(title, width, (room) => [
    sceneOf(shown.indexed, { ...restingLook(shown, options), width: Math.min(room, 620), height: 300 }),
    words(lens.text, room, { serif: true }),
    ...(lens.coinValues ? coins(lens.coinValues, room) : []),
    ...reasons.map((reason) => ({ ...words(reason, room, { serif: true, anchor: 'start', x: 0 }), width: room })),
  ]);
}
