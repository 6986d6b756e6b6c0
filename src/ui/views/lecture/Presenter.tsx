// The presenter's window is drawn by the page that opened it, so the two share all their state, even from a file.
import { useEffect, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { refuse } from '../../../store/notice.ts';
import { CommandButton, OffstageContext, type Command } from '../../commands.tsx';
import { Enlarged } from '../../figures/Fit.tsx';
import { LEAVE_PRESENT, useBlank, usePresenterWindow } from '../../shell/Presenting.tsx';
import { TextButton } from '../../widgets/Button.tsx';
import { Markdown } from '../../widgets/Markdown.tsx';
import { Overview } from './SlideLists.tsx';
import { SlideView, TalkSlide } from './SlideView.tsx';
import type { OpenLecture } from './source.ts';
import styles from './lecture.module.css';
import slideStyles from './slide.module.css';

export function openPresenterWindow(): void {
  const existing = usePresenterWindow.getState();
  if (existing && !existing.closed) return existing.focus();
  const opened = open('', '', 'popup,width=1100,height=720');
  if (!opened) return refuse('The browser blocked the presenter’s window. Allow pop-ups for this page, and try again.');
  opened.document.title = 'Presenter · Ranked Schröder Trees';
  opened.document.documentElement.lang = 'en';
  opened.addEventListener('pagehide', () => usePresenterWindow.setState(undefined, true));
  addEventListener('pagehide', () => opened.close());
  usePresenterWindow.setState(opened, true);
}

/** A clicker sends its keys to whichever window has the focus, so the presenter's window passes them on. */
function passOn(event: KeyboardEvent): void {
  const { key, code, shiftKey, ctrlKey, metaKey, altKey } = event;
  // Leaving Present would put the notes on the projector, so those keys only close a dialog that is open there.
  if (LEAVE_PRESENT.keys!.includes(key.length > 1 ? key : key.toLowerCase()))
    return document.querySelector('dialog')?.close();
  const init = { key, code, shiftKey, ctrlKey, metaKey, altKey, bubbles: true, cancelable: true };
  if (!document.body.dispatchEvent(new KeyboardEvent('keydown', init))) event.preventDefault();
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

function Preview({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className={`card ${styles.slidePreview}`} inert>
      <OffstageContext value>
        <Enlarged shrinks>{children}</Enlarged>
      </OffstageContext>
    </div>
  );
}

export function Presenter({ commands, ...open }: OpenLecture & { commands: Command[] }): ReactNode {
  const { lecture, order, index } = open;
  const opened = usePresenterWindow();
  const blank = useBlank();
  const [overviewOpen, setOverviewOpen] = useState(false);
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const { key, target } = event;
      if ((target as Element).closest('dialog') || (key === ' ' && (target as Element).matches('button:focus-visible')))
        return;
      if (key.toLowerCase() === 'o') setOverviewOpen(true);
      else passOn(event);
    };
    opened?.addEventListener('keydown', onKey);
    return () => opened?.removeEventListener('keydown', onKey);
  }, [opened]);
  useEffect(() => () => opened?.close(), [opened]);
  // Each figure may have brought styles of its own.
  useEffect(() => {
    const sheets = [...document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet], style')];
    for (const sheet of opened ? sheets.slice(opened.document.querySelectorAll('head > :is(link, style)').length) : [])
      opened!.document.head.append(Object.assign(sheet.cloneNode(true), sheet.href && { href: sheet.href }));
  }, [opened, index]);
  if (!opened) return null;
  const slide = lecture.slides[index];
  const place = order.indexOf(index);
  const next = lecture.slides[order[place + 1]];
  return createPortal(
    <main className={styles.presenter}>
      <section className="stack">
        <p className="label" role="status">
          Slide {place + 1} of {order.length}
          {blank && <b className="refusal">The screen is blanked. Any key brings it back.</b>}
        </p>
        <Preview>
          <TalkSlide key={index} lecture={lecture} index={index} />
        </Preview>
        <div className={slideStyles.lectureText}>
          <Markdown tokens={slide.notes} answers="open" />
          {slide.noteFigures.map((figure) => (
            <Preview key={figure.line}>
              <SlideView slide={{ ...slide, heading: [], body: [], figures: [figure] }} />
            </Preview>
          ))}
          {slide.notes.length + slide.noteFigures.length === 0 && <p className="hint">This slide has no notes.</p>}
        </div>
      </section>
      <section className="stack">
        <p className="label">{next ? 'Next slide' : 'This is the last slide.'}</p>
        {next && (
          <Preview>
            <SlideView slide={next} />
          </Preview>
        )}
        <Clock />
        <div className="row">
          {[...commands, { label: 'All slides', run: () => setOverviewOpen(true) }].map((command) => (
            <CommandButton key={command.label} command={command} />
          ))}
        </div>
      </section>
      {overviewOpen && <Overview {...open} onClose={() => setOverviewOpen(false)} />}
    </main>,
    opened.document.body,
  );
}
