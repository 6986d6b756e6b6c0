import { useState, type ReactNode } from 'react';
import { ScopeContext, touchScope } from './commands.ts';

/** Of several on a page, only the one that was last pressed or focused hears the keys. */
export function KeyScope({ children }: { children: ReactNode }): ReactNode {
  const [scope] = useState({});
  const touch = (): void => touchScope(scope);
  return (
    <div className="contents" onPointerDownCapture={touch} onFocusCapture={touch}>
      <ScopeContext value={scope}>{children}</ScopeContext>
    </div>
  );
}
