import type { ReactNode } from 'react';
import { cancelTree } from '../../../store/stage/showTree.ts';
import { Busy } from '../../widgets/Busy.tsx';
import { useStage, useStageState } from '../useStage.ts';

/** How far the stage's next tree has got. */
export function Progress(): ReactNode {
  const stage = useStage();
  const coming = useStageState((state) => state.coming);
  return coming && <Busy label={coming.label} progress={coming.progress} onCancel={() => cancelTree(stage)} />;
}
