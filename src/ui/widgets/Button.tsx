import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

interface Props extends ComponentProps<'button'> {
  /** Whether it is the main thing to press. */
  primary?: boolean;
  icon?: LucideIcon;
}

export function Button({ primary, icon: Icon, className = '', children, ...button }: Props): ReactNode {
  return (
    <button type="button" className={`button ${primary ? 'primary' : ''} ${className}`} {...button}>
      {Icon && <Icon size={16} aria-hidden />}
      {children}
    </button>
  );
}

/** A button that looks like a link. */
export function TextButton({ className = '', ...button }: ComponentProps<'button'>): ReactNode {
  return <button type="button" className={`text-button ${className}`} {...button} />;
}
