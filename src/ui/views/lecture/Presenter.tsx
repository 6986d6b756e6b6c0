// The presenter's window is drawn by the page that opened it, so the two share all their state, even from a file.
import { useEffect, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { Lecture, Slide } from '../../../formats/lecture/lecture.ts';
import { refuse } from '../../../store/notice.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { OffstageContext, type Command } from '../../commands/commands.ts';
import { Enlarged } from '../../figures/Enlarged.tsx';
import { usePresenterWindow } from '../../shell/present.ts';
import { TextButton } from '../../widgets/Button.tsx';
import { Markdown } from '../../widgets/Markdown.tsx';
import { SlideView, useOwnFigures } from './SlideView.tsx';
import styles from './lecture.module.css';
import slideStyles from './slide.module.css';

export function openPresenterWindow(): void {
  const existing = usePresenterWindow.getState();
  if (existing && !existing.closed) return existing.focus();
  const opened = open('', '', 'popup,width=1000,height=620');
  if (!opened) return refuse('The browser blocked the presenter’s window. Allow pop-ups for this page, and try again.');
  opened.document.title = 'Presenter · Ranked Schröder Trees';
  opened.document.documentElement.lang = 'en';
  opened.addEventListener('pagehide', () => usePresenterWindow.setState(undefined, true));
  // A clicker sends its keys to whichever window has the focus.
  opened.addEventListener('keydown', (event) => {
    if (event.key === ' ' && (event.target as Element).matches('button:focus-visible')) return;
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    if (
      !document.body.dispatchEvent(
        new KeyboardEvent('keydown', { key, shiftKey, ctrlKey, metaKey, altKey, bubbles: true, cancelable: true }),
      )
    )
      event.preventDefault();
  });
  addEventListener('pagehide', () => opened.close());
  usePresenterWindow.setState(opened, true);
}

function Clock(): ReactNode {
  const [start, setStart] = useState(Date.now);
  const [now, setNow] = useState(start);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  const seconds = Math.max(0, Math.round((now - start) / 1000));
  return (
    <p className={`row ${styles.presenterClock}`}>
      <b role="timer">
        {Math.floor(seconds / 60)}:{String(seconds % 60).padStart(2, '0')}
      </b>
      <TextButton className="hint" onClick={() => setStart(now)}>
        Restart
      </TextButton>
      <time>{new Date(now).toLocaleTimeString([], { timeStyle: 'short' })}</time>
    </p>
  );
}

function SlidePreview({ slide }: { slide: Slide }): ReactNode {
  return (
    <div className={`card ${styles.slidePreview}`} inert>
      <OffstageContext value>
        <Enlarged shrinks>
          <SlideView slide={slide} figures={useOwnFigures(slide, true)} />
        </Enlarged>
      </OffstageContext>
    </div>
  );
}

export function Presenter({
  lecture: { slides },
  index,
  commands,
}: {
  lecture: Lecture;
  index: number;
  commands: Command[];
}): ReactNode {
  const opened = usePresenterWindow();
  useEffect(() => () => opened?.close(), [opened]);
  // Each figure may have brought styles of its own.
  useEffect(() => {
    const sheets = [...document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet], style')];
    for (const sheet of opened ? sheets.slice(opened.document.querySelectorAll('head > :is(link, style)').length) : [])
      opened!.document.head.append(Object.assign(sheet.cloneNode(true), sheet.href && { href: sheet.href }));
  }, [opened, index]);
  if (!opened) return null;
  const { heading, notes, noteFigures } = slides[index];
  return createPortal(
    <main className={styles.presenter}>
      <section className={slideStyles.lectureText}>
        <p className="label">
          Slide {index + 1} of {slides.length}
        </p>
        <Markdown tokens={heading} />
        <Markdown tokens={notes} />
        {noteFigures.map((figure) => (
          <SlidePreview key={figure.line} slide={{ ...slides[index], heading: [], body: [], figures: [figure] }} />
        ))}
        {notes.length + noteFigures.length === 0 && <p className="hint">This slide has no notes.</p>}
      </section>
      <section className="stack">
        <Clock />
        <p className="label">{index + 1 < slides.length ? 'Next slide' : 'This is the last slide.'}</p>
        {index + 1 < slides.length && <SlidePreview slide={slides[index + 1]} />}
        <div className="row">
          {commands.map((command) => (
            <CommandButton key={command.label} command={command} />
          ))}
        </div>
      </section>
    </main>,
    opened.document.body,
  );
}
