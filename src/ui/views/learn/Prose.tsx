import { createContext, useContext, useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { meaningOf } from './terms.ts';

/** The terms that the current lesson defines for itself. */
export const OwnTerms = createContext<Record<string, string> | undefined>(undefined);

/** A word that tells its meaning when it is tapped, hovered over or reached by the keyboard. */
function Term({ word, meaning }: { word: string; meaning: string }): ReactNode {
  const id = useId();
  const ref = useRef<HTMLSpanElement>(null);
  const [opener, setOpener] = useState<'passing' | 'press'>();
  useEffect(() => {
    if (!opener) return;
    // Safari gives a tapped button no focus, so losing focus is not enough to close it.
    const close = (event: Event): void => {
      const outside = event.type === 'pointerdown' && !ref.current?.contains(event.target as Node);
      if (outside || (event as KeyboardEvent).key === 'Escape') setOpener(undefined);
    };
    const listening = new AbortController();
    for (const type of ['pointerdown', 'keydown']) addEventListener(type, close, { signal: listening.signal });
    return () => listening.abort();
  }, [opener]);
  return (
    <span
      ref={ref}
      onPointerEnter={({ pointerType }) => pointerType === 'mouse' && setOpener(opener ?? 'passing')}
      onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setOpener(undefined)}
    >
      <button
        type="button"
        className="term"
        aria-describedby={id}
        onClick={() => setOpener(opener === 'press' ? undefined : 'press')}
        onFocus={({ target }) => target.matches(':focus-visible') && setOpener('passing')}
        onBlur={() => setOpener(undefined)}
      >
        {word}
      </button>
      <span id={id} role="tooltip" className="term-meaning" hidden={!opener} onClick={() => setOpener(undefined)}>
        {meaning}
      </span>
    </span>
  );
}

/** Terms with the stop after them, stresses, rows of numbers such as 4 1 2 or 2 | 1 3, and products. */
const MARKS = /(\[[^\]]+\][.,:?]?|\*[^*]+\*|\b\d+(?: (?:\| )?\d+\b)+|[\w/]+(?: × [\w/…]+)+)/;

/** A line of a lesson, with its marks made good. */
export function Marked({ text }: { text: string }): ReactNode {
  const own = useContext(OwnTerms);
  return text.split(MARKS).map((written, i) => {
    if (i % 2 === 0) return written;
    if (written.startsWith('*')) {
      return (
        <strong key={i}>
          <Marked text={written.slice(1, -1)} />
        </strong>
      );
    }
    const [, word, stop] = /^\[(.*)\](.?)$/.exec(written) ?? [];
    const meaning = word && meaningOf(word, own);
    // A line may break after a button, which would strand the full stop that follows it.
    return (
      <span key={i} className={/^[\d |]+$/.test(written) ? 'unbroken spaced' : 'unbroken'}>
        {meaning ? <Term word={word} meaning={meaning} /> : written}
        {meaning && stop}
      </span>
    );
  });
}

export function Prose({ text }: { text: string[] }): ReactNode {
  return text.map((paragraph) => (
    <p key={paragraph} className="prose">
      <Marked text={paragraph} />
    </p>
  ));
}
