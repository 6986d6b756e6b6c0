import { useMemo, type ReactNode } from 'react';
import { indexTree } from '../../../core/indexed/indexedTree.ts';
import type { RankedTree } from '../../../core/tree/tree.ts';
import { sceneOf } from '../../../drawing/scene.ts';
import { useTheme } from '../../../store/theme.ts';
import { SvgPicture } from './Picture.tsx';

interface Props {
  tree: RankedTree;
  width: number;
  height: number;
  /** Forgets the levels. */
  shape?: boolean;
  /** Places nodes by their depth rather than their time. */
  depth?: boolean;
  /** Numbers the leaves. */
  numbers?: boolean;
  /** Shrinks or enlarges lines and type together, within the same width and height. */
  scale?: number;
  /** What a screen reader says. Without it the drawing is passed over. */
  label?: string;
}

/** A small still drawing of a tree, with no axis and no matching object. */
export function Thumbnail({
  tree,
  width,
  height,
  shape = false,
  depth = false,
  numbers = false,
  scale = 1,
  label,
}: Props): ReactNode {
  const theme = useTheme();
  return useMemo(() => {
    const size = { width: width / scale, height: height / scale };
    const look = { theme, withAxis: false, withMatching: false, outline: false };
    const fades = { shape: Number(shape), depth: Number(depth), numbers: Number(numbers) };
    return (
      <SvgPicture
        scene={sceneOf(indexTree('weak', tree), { ...size, ...look, ...fades })}
        scale={scale}
        label={label}
      />
    );
  }, [tree, width, height, shape, depth, numbers, scale, label, theme]);
}
