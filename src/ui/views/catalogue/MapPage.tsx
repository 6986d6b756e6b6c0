import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { neighboursOf, type Cell, type Face } from '../../../core/catalogue/polytope.ts';
import { leafCount } from '../../../core/tree/tree.ts';
import { mapFigure, useMap, type ShownMap } from '../../../figures/map/map.tsx';
import { cellName, census, description, isWeakOnly, mapTitle, partName } from '../../../figures/map/mapWords.ts';
import { rankLink } from '../../../formats/links/exploreLink.ts';
import { ANGLE_LIMITS, MAP_LINK, MAP_SIZES, type MapState } from '../../../formats/links/proofLinks.ts';
import { CommandButton } from '../../commands.tsx';
import { PageFigure } from '../../figures/FigureCard.tsx';
import { useChange } from '../../hooks/usePane.ts';
import { LiveTree } from '../../tree/LiveTree.tsx';
import { Figure } from '../../tree/stage/Figure.tsx';
import { Thumbnail } from '../../tree/stage/Thumbnail.tsx';
import { Button, LinkButton } from '../../widgets/Button.tsx';
import { Segmented, ShapeSwitch } from '../../widgets/Segmented.tsx';
import { Chosen, Lead } from './frame.tsx';
import styles from './catalogue.module.css';

const SIZES = [
  [4, '4 leaves'],
  [5, '5 leaves'],
] as const;

const ANGLES = [
  ['turn', 'Turn'],
  ['tilt', 'Tilt'],
] as const;

/** The picked part of the map as a tree, with the parts that touch it. */
function Picked({ map, shapeOnly }: { map: ShownMap; shapeOnly: boolean }): ReactNode {
  const { cells, picked: cell, face } = map;
  const heading = useRef<HTMLHeadingElement>(null);
  const { below, above } = neighboursOf(cells, cell);
  const histories = cell.faces.length > 1 ? cell.faces.map((one) => ({ dimension: one.dimension, faces: [one] })) : [];
  const link = rankLink('weak', leafCount(face.tree), BigInt(face.rank), { shape: shapeOnly });
  const reveal = (other: Face, shape: boolean): void => {
    map.reveal(other, shape);
    // The button that was pressed is about to go, and the keyboard would lose its place.
    heading.current!.focus({ preventScroll: true });
  };
  const list = (title: string, others: Cell[], shape: boolean): ReactNode =>
    others.length > 0 && (
      <div role="group" aria-label={title} className="stack">
        <h3 className="label">{title}</h3>
        <div className="row wrap">
          {others.map((other) => (
            <Button
              key={other.faces[0].rank}
              className={styles.neighbour}
              aria-label={cellName(other)}
              data-weak-only={isWeakOnly(other.faces[0]) || undefined}
              onClick={() => reveal(other.faces[0], shape)}
            >
              <Thumbnail tree={other.faces[0].tree} width={60} height={50} scale={0.6} shape={shape} />
            </Button>
          ))}
        </div>
      </div>
    );
  return (
    <section className={`card stack ${styles.picked}`} aria-label="Picked part">
      <div className={styles.lead}>
        <h2 ref={heading} tabIndex={-1}>
          This {partName(cell)}
        </h2>
        <p role="status">{description(cell, shapeOnly)}</p>
      </div>
      <div className={styles.pickedTree}>
        <LiveTree link={link}>
          <Figure plain />
        </LiveTree>
      </div>
      <LinkButton href={link}>Open in Explore</LinkButton>
      {list('Its histories', histories, false)}
      {list(`Bounded by these, with one ${shapeOnly ? 'node' : 'level'} more`, below, shapeOnly)}
      {list(`Part of these, with one ${shapeOnly ? 'node' : 'level'} fewer`, above, shapeOnly)}
    </section>
  );
}

export function MapPage({ state }: { state: MapState }): ReactNode {
  const { n, shape } = state;
  const change = useChange(MAP_LINK, state);
  const map = useMap(state, shape, change);
  const { cells, face, move } = map;
  const key = shape
    ? 'The histories of each shape have merged, and the dashed parts are gone.'
    : 'A vertex has the most levels, an edge one fewer. Dashes mean not strong.';
  return (
    <>
      <div className={`row wrap unprinted ${styles.controls}`}>
        <Segmented<number>
          label="Leaves"
          value={n}
          choices={SIZES}
          onChange={(size) => size !== n && change({ n: size, rank: undefined, follow: undefined })}
        />
        <ShapeSwitch
          value={shape ? 'shape' : 'time'}
          without="depth"
          onChange={(to) => change({ shape: to === 'shape' })}
        />
      </div>
      <Chosen sizes={MAP_SIZES} />
      <div className={`${styles.body} ${styles.map}`}>
        <section className="card stack">
          <Lead title={mapTitle(n, cells, shape)}>
            It has {census(cells)}. {key}
          </Lead>
          <PageFigure figure={mapFigure} state={state} />
          <div className={`row wrap ${styles.mapFoot}`}>
            <CommandButton icon={ChevronLeft} command={{ label: 'Previous part', run: () => move(-1) }} />
            <CommandButton icon={ChevronRight} command={{ label: 'Next part', run: () => move(1) }} />
            {n === 5 && <Thumbnail tree={face.tree} width={84} height={64} scale={0.75} shape={shape} />}
            <span className="hint">Pick any vertex, edge or face.{n === 5 && ' Drag to turn.'}</span>
            {n === 5 && (
              <div className={`row ${styles.angles}`}>
                {ANGLES.map(([angle, label]) => (
                  <label key={angle} className="row label">
                    {label}
                    <input
                      type="range"
                      min={-ANGLE_LIMITS[angle]}
                      max={ANGLE_LIMITS[angle]}
                      step={5}
                      value={state[angle]}
                      onChange={({ target }) => change({ [angle]: target.valueAsNumber }, 'replace')}
                    />
                  </label>
                ))}
              </div>
            )}
          </div>
        </section>
        <Picked map={map} shapeOnly={shape} />
      </div>
    </>
  );
}
