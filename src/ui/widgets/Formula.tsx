import { useLayoutEffect, useRef, type ReactNode } from 'react';
import temml from 'temml';
import './formula.css';

/** TeX as MathML. It is set inline, so that a long formula breaks at its signs on a narrow screen. */
export function Formula({ tex }: { tex: string }): ReactNode {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    temml.render(tex, ref.current!, { wrap: 'tex', throwOnError: true });
    // Chromium spaces a sign in an index as widely as one on the line.
    for (const sign of ref.current!.querySelectorAll(':is(msub, msup, msubsup, munderover) > :not(:first-child) mo'))
      for (const side of ['lspace', 'rspace']) sign.setAttribute(side, '0');
  }, [tex]);
  return <span ref={ref} className="formula" />;
}
