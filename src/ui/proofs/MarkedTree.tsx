import type { ReactNode } from 'react';
import { indexTree } from '../../core/indexed/indexedTree.ts';
import type { RankedTree } from '../../core/tree/tree.ts';
import type { Look } from '../../drawing/look.ts';
import { sceneOf } from '../../drawing/scene.ts';
import { useTheme } from '../../store/theme.ts';
import { SvgPicture } from '../tree/stage/Picture.tsx';

const LOOK = { width: 120, withAxis: false, withMatching: false };

/** A small tree with a ring round some of its leaves or nodes. */
export function MarkedTree({ tree, look }: { tree: RankedTree; look: Partial<Look> }): ReactNode {
  const theme = useTheme();
  // Rings round a node and its child need the levels further apart.
  const height = look.lens ? 118 : 104;
  return <SvgPicture scene={sceneOf(indexTree('weak', tree), { ...LOOK, height, theme, ...look })} />;
}
