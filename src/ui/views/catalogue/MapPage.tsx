import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { cellsOf, facesOf, type Cell, type Face } from '../../../core/catalogue/polytope.ts';
import { attitudeFor, isInFront } from '../../../drawing/polytope.ts';
import { sheet, words } from '../../../drawing/sheet.ts';
import type { HistoryEntry } from '../../../formats/links/link.ts';
import { ANGLE_LIMITS, mapLink, type MapState } from '../../../formats/links/mapLink.ts';
import { fileName } from '../../../text/numbers.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { usePane, usePart, useSteps } from '../../hooks/usePane.ts';
import { Exportable } from '../../parts/Exportable.tsx';
import { Part } from '../../parts/Part.tsx';
import { Thumbnail } from '../../tree/stage/Thumbnail.tsx';
import { Segmented } from '../../widgets/Segmented.tsx';
import { ShapeSwitch } from '../../widgets/ShapeSwitch.tsx';
import { mapPicture, mapSize } from './mapPicture.ts';
import { census, polytopeName } from './mapWords.ts';
import { Picked } from './Picked.tsx';
import { Polytope } from './Polytope.tsx';
import './map.css';

const SIZES = [
  [4, '4 leaves'],
  [5, '5 leaves'],
] as const;

const ANGLES = [
  ['turn', 'Turn'],
  ['tilt', 'Tilt'],
] as const;

export function MapPage({ state, chosen }: { state: MapState; chosen: ReactNode }): ReactNode {
  const { n, rank } = state;
  const { record } = usePane();
  const part = usePart('catalogue/map');
  // A clicker folds the map into shapes, or unfolds one that starts so.
  const shape = state.shape !== (useSteps(1) === 1);
  const faces = useMemo(() => facesOf(n), [n]);
  const cells = useMemo(() => cellsOf(faces, shape), [faces, shape]);
  const picked = cells.find((cell) => cell.faces.includes(faces[rank]))!;
  // The solid follows a hand at once, but glides when it turns by itself.
  const [byHand, setByHand] = useState(false);
  const change = (changes: Partial<MapState>, entry: HistoryEntry): void => {
    setByHand(entry === 'replace' && changes.rank === undefined);
    const follow = changes.rank === undefined ? state.follow : undefined;
    record(mapLink({ ...state, example: state.example && changes.rank === undefined, ...changes, follow }), entry);
  };
  const reveal = (face: Face, shapeOnly: boolean = state.shape): void =>
    change(
      { rank: face.rank, shape: shapeOnly, ...(isInFront(faces, face, state) ? {} : attitudeFor(face)) },
      'replace',
    );
  const step = (by: number): void => reveal(cells.at((cells.indexOf(picked) + by) % cells.length)!.faces[0]);
  const pick = (cell: Cell): void => change({ rank: cell.faces[0].rank }, 'replace');
  const title = `The ${cells.length} ${shape ? 'shapes' : 'weak trees'} with ${n} leaves make ${shape && n === 5 ? 'an' : 'a'} ${polytopeName(n, shape)}`;
  const stage = (
    <section className="card map-stage">
      <div className="catalogue-lead">
        <h2>{title}</h2>
        <p>
          It has {census(cells)}.{' '}
          <span className="page-only">
            {shape
              ? 'The histories of each shape have merged, and the dashed parts are gone.'
              : 'A vertex has the most levels, an edge one fewer. Dashes mean not strong.'}
          </span>
        </p>
        {part && <Thumbnail tree={faces[rank].tree} width={190} height={160} scale={1.3} shape={shape} />}
      </div>
      <Polytope
        key={n}
        faces={faces}
        cells={cells}
        picked={picked}
        state={{ ...state, shape }}
        byHand={byHand}
        onPick={pick}
        onStep={step}
        onTurn={(attitude) => change(attitude, 'replace')}
      />
      <div className="row wrap map-foot page-only">
        <CommandButton icon={ChevronLeft} command={{ label: 'Previous part', run: () => step(-1) }} />
        <CommandButton icon={ChevronRight} command={{ label: 'Next part', run: () => step(1) }} />
        {n === 5 && <Thumbnail tree={faces[rank].tree} width={84} height={64} scale={0.75} shape={shape} />}
        <span className="hint">Pick any vertex, edge or face.{n === 5 && ' Drag to turn.'}</span>
        {n === 5 && (
          <div className="row map-angles">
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
      <Exportable
        title={title}
        file={fileName('map', n, shape ? 'shapes' : 'trees')}
        caution="The picked part is marked, and its card is left out."
        draw={(width) =>
          sheet(title, width, (room) => [
            mapPicture({ faces, cells, picked }, { ...state, shape: Number(shape) }, mapSize(n, room), 'light'),
            words(shape ? '' : 'Dashes mean not strong.', room),
          ])
        }
      />
    </section>
  );
  if (part) return <Part name={part}>{stage}</Part>;
  return (
    <>
      <div className="catalogue-controls">
        <Segmented<number>
          label="Leaves"
          value={n}
          choices={SIZES}
          onChange={(size) => size !== n && change({ n: size, rank: 0, example: true }, 'push')}
        />
        <ShapeSwitch
          value={shape ? 'shape' : 'time'}
          without="depth"
          onChange={(to) => change({ shape: to === 'shape' }, 'push')}
        />
      </div>
      {chosen}
      <div className="catalogue-body map">
        {stage}
        <Picked cells={cells} cell={picked} face={faces[rank]} shapeOnly={shape} onReveal={reveal} />
      </div>
    </>
  );
}
