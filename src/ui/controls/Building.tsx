import type { ReactNode } from 'react';
import { useExplore } from '../../store/explore.ts';
import { cancelTree } from '../../store/showTree.ts';
import { Busy } from './Busy.tsx';

export function Building(): ReactNode {
  const coming = useExplore((state) => state.coming);
  return coming && <Busy label={coming.label} progress={coming.progress} onCancel={cancelTree} />;
}
