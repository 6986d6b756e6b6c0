import { clsx } from 'clsx';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import styles from './Button.module.css';

export interface ButtonLook {
  /** Whether it is the main thing to press. */
  primary?: boolean;
  small?: boolean;
  /** Without a frame until it is pointed at. */
  bare?: boolean;
  /** Looks pressed, for a button whose name already says that it is on. */
  lit?: boolean;
  /** With no children, the button is a square round its icon. */
  icon?: LucideIcon;
  className?: string;
  children?: ReactNode;
}

/** The props of an element that looks like a button, from those that include its look. */
export function asButton<Props>({ primary, small, bare, lit, icon: Icon, ...props }: Props & ButtonLook): Props {
  const { className, children } = props;
  return {
    ...(props as Props),
    className: clsx(
      styles.button,
      { [styles.primary]: primary, [styles.small]: small, [styles.bare]: bare, [styles.lit]: lit },
      Icon && !children && styles.square,
      className,
    ),
    children: (
      <>
        {Icon && <Icon size={16} aria-hidden />}
        {children}
      </>
    ),
  };
}

export function Button(props: ComponentProps<'button'> & ButtonLook): ReactNode {
  return <button type="button" {...asButton<ComponentProps<'button'>>(props)} />;
}

/** A link that looks like a button. */
export function LinkButton(props: ComponentProps<'a'> & ButtonLook): ReactNode {
  return <a {...asButton<ComponentProps<'a'>>(props)} />;
}

/** A button that looks like a link. */
export function TextButton({ className, ...button }: ComponentProps<'button'>): ReactNode {
  return <button type="button" className={clsx(styles.text, className)} {...button} />;
}
