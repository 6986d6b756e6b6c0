import { ChevronLeft, ChevronRight, LayoutGrid, MonitorSpeaker } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { clamp } from '../../../drawing/arithmetic.ts';
import { stepsAt } from '../../../figures/readFigure.ts';
import type { Lecture } from '../../../formats/lecture/lecture.ts';
import { createTalk, type Talk } from '../../../store/talk.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { OffstageContext, useShortcuts } from '../../commands/commands.ts';
import { clickerCommands, dropFocus } from '../../figures/clicker.ts';
import { Enlarged } from '../../figures/Enlarged.tsx';
import { Button } from '../../widgets/Button.tsx';
import { Dialog } from '../../widgets/Dialog.tsx';
import { openPresenterWindow, Presenter } from './Presenter.tsx';
import { SlideTitle, SlideView } from './SlideView.tsx';
import { showSlide } from './source.ts';
import styles from './lecture.module.css';

/** A talk outlives Present, so that leaving it for a moment loses nothing. */
const talks = new WeakMap<Lecture, Talk>();

/** The next slide is made ready once the one on screen has settled. */
const SETTLE_MS = 150;

function TalkSlide({ talk, index, offstage }: { talk: Talk; index: number; offstage: boolean }): ReactNode {
  const items = useStore(talk.items, (shown) => shown[index] ?? 0);
  return (
    <div
      data-slide={offstage ? undefined : index + 1}
      className={offstage ? styles.offstage : undefined}
      inert={offstage}
    >
      <OffstageContext value={offstage}>
        <SlideView slide={talk.lecture.slides[index]} figures={talk.figuresOf(index)} items={items} />
      </OffstageContext>
    </div>
  );
}

function Overview({ lecture, index, onClose }: { lecture: Lecture; index: number; onClose(): void }): ReactNode {
  const current = useRef<HTMLButtonElement>(null);
  useEffect(() => current.current!.focus(), []);
  return (
    <Dialog title="Slides" width={1100} onClose={onClose}>
      <div className={styles.overview}>
        {lecture.slides.map((slide, i) => (
          <Button
            key={i}
            ref={i === index ? current : undefined}
            aria-current={i === index || undefined}
            data-opens={slide.heading[0]?.tag === 'h1' || undefined}
            onClick={() => {
              showSlide(i);
              onClose();
            }}
          >
            <span className="hint">{i + 1}</span>{' '}
            <span>
              <SlideTitle slide={slide} />
            </span>
          </Button>
        ))}
      </div>
    </Dialog>
  );
}

/** A lecture on the projector. One key gives the next list item, then the figure's next step, then the next slide. */
export function Slides({ lecture, index }: { lecture: Lecture; index: number }): ReactNode {
  if (!talks.has(lecture)) talks.set(lecture, createTalk(lecture, stepsAt));
  const talk = talks.get(lecture)!;
  const last = lecture.slides.length - 1;
  const [settled, setSettled] = useState<number>();
  const [overviewOpen, setOverviewOpen] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(index), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [index]);
  const [back, next] = clickerCommands((by) => {
    // A tree that is still being built has no steps yet, and turning the slide would skip them.
    const early = talk.figuresOf(index).some(({ link, stage }) => /[?&]at=/.test(link) && stage.getState().coming);
    if (!(early && by > 0) && !talk.step(index, by)) showSlide(clamp(index + by, 0, last));
  });
  const overview = { label: 'All slides', keys: ['o'], run: () => setOverviewOpen(true) };
  const presenter = { label: 'Presenter’s window', keys: ['s'], run: openPresenterWindow };
  useShortcuts([
    next,
    back,
    { label: 'Next slide', keys: ['Shift+ArrowRight'], run: () => showSlide(Math.min(index + 1, last)) },
    { label: 'Previous slide', keys: ['Shift+ArrowLeft'], run: () => showSlide(Math.max(index - 1, 0)) },
    { label: 'First slide', keys: ['Home'], run: () => showSlide(0) },
    { label: 'Last slide', keys: ['End'], run: () => showSlide(last) },
    overview,
    presenter,
  ]);
  return (
    <main className={styles.slides} data-slides onClick={dropFocus}>
      <Enlarged>
        {[index, ...(settled === index && index < last ? [index + 1] : [])].map((i) => (
          <TalkSlide key={i} talk={talk} index={i} offstage={i !== index} />
        ))}
      </Enlarged>
      <nav className={styles.slidesBar} aria-label="Slides">
        <CommandButton command={back} icon={ChevronLeft} bare />
        <CommandButton command={next} icon={ChevronRight} bare />
        <CommandButton command={overview} icon={LayoutGrid} bare />
        <CommandButton command={presenter} icon={MonitorSpeaker} bare />
        <span role="status">
          {index + 1} / {last + 1}
        </span>
      </nav>
      {overviewOpen && (
        <Overview
          lecture={lecture}
          index={index}
          onClose={() => {
            setOverviewOpen(false);
            setTimeout(() => (document.activeElement as HTMLElement).blur());
          }}
        />
      )}
      <Presenter lecture={lecture} index={index} commands={[back, next]} />
    </main>
  );
}
