import { useId, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Cell } from '../../core/catalogue/polytope.ts';
import type { Attitude } from '../../drawing/polytope.ts';
import type { MapState } from '../../formats/links/mapLink.ts';
import { forARoom } from '../../drawing/sheet.ts';
import { useTheme } from '../../store/theme.ts';
import { useSize } from '../../ui/hooks/useSize.ts';
import { SvgPicture } from '../../ui/tree/stage/Picture.tsx';
import { backToFront, isCellInFront, layOutMap, type MapFace } from './mapLayout.ts';
import { createMapPainter } from './mapPainter.ts';
import { mapPicture, type MapParts } from './mapPicture.ts';
import { cellName, polytopeName } from './mapWords.ts';
import { useDragTurn } from './useDragTurn.ts';
import styles from './map.module.css';

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };
/** An edge or a vertex can be picked this many pixels away, which is enough for a finger. */
const REACH = 10;

interface Props extends MapParts {
  state: MapState;
  onPick(cell: Cell): void;
  onStep(by: number): void;
  onTurn(attitude: Attitude): void;
}

/** The unseen shapes, over the picture, where a press picks a face. */
function Reach({ face, corners, centre, tile }: MapFace): ReactNode {
  const points = corners.map(({ x, y }) => `${x},${y}`).join(' ');
  return (
    <>
      {face.dimension === 0 && <circle cx={centre.x} cy={centre.y} r={REACH + 4} />}
      {face.dimension === 1 && <polyline points={points} strokeWidth={2 * REACH} />}
      {face.dimension === 2 && <polygon points={points} />}
      {tile && (
        <rect
          x={tile.x - tile.width / 2}
          y={tile.y - tile.height / 2}
          width={tile.width}
          height={tile.height}
          rx={tile.radius}
        />
      )}
    </>
  );
}

export function Polytope({ faces, cells, picked, state, onPick, onStep, onTurn }: Props): ReactNode {
  const [painter] = useState(createMapPainter);
  const picture = useStore(painter.still);
  const host = useRef<HTMLDivElement>(null);
  const size = useSize(host);
  const theme = useTheme();
  const id = useId();
  const { n, turn, tilt } = state;
  const shape = Number(state.shape);
  const lastPicked = useRef(picked);
  useLayoutEffect(() => {
    if (!size) return;
    // The solid follows a hand at once, but glides when it turns to show a newly picked part.
    const byHand = lastPicked.current === picked;
    lastPicked.current = picked;
    const parts = { faces, cells, picked };
    const onSlide = host.current!.closest('[data-fitted]');
    return painter.show(host.current!, { shape, turn, tilt }, byHand, (pose) => {
      const picture = mapPicture(parts, pose, size, theme);
      return onSlide ? forARoom(picture) : picture;
    });
  }, [painter, faces, cells, picked, shape, turn, tilt, size, theme]);

  const drag = useDragTurn(painter.pose, onTurn);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!STEPS[event.key] || event.altKey || event.metaKey) return;
    event.preventDefault();
    onStep(STEPS[event.key]);
  };
  const placed = size && layOutMap(faces, size, { shape, turn, tilt });
  return (
    <div className={styles.box} data-testid="map">
      <div ref={host} className={styles.painted}>
        {picture && <SvgPicture scene={picture} />}
      </div>
      {placed && (
        <svg
          {...size}
          {...(n === 5 && drag)}
          data-solid={n === 5 || undefined}
          role="listbox"
          tabIndex={0}
          aria-label={`Parts of the ${polytopeName(n, state.shape)}`}
          aria-activedescendant={`${id}-${picked.faces[0].rank}`}
          onKeyDown={onKeyDown}
        >
          {backToFront(cells, placed).map((cell) => {
            const { rank } = cell.faces[0];
            return (
              <g
                key={rank}
                id={`${id}-${rank}`}
                role="option"
                aria-label={cellName(cell)}
                aria-selected={cell === picked}
                data-behind={!isCellInFront(cell, placed) || undefined}
                onClick={() => onPick(cell)}
              >
                <Reach {...placed[rank]} />
              </g>
            );
          })}
        </svg>
      )}
    </div>
  );
}
