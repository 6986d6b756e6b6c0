import type { ReactNode } from 'react';
import { useExplore } from '../../../store/explore.ts';
import { cancelTree } from '../../../store/showTree.ts';
import { Busy } from '../../widgets/Busy.tsx';

export function NextTreeProgress(): ReactNode {
  const coming = useExplore((state) => state.coming);
  return coming && <Busy label={coming.label} progress={coming.progress} onCancel={cancelTree} />;
}
