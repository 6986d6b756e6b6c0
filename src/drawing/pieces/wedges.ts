import { Strokes, type Mark } from '../marks.ts';
import { mix } from '../palette.ts';
import { lineThrough, wedgeLine } from '../projection/straightLines.ts';
import type { SceneContext } from './context.ts';

/** The clades of a large tree that are too narrow to resolve, each in the colour of its root's level. */
export function wedgeMarks(context: SceneContext): Mark[] {
  const { layout, projection, palette, look } = context;
  const [shapes, spines] = [new Strokes(), new Strokes()];
  for (const wedge of layout.wedges) {
    const { level, firstGap, lastGap } = wedge.node;
    const own =
      context.presence(firstGap) > 0
        ? mix(mix(context.colour(level), palette.quiet, look.shape), palette.paper, 0.15)
        : palette.future;
    const colour = look.pointed && context.isLit(level, firstGap, lastGap) ? palette.ink : own;
    // A wedge narrower than a line would fade away.
    if ((wedge.to - wedge.from) * projection.spacing > 1.5) shapes.add(colour, wedgeLine(projection, wedge));
    else spines.add(colour, lineThrough(projection, [wedge, { position: wedge.position, time: wedge.endTime }]));
  }
  const filled = shapes.marks({}).map(({ stroke, ...mark }) => ({ ...mark, fill: stroke }));
  return [...filled, ...spines.marks({ strokeWidth: 1, square: true })];
}
