import type { ReactNode } from 'react';
import { unrank } from '../../core/models/rank.ts';
import type { Size } from '../../drawing/marks.ts';
import { treeInBox } from '../../drawing/sheet.ts';
import type { Place } from '../../formats/links/catalogueLink.ts';
import { useTheme } from '../../store/theme.ts';
import { SvgPicture } from '../tree/stage/Picture.tsx';

/** A small still drawing of the tree of a rank. */
export function RankThumbnail({ model, n, rank, ...size }: Required<Place> & Size): ReactNode {
  return <SvgPicture scene={treeInBox(unrank(model, n, rank), size, useTheme())} />;
}
