import { useLayoutEffect, useRef, type ReactNode } from 'react';
import temml from 'temml';
import 'temml/dist/Temml-Local.css';
import type { Macros } from '../../formats/lecture/formulas.ts';
import styles from './formula.module.css';

export interface Tex {
  tex: string;
  /** Whether it stands on a line of its own. */
  display?: boolean;
  macros?: Macros;
  /** The punctuation that follows it. A browser would let that start a line, so it goes inside the last piece. */
  stop?: string;
}

const faults = new Map<string, string | undefined>();

/** Why some TeX cannot be set, if it cannot. */
export function formulaFault({ tex, display = false, macros }: Tex): string | undefined {
  const key = JSON.stringify([tex, display, macros]);
  if (faults.has(key)) return faults.get(key);
  try {
    temml.renderToString(tex, { throwOnError: true, displayMode: display, macros: { ...macros } });
    faults.set(key, undefined);
  } catch (error) {
    const cause = (error as Error).message.replace(/^ParseError:\s*| at (position \d+|end of input):[^]*/g, '');
    faults.set(key, cause.trim());
  }
  return faults.get(key);
}

/** TeX as MathML. A long formula breaks at its signs on a narrow screen. */
export function Formula({ tex, display, macros, stop }: Tex): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    // Temml breaks no line in its display mode, which is therefore kept for what needs it, such as `align` and `\tag`.
    const displayMode = display && formulaFault({ tex, macros }) !== undefined;
    const styled = display && !displayMode ? `\\displaystyle ${tex}` : tex;
    temml.render(styled, ref.current!, { wrap: 'tex', throwOnError: true, displayMode, macros: { ...macros } });
    if (display) ref.current!.querySelector('math')?.setAttribute('display', 'block');
    // Chromium spaces a sign in an index as widely as one on the line.
    for (const sign of ref.current!.querySelectorAll(':is(msub, msup, msubsup, munderover) > :not(:first-child) mo'))
      for (const side of ['lspace', 'rspace']) sign.setAttribute(side, '0');
    if (!stop) return;
    const last = ref.current!.querySelector('math > mrow:last-child') ?? ref.current!.querySelector('math')!;
    last.append(Object.assign(document.createElementNS(last.namespaceURI, 'mtext'), { textContent: stop }));
  }, [tex, display, macros, stop]);
  return (
    <span ref={ref} dir="ltr" className={styles.formula}>
      {stop}
    </span>
  );
}
