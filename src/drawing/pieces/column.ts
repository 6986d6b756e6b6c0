import { MATCHING } from '../../core/indexed/matching.ts';
import { grouped } from '../../core/numbers/digits.ts';
import { textWidth, type Mark } from '../marks.ts';
import { chipWidth } from '../projection/areas.ts';
import type { Rows } from './axis.ts';
import { chipMarks } from './chip.ts';
import type { SceneContext } from './context.ts';

const MORE_SIZE = 11;

/** One level's values or block, with a count of those that do not fit. */
function levelMarks(context: SceneContext, level: number, height: number): Mark[] {
  const { indexed, areas, palette, look } = context;
  const matching = MATCHING[indexed.model];
  const part = { kind: 'level', index: level } as const;
  const room = context.room(context.presence(part));
  if (room === 0) return [];
  const y = context.levelY(level);
  const columnWidth = areas.columnRight - areas.columnLeft;
  const opacity = (1 - look.shape) * room;
  const braceWidth = matching.braces ? height * 0.36 : 0;
  const brace = (text: string, x: number): Mark[] =>
    braceWidth
      ? [{ kind: 'text', x, y: y - height * 0.08, text, size: height, serif: true, fill: palette.quiet, opacity }]
      : [];
  const space = areas.compact ? 2 : 3;
  const length = matching.levelLength(indexed, level);
  const more = (shown: number): string => (shown < length ? `+${grouped(length - shown)}` : '');

  const marks = brace('{', areas.columnLeft + braceWidth / 2);
  let x = areas.columnLeft + braceWidth + space / 2;
  let shown = 0;
  for (; shown < length; shown++) {
    const item = matching.onLevel(indexed, level, shown);
    const width = chipWidth(item.label, height);
    if (x + width + textWidth(more(shown + 1), MORE_SIZE) + braceWidth > areas.columnRight + 4) break;
    marks.push(...chipMarks(context, item, { x: x + width / 2, y, width, height, role: 'column' }));
    x += width + space;
  }
  if (shown < length) {
    marks.push({
      kind: 'text',
      x,
      y,
      text: more(shown),
      size: MORE_SIZE,
      anchor: 'start',
      fill: palette.quiet,
      opacity,
    });
    x += textWidth(more(shown), MORE_SIZE);
  }
  context.targets.push({ part, x: areas.columnLeft + columnWidth / 2, y, width: columnWidth, height });
  return [...marks, ...brace('}', x + braceWidth / 2 - space / 2)];
}

/** The matching object, level by level, beside the tree. */
export function columnMarks(context: SceneContext, rows: Rows): Mark[] {
  const { indexed, areas, palette, look } = context;
  const [long, short] = MATCHING[indexed.model].columnCaption;
  const whole = areas.columnRight - areas.columnLeft < 120 ? short : long;
  // Where levels are thinned out, the column must not pass for the whole object.
  const text = rows.levels.length < indexed.measures.levels ? `some ${short}` : whole;
  const size = areas.compact ? 10 : 12;
  return [
    {
      kind: 'text',
      x: areas.columnLeft,
      y: 12,
      text,
      size,
      anchor: 'start',
      fill: palette.quiet,
      opacity: 1 - look.shape,
    },
    ...rows.levels.flatMap((level) =>
      levelMarks(context, level, rows.height - (rows.height > 24 ? 4 : rows.height > 18 ? 3 : 1)),
    ),
  ];
}
