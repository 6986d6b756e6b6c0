import { ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { mapFigure, useMap } from '../../../figures/map/map.tsx';
import { census, mapTitle } from '../../../figures/map/mapWords.ts';
import { ANGLE_LIMITS, MAP_LINK, type MapState } from '../../../formats/links/mapLink.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { PageFigure } from '../../figures/FigureCard.tsx';
import { useChange } from '../../hooks/usePane.ts';
import { Thumbnail } from '../../tree/stage/Thumbnail.tsx';
import { Segmented } from '../../widgets/Segmented.tsx';
import { ShapeSwitch } from '../../widgets/ShapeSwitch.tsx';
import { Lead } from './Lead.tsx';
import { Picked } from './Picked.tsx';
import styles from './catalogue.module.css';

const SIZES = [
  [4, '4 leaves'],
  [5, '5 leaves'],
] as const;

const ANGLES = [
  ['turn', 'Turn'],
  ['tilt', 'Tilt'],
] as const;

export function MapPage({ state, chosen }: { state: MapState; chosen: ReactNode }): ReactNode {
  const { n, shape } = state;
  const change = useChange(MAP_LINK, state);
  const { cells, picked, face, reveal, move } = useMap(state, shape, change);
  const key = shape
    ? 'The histories of each shape have merged, and the dashed parts are gone.'
    : 'A vertex has the most levels, an edge one fewer. Dashes mean not strong.';
  return (
    <>
      <div className={styles.controls}>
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
      {chosen}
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
        <Picked cells={cells} cell={picked} face={face} shapeOnly={shape} onReveal={reveal} />
      </div>
    </>
  );
}
