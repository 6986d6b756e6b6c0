import type { ReactNode } from 'react';
import type { RankedTree } from '../../core/tree/tree.ts';
import { clamp } from '../../drawing/arithmetic.ts';
import { Room } from '../parts/Room.tsx';
import { shownFrom } from '../parts/steps.ts';
import { Thumbnail } from '../tree/stage/Thumbnail.tsx';
import './specification.css';

const TREE: RankedTree = { gaps: Uint32Array.of(4, 2, 6, 1, 5, 5, 3) };

export const DRAWINGS = [
  { shape: true, caption: 'A shape says who is related to whom.' },
  { depth: true, caption: 'Labels say which split came first.' },
  { caption: 'Each node on its own level: a chronology.' },
];

/** One tree without and with the order of its splits. */
export function Chronology({ step }: { step?: number }): ReactNode {
  return (
    <div className="chronology">
      {DRAWINGS.map(({ caption, ...look }, i) => (
        <figure key={caption} style={shownFrom(i, step)}>
          <Room>
            {(size) => <Thumbnail tree={TREE} {...size} {...look} scale={clamp(size.width / 180, 0.7, 1.3)} />}
          </Room>
          <figcaption className="serif">{caption}</figcaption>
        </figure>
      ))}
    </div>
  );
}
