import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { cancelTree } from '../../../store/stage/showTree.ts';
import { Busy } from '../../widgets/Busy.tsx';
import { useStage, useStageState } from '../useStage.ts';

/** How far the stage's next tree has got. */
export function Progress(): ReactNode {
  const stage = useStage();
  const coming = useStageState((state) => state.coming);
  const progress = useStore(stage.task, (task) => task.progress);
  return coming && <Busy floating label={coming.label} progress={progress} onCancel={() => cancelTree(stage)} />;
}
