import type { RankedTree } from '../../core/tree/tree.ts';
import { clamp } from '../../drawing/arithmetic.ts';
import { EQUATIONS_LINK } from '../../formats/links/proofLinks.ts';
import { Room } from '../../ui/parts/Marks.tsx';
import { shownFrom } from '../../ui/parts/steps.ts';
import { Thumbnail } from '../../ui/tree/stage/Thumbnail.tsx';
import { defineFigure } from '../figure.ts';
import styles from './equations.module.css';

const TREE: RankedTree = { gaps: Uint32Array.of(4, 2, 6, 1, 5, 5, 3) };

const DRAWINGS = [
  { shape: true, caption: 'A shape says who is related to whom.' },
  { depth: true, caption: 'Labels say which split came first.' },
  { caption: 'Each node on its own level: a chronology.' },
];

/** One tree without and with the order of its splits. */
export const chronologyFigure = defineFigure({
  link: EQUATIONS_LINK,
  part: 'chronology',
  title: () => 'One tree, without and with its chronology',
  steps: () => DRAWINGS.length - 1,
  Picture: ({ step }) => (
    <div className={styles.chronology}>
      {DRAWINGS.map(({ caption, ...look }, i) => (
        <figure key={caption} style={shownFrom(i, step)}>
          <Room>
            {(size) => <Thumbnail tree={TREE} {...size} {...look} scale={clamp(size.width / 180, 0.7, 1.3)} />}
          </Room>
          <figcaption className="serif">{caption}</figcaption>
        </figure>
      ))}
    </div>
  ),
});
