import { Code, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { IndexedTree } from '../../../core/indexed/indexedTree.ts';
import type { Model } from '../../../core/models/model.ts';
import { setOptions, useExplore } from '../../../store/explore.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { useShortcuts } from '../../commands/commands.ts';
import { Player } from '../../tree/player/Player.tsx';
import { playerCommands } from '../../tree/player/transport.ts';
import { NextTreeProgress } from '../../tree/stage/NextTreeProgress.tsx';
import { Stage } from '../../tree/stage/Stage.tsx';
import { useViewpoint } from '../../tree/stage/useViewpoint.ts';
import { Algorithm } from './algorithm/Algorithm.tsx';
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
export function TreeWithPlayer({ indexed }: { indexed: IndexedTree }): ReactNode {
  const options = useExplore((state) => state.options);
  const fileName = useExplore(({ current }) => (current?.file?.text.typed ? undefined : current?.file?.text.name));
  const transport = useTransport(indexed);
  const viewpoint = useViewpoint(indexed);
  const picked = useFoundLeaf(viewpoint);
  const look = useLook(indexed, transport);
  const { shape, algorithm } = options;
  const toggleAlgorithm = {
    label: `${algorithm ? 'Hide' : 'Show'} algorithm`,
    keys: ['a'],
    run: () => setOptions({ algorithm: !algorithm }),
  };
  useShortcuts([...Object.values(playerCommands(transport)), toggleAlgorithm]);
  return (
    <>
      <div className="tree-column">
        <Stage
          {...{ indexed, viewpoint, picked, ...look }}
          intro={shape ? SHAPE_INTRO : (fileName ?? INTRO[indexed.model])}
        >
          <NextTreeProgress />
        </Stage>
        <section className="card" aria-label="The evolution">
          <Player indexed={indexed} transport={transport}>
            <Speed />
            <CommandButton command={toggleAlgorithm} icon={algorithm ? X : Code}>
              <span>{toggleAlgorithm.label}</span>
            </CommandButton>
          </Player>
        </section>
      </div>
      {algorithm && <Algorithm indexed={indexed} transport={transport} />}
    </>
  );
}
