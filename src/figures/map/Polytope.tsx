import { useId, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { createStore, useStore } from 'zustand';
import type { Picture } from '../../drawing/marks.ts';
import type { Pose } from '../../drawing/polytope.ts';
import { forARoom } from '../../drawing/sheet.ts';
import type { Change } from '../../formats/links/paramTable.ts';
import type { MapState } from '../../formats/links/proofLinks.ts';
import { useTheme } from '../../store/theme.ts';
import { useSize } from '../../ui/hooks/useSize.ts';
import { Mover, valuesAt } from '../../ui/tree/stage/mover.ts';
import { SvgPicture } from '../../ui/tree/stage/Picture.tsx';
import { backToFront, isCellInFront, layOutMap, mapPicture, type MapFace, type MapParts } from './mapPicture.ts';
import { cellName, polytopeName } from './mapWords.ts';
import { useDragTurn } from './useDragTurn.ts';
import styles from './map.module.css';

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };
/** An edge or a vertex can be picked this many pixels away, which is enough for a finger. */
const REACH = 10;
const [MORPH_MS, TURN_MS] = [1200, 500];

interface Props extends MapParts {
  state: MapState;
  change: Change<MapState>;
  /** Picks the next or the previous part. */
  move(by: number): void;
}

/** The unseen shapes, over the picture, where a press picks a face. */
function Reach({ face, corners, centre, tile }: MapFace): ReactNode {
  const points = corners.map(({ x, y }) => `${x},${y}`).join(' ');
  const topLeft = tile && { x: tile.x - tile.width / 2, y: tile.y - tile.height / 2 };
  return (
    <>
      {face.dimension === 0 && <circle cx={centre.x} cy={centre.y} r={REACH + 4} />}
      {face.dimension === 1 && <polyline points={points} strokeWidth={2 * REACH} />}
      {face.dimension === 2 && <polygon points={points} />}
      {tile && <rect {...topLeft} width={tile.width} height={tile.height} rx={tile.radius} />}
    </>
  );
}

export function Polytope({ faces, cells, picked, state, change, move }: Props): ReactNode {
  const [mover] = useState(() => new Mover<Pose>());
  // A store shows the picture at rest in the very frame that removes the canvas, where React's state could come later.
  const [still] = useState(() => createStore<Picture | undefined>(() => undefined));
  const picture = useStore(still);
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
    const { tracks } = mover;
    const dragged = byHand && tracks && (tracks.turn.to !== turn || tracks.tilt.to !== tilt);
    const ms = byHand ? 0 : TURN_MS;
    const onSlide = host.current!.closest('[data-fitted]');
    const draw = (pose: Pose, lowDetail: boolean): Picture => {
      const picture = { ...mapPicture({ faces, cells, picked }, pose, size, theme), lowDetail };
      return onSlide ? forARoom(picture) : picture;
    };
    mover.moveTo(
      { shape: { to: shape, ms: MORPH_MS }, turn: { to: turn, ms }, tilt: { to: tilt, ms } },
      { host: host.current!, scale: 1, draw, mount: (picture) => still.setState(picture, true) },
      { dragged },
    );
    return () => mover.stop();
  }, [mover, still, faces, cells, picked, shape, turn, tilt, size, theme]);

  const drag = useDragTurn(() => valuesAt(mover.tracks!, performance.now()), change);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!STEPS[event.key] || event.altKey || event.metaKey) return;
    event.preventDefault();
    move(STEPS[event.key]);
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
                onClick={() => change({ rank: BigInt(rank), follow: undefined }, 'replace')}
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
