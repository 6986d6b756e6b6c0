import type { ReactNode } from 'react';
import { TwoBeforeOneError } from '../../../core/strong/mapM.ts';
import { messageOf } from '../../../text/failure.ts';
import { TextButton } from '../../widgets/Button.tsx';
import { Refusal } from '../../widgets/Refusal.tsx';

/** Why a text gave no tree. Where a small change would give one, it offers the changed text. */
export function TextRefusal({ error, onMend }: { error: unknown; onMend(text: string): void }): ReactNode {
  return (
    <Refusal>
      {messageOf(error)}{' '}
      {error instanceof TwoBeforeOneError && (
        <TextButton onClick={() => onMend(error.swapped.join(' '))}>Swap 1 and 2</TextButton>
      )}
    </Refusal>
  );
}
