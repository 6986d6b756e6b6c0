import { Code, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Model } from '../../core/model.ts';
import type { Specimen } from '../../core/specimen.ts';
import { setOptions, useExplore } from '../../store/explore.ts';
import { Building } from '../controls/Building.tsx';
import { CommandButton } from '../controls/CommandButton.tsx';
import { useShortcuts } from '../controls/commands.ts';
import { Player } from '../player/Player.tsx';
import { playerCommands } from '../player/transport.ts';
import { Stage } from '../stage/Stage.tsx';
import { useViewpoint } from '../stage/useViewpoint.ts';
import { Algorithm } from './Algorithm.tsx';
import { Speed } from './Speed.tsx';
import { useFoundLeaf } from './useFoundLeaf.ts';
import { useLook } from './useLook.ts';
import { useTransport } from './useTransport.ts';

const INTRO: Record<Model, string> = {
  strong: 'A ranked tree records the order in which species split, and each one matches a permutation.',
  weak: 'A ranked tree records the order in which species split, and each one matches an ordered partition.',
};
const SHAPE_INTRO = 'With its levels forgotten, only the shape is left: a classical Schröder tree.';

/** The tree, its player and its algorithm: the part of Explore that changes with every step. */
export function Theatre({ specimen }: { specimen: Specimen }): ReactNode {
  const options = useExplore((state) => state.options);
  const fileName = useExplore(({ shown }) => (shown?.file?.text.typed ? undefined : shown?.file?.text.name));
  const transport = useTransport(specimen);
  const viewpoint = useViewpoint(specimen);
  const picked = useFoundLeaf(viewpoint);
  const look = useLook(specimen, transport);
  const { shape, algorithm } = options;
  const toggleAlgorithm = {
    label: `${algorithm ? 'Hide' : 'Show'} algorithm`,
    keys: ['a'],
    run: () => setOptions({ algorithm: !algorithm }),
  };
  useShortcuts([...Object.values(playerCommands(transport)), toggleAlgorithm]);
  return (
    <>
      <div className="theatre">
        <Stage
          {...{ specimen, viewpoint, picked, ...look }}
          intro={shape ? SHAPE_INTRO : (fileName ?? INTRO[specimen.model])}
        >
          <Building />
        </Stage>
        <section className="card" aria-label="The evolution">
          <Player specimen={specimen} transport={transport}>
            <Speed />
            <CommandButton command={toggleAlgorithm} icon={algorithm ? X : Code}>
              <span>{toggleAlgorithm.label}</span>
            </CommandButton>
          </Player>
        </section>
      </div>
      {algorithm && <Algorithm specimen={specimen} transport={transport} />}
    </>
  );
}
