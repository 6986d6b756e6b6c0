import { createContext, useContext, useId, useRef, useState, type ReactNode } from 'react';
import { useWindowEvent } from '../../hooks/useWindowEvent.ts';
import { MarkdownLine } from '../../widgets/Markdown.tsx';
import { meaningOf } from '../../../lessons/terms.ts';
import styles from './learn.module.css';

/** The terms that the current lesson defines for itself. */
export const OwnTerms = createContext<Record<string, string> | undefined>(undefined);

/** A word that tells its meaning when it is tapped, hovered over or reached by the keyboard. */
function Term({ word, meaning }: { word: string; meaning: string }): ReactNode {
  const id = useId();
  const ref = useRef<HTMLSpanElement>(null);
  const [opener, setOpener] = useState<'passing' | 'press'>();
  const open = opener !== undefined;
  // Safari gives a tapped button no focus, so losing focus is not enough to close it.
  useWindowEvent(
    'pointerdown',
    open && (({ target }) => ref.current?.contains(target as Node) || setOpener(undefined)),
  );
  useWindowEvent('keydown', open && (({ key }) => key === 'Escape' && setOpener(undefined)));
  return (
    <span
      ref={ref}
      onPointerEnter={({ pointerType }) => pointerType === 'mouse' && setOpener(opener ?? 'passing')}
      onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setOpener(undefined)}
    >
      <button
        type="button"
        className={styles.term}
        aria-describedby={id}
        onClick={() => setOpener(opener === 'press' ? undefined : 'press')}
        onFocus={({ target }) => target.matches(':focus-visible') && setOpener('passing')}
        onBlur={() => setOpener(undefined)}
      >
        {word}
      </button>
      <span id={id} role="tooltip" className={styles.termMeaning} hidden={!opener} onClick={() => setOpener(undefined)}>
        {meaning}
      </span>
    </span>
  );
}

/** Terms with the stop after them, rows of numbers such as 4 1 2 or 2 | 1 3, and products. */
const MARKS = /(\[[^\]]+\][.,:?]?|\b\d+(?: (?:\| )?\d+\b)+|[\w/]+(?: × [\w/…]+)+)/;

/** Makes the terms of some plain text explain themselves, and keeps its numbers together. */
function LessonWords({ text }: { text: string }): ReactNode {
  const own = useContext(OwnTerms);
  return text.split(MARKS).map((written, i) => {
    if (i % 2 === 0) return written;

    const [, word, stop] = /^\[(.*)\](.?)$/.exec(written) ?? [];
    const meaning = word && meaningOf(word, own);
    // A line may break after a button, which would strand the full stop that follows it.
    return (
      <span key={i} className={/^[\d |]+$/.test(written) ? `${styles.unbroken} ${styles.spaced}` : styles.unbroken}>
        {meaning ? <Term word={word} meaning={meaning} /> : written}
        {meaning && stop}
      </span>
    );
  });
}

export function ProseLine({ text }: { text: string }): ReactNode {
  return <MarkdownLine text={text} Words={LessonWords} />;
}

export function Prose({ text }: { text: string[] }): ReactNode {
  return text.map((paragraph) => (
    <p key={paragraph} className={styles.prose}>
      <ProseLine text={paragraph} />
    </p>
  ));
}
