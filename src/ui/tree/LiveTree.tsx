import { useLayoutEffect, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { openLink } from '../../store/stage/link.ts';
import { cancelTree } from '../../store/stage/showTree.ts';
import { createStage } from '../../store/stage/stage.ts';
import { KeyScope } from '../commands/KeyScope.tsx';
import { Progress } from './stage/Progress.tsx';
import { StageContext } from './useStage.ts';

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
