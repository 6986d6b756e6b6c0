import { Code, Hand as HandIcon } from 'lucide-react';
import { lazy, Suspense, useLayoutEffect, type ReactNode } from 'react';
import { MAX_EDITED_LEAVES } from '../../../core/indexed/edits.ts';
import { hasMatching, type IndexedTree } from '../../../core/indexed/indexedTree.ts';
import { isLarge } from '../../../core/indexed/sight.ts';
import {
  isHandsOn,
  playsBackwards,
  setOptions,
  setSight,
  switchesOf,
  useExplore,
  useLeavesDrawn,
} from '../../../store/explore.ts';
import { show } from '../../../store/showTree.ts';
import { selectedText } from '../../../text/handText.ts';
import { narrateMerger } from '../../../text/mergerText.ts';
import { WORDING } from '../../../text/models.ts';
import { narrate } from '../../../text/narration.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { useShortcuts } from '../../commands/commands.ts';
import { HandBar } from '../../tree/edit/HandBar.tsx';
import { useHand, type Keeper } from '../../tree/edit/useHand.ts';
import { Player } from '../../tree/player/Player.tsx';
import { playerCommands, reversed } from '../../tree/player/transport.ts';
import { useBeats } from '../../tree/player/useBeats.ts';
import { NextTreeProgress } from '../../tree/stage/NextTreeProgress.tsx';
import { Stage } from '../../tree/stage/Stage.tsx';
import { useViewpoint } from '../../tree/stage/useViewpoint.ts';
import { ASK, TOGGLE_PLOT } from './commands.ts';
import { Speed } from './Speed.tsx';
import { useFoundLeaf } from './useFoundLeaf.ts';
import { useTransport } from './useTransport.ts';

const Algorithm = lazy(() => import('./algorithm/Algorithm.tsx'));

const SHAPE_INTRO = 'With its levels forgotten, only the shape is left: a classical Schröder tree.';

const KEEPER: Keeper = {
  onChange: (edited) =>
    void show(
      { model: useExplore.getState().current!.model, source: { kind: 'given', ...edited } },
      { gesture: 'hand' },
    ),
  snapshot() {
    const { current, at } = useExplore.getState();
    return () => void show(current!, { gesture: 'hand' }, { at });
  },
};

interface Props {
  indexed: IndexedTree;
  /** What the top line says, if not what the tree is. */
  intro?: ReactNode;
  scale?: number;
  /** For a frame in another page, which has only the player and must not trap the wheel. */
  embedded?: boolean;
  /** Further buttons for the player's row. */
  children?: ReactNode;
}

/** The tree, its player and its algorithm: the part of Explore that changes with every step. */
export function TreeWithPlayer({ indexed, intro, scale, embedded, children }: Props): ReactNode {
  const options = useExplore((state) => state.options);
  const sight = useExplore((state) => state.sight);
  const { shape, algorithm, layout } = options;
  const handsOn = isHandsOn(options);
  const transport = useTransport(indexed);
  const { timeline, step, bias } = transport;
  const backwards = playsBackwards(options);
  const played = backwards ? reversed(transport) : transport;
  const scrolls = layout === 'right' && indexed.names !== undefined;
  const viewpoint = useViewpoint(indexed, {
    sight,
    setSight,
    direction: layout,
    scrolls: scrolls && step === timeline.steps,
  });
  const picked = useFoundLeaf(viewpoint);
  const hand = useHand(indexed, transport, KEEPER);
  const { beat, look } = useBeats(indexed, transport, handsOn ? hand.asking : undefined, shape || backwards);
  // Measuring a large tree at every step of its play would cost too much, so its summary stays that of the end.
  const drawn = look.step! < timeline.steps && !isLarge(indexed) ? timeline.leavesAt(look.step!) : undefined;
  useLayoutEffect(() => useLeavesDrawn.setState(drawn, true), [drawn]);
  const toggleAlgorithm = {
    label: `${algorithm ? 'Hide' : 'Show'} algorithm`,
    keys: ['a'],
    run: () => setOptions({ algorithm: !algorithm }),
  };
  useShortcuts([...Object.values(playerCommands(played)), ...(embedded ? [] : [toggleAlgorithm, ASK])]);
  const remark = !handsOn ? undefined : hand.refusal ? (
    <p role="alert">{hand.refusal}</p>
  ) : hand.selected ? (
    <p>{selectedText(indexed, hand.selected)}</p>
  ) : hand.asking ? undefined : (
    <p>This tree is too large to grow by hand. The limit is {MAX_EDITED_LEAVES} leaves.</p>
  );
  const topLine = viewpoint.leftOut ? (
    <>
      {intro && <>{intro} · </>}
      {viewpoint.leftOut}
    </>
  ) : (
    (intro ?? WORDING[indexed.model].intro)
  );
  return (
    <>
      <div className="tree-column">
        <Stage
          {...{ indexed, viewpoint, picked, scale, lens: options.lens, ...switchesOf(indexed, options), ...look }}
          {...(backwards && { lightStep: false })}
          {...(handsOn && { ...hand.figure, pointed: hand.selected })}
          intro={shape ? SHAPE_INTRO : topLine}
          wheel={embedded ? undefined : scrolls ? 'pan' : 'zoom'}
          onPlot={TOGGLE_PLOT.run}
        >
          <NextTreeProgress />
        </Stage>
        <section className="card" aria-label="The evolution">
          <Player
            transport={played}
            narration={
              backwards
                ? narrateMerger({ indexed, timeline, step }, shape)
                : narrate({ indexed, timeline, step, bias }, beat, shape)
            }
            passing={beat === 'offer' || beat === 'choose'}
            remark={remark}
            below={handsOn && <HandBar hand={hand} />}
          >
            {!embedded && (
              <>
                <Speed />
                <CommandButton command={ASK} icon={HandIcon} className="worded" pressed={handsOn}>
                  <span>Ask</span>
                </CommandButton>
                <CommandButton command={toggleAlgorithm} icon={Code} className={algorithm ? 'worded lit' : 'worded'}>
                  <span>Algorithm</span>
                </CommandButton>
              </>
            )}
            {children}
          </Player>
        </section>
      </div>
      <Suspense fallback={<div className="algorithm" />}>
        {algorithm && !embedded && hasMatching(indexed) && (
          <Algorithm of={{ indexed, timeline, step, bias }} beat={beat} />
        )}
      </Suspense>
    </>
  );
}
