import type { HTMLAttributes, ReactNode } from 'react';

/** Says why something was refused. A screen reader announces it at once. */
export function Refusal({ className = '', ...paragraph }: HTMLAttributes<HTMLParagraphElement>): ReactNode {
  return <p {...paragraph} className={`refusal ${className}`} role="alert" />;
}
