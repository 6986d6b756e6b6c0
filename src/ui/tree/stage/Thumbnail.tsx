import { useMemo, useRef, type ReactNode } from 'react';
import { unrank } from '../../../core/models/model.ts';
import type { RankedTree } from '../../../core/tree/tree.ts';
import type { Size } from '../../../drawing/marks.ts';
import { bareTree, treeInBox } from '../../../drawing/sheet.ts';
import type { Place } from '../../../formats/links/catalogueLink.ts';
import { useTheme } from '../../../store/theme.ts';
import { describeNodes } from '../../../text/letteredNodes.ts';
import { useSize } from '../../hooks/useSize.ts';
import { SvgPicture } from './Picture.tsx';
import styles from '../../question/Sketch.module.css';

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
export function Thumbnail({ tree, width, height, shape, depth, numbers, scale = 1, label }: Props): ReactNode {
  const theme = useTheme();
  return useMemo(() => {
    const fades = { shape: shape ? 1 : 0, depth: depth ? 1 : 0, numbers: numbers ? 1 : 0 };
    const scene = bareTree(tree, { width: width / scale, height: height / scale, theme, ...fades });
    return <SvgPicture scene={scene} scale={scale} label={label} />;
  }, [tree, width, height, shape, depth, numbers, scale, label, theme]);
}

/** A small still drawing of the tree of a rank. */
export function RankThumbnail({ model, n, rank, ...size }: Required<Place> & Size): ReactNode {
  return <SvgPicture scene={treeInBox(unrank(model, n, rank), size, useTheme())} />;
}

interface SketchProps {
  tree: RankedTree;
  /** Hides it from screen readers. */
  silent?: boolean;
  numbers?: boolean;
}

/** A thumbnail that fills the box its styles give it. */
export function Sketch({ tree, silent, numbers }: SketchProps): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  const size = useSize(ref);
  const label = silent ? undefined : describeNodes(tree, false).join(' ');
  return (
    <span ref={ref} className={styles.sketch}>
      {size && <Thumbnail tree={tree} {...size} numbers={numbers} label={label} />}
    </span>
  );
}
