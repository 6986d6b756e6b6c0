import { useLayoutEffect, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { openLink } from '../../store/stage/link.ts';
import { cancelTree } from '../../store/stage/showTree.ts';
import { createStage } from '../../store/stage/stage.ts';
import { KeyScope } from '../commands.tsx';
import { LensLine } from './lens/LensLine.tsx';
import { Player } from './player/Player.tsx';
import { Figure } from './stage/Figure.tsx';
import { Progress } from './stage/Progress.tsx';
import { StageContext } from './useStage.ts';
import playerStyles from './player/player.module.css';
import lensStyles from './lens/lens.module.css';

interface Props {
  /** A link to Explore: the tree, its step and its options. */
  link: string;
  /** The parts to show it with, such as a `Figure` and a `Player`. */
  children: ReactNode;
}

/** A tree with a stage of its own. Its keys work while it is the one that was last touched. */
export function LiveTree({ link, children }: Props): ReactNode {
  const [stage] = useState(createStage);
  useLayoutEffect(() => {
    openLink(stage, link);
    return () => {
      stage.setState({ playing: false });
      cancelTree(stage);
    };
  }, [stage, link]);
  const ready = useStore(stage, ({ current }) => current !== undefined);
  return (
    <StageContext value={stage}>
      <KeyScope>{ready ? children : <Progress />}</KeyScope>
    </StageContext>
  );
}

/** A tree with its own player, which waits to be started. The figure's height is the CSS variable `--figure`. */
export function Evolution({ link }: { link: string }): ReactNode {
  return (
    <div className={playerStyles.evolution}>
      <LiveTree link={link}>
        <div className={playerStyles.tree}>
          <Figure />
        </div>
        <Player />
      </LiveTree>
    </div>
  );
}

/** A tree under its link's lens, with the lens's sentence. The figure's height is the CSS variable `--figure`. */
export function LensFigure({ link, children }: { link: string; children?: ReactNode }): ReactNode {
  return (
    <div className={lensStyles.figure}>
      <LiveTree link={link}>
        <Figure scale={1} />
        <LensLine />
        {children}
      </LiveTree>
    </div>
  );
}
