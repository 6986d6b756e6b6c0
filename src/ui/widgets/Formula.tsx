import { useLayoutEffect, useRef, type ReactNode } from 'react';
import temml from 'temml';
import 'temml/dist/Temml-Local.css';
import styles from './formula.module.css';

const faults = new Map<string, string | undefined>();

/** Why some TeX cannot be set, if it cannot. */
export function formulaFault(tex: string): string | undefined {
  if (faults.has(tex)) return faults.get(tex);
  try {
    temml.renderToString(tex, { throwOnError: true });
    faults.set(tex, undefined);
  } catch (error) {
    faults.set(
      tex,
      (error as Error).message.replace(/^ParseError:\s*| at (position \d+|end of input):[^]*/g, '').trim(),
    );
  }
  return faults.get(tex);
}

/** TeX as MathML. It is set inline, so that a long formula breaks at its signs on a narrow screen. */
export function Formula({ tex }: { tex: string }): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    temml.render(tex, ref.current!, { wrap: 'tex', throwOnError: true });
    // Chromium spaces a sign in an index as widely as one on the line.
    for (const sign of ref.current!.querySelectorAll(':is(msub, msup, msubsup, munderover) > :not(:first-child) mo'))
      for (const side of ['lspace', 'rspace']) sign.setAttribute(side, '0');
  }, [tex]);
  return <span ref={ref} className={styles.formula} />;
}
