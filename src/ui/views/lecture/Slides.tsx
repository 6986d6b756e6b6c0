import { ChevronLeft, ChevronRight, LayoutGrid, MonitorSpeaker, Printer } from 'lucide-react';
import { useEffect, useEffectEvent, useLayoutEffect, useState, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { clamp } from '../../../drawing/arithmetic.ts';
import { record, useRoute } from '../../../store/route.ts';
import { clickerCommands, CommandButton, dropFocus, OffstageContext, useShortcuts } from '../../commands.tsx';
import { Enlarged } from '../../figures/Fit.tsx';
import { openPresenterWindow, Presenter } from './Presenter.tsx';
import { printLecture } from './Printout.tsx';
import { Overview } from './SlideLists.tsx';
import { liveSlideOf, TalkSlide } from './SlideView.tsx';
import { lectureLinkWith, showSlide, type OpenLecture } from './source.ts';
import styles from './lecture.module.css';

/** The next slide is made ready once the one on screen has settled. */
const SETTLE_MS = 150;

/** Keeps the slide's step in the link, and resumes at the step that a link brings. */
function useStepInLink({ lecture, index }: OpenLecture): void {
  const live = liveSlideOf(lecture, index);
  const arrivals = useRoute((route) => route.arrivals);
  const presses = useStore(live.progress, ({ presses }) => presses);
  const resume = useEffectEvent(() => {
    const asked = useRoute.getState().params.get('step') ?? '';
    if (/^\d+$/.test(asked) && Number(asked) !== presses) void live.resume(Number(asked));
  });
  useLayoutEffect(() => resume(), [lecture, arrivals]);
  useEffect(() => {
    const step = live.progress.getState().presses || undefined;
    if (String(step ?? null) !== String(useRoute.getState().params.get('step')))
      record(lectureLinkWith({ step }), 'replace');
  }, [live, presses]);
}

/** A lecture on the projector. One key gives the next list item, then the figure's next step, then the next slide. */
export function Slides(open: OpenLecture): ReactNode {
  const { lecture, order, index } = open;
  const live = liveSlideOf(lecture, index);
  useStepInLink(open);
  const place = order.indexOf(index);
  const [settled, setSettled] = useState<number>();
  const [overviewOpen, setOverviewOpen] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(index), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [index]);
  const turn = (by: number): void => {
    const to = order[clamp(place + by, 0, order.length - 1)];
    if (to !== index) showSlide(to);
  };
  const [back, next] = clickerCommands((by) => {
    if (live.step(by)) return;
    // A tree that is still being built has no steps yet, and turning the slide would skip them.
    const early = live.figures.some(({ link, stage }) => /[?&]at=/.test(link) && stage.getState().coming);
    if (!early || by < 0) turn(by);
  });
  const overview = { label: 'All slides', keys: ['o'], run: () => setOverviewOpen(true) };
  const presenter = { label: 'Presenter’s window', keys: ['s'], run: openPresenterWindow };
  useShortcuts([
    next,
    back,
    { label: 'Next slide', keys: ['Shift+ArrowRight'], run: () => turn(1) },
    { label: 'Previous slide', keys: ['Shift+ArrowLeft'], run: () => turn(-1) },
    { label: 'First slide', keys: ['Home'], run: () => turn(-Infinity) },
    { label: 'Last slide', keys: ['End'], run: () => turn(Infinity) },
    overview,
    presenter,
  ]);
  return (
    <main className={styles.slides} data-slides onClick={dropFocus}>
      <Enlarged>
        {order.slice(place, place + (settled === index ? 2 : 1)).map((i) => (
          <div
            key={i}
            data-slide={i === index ? i + 1 : undefined}
            className={i === index ? undefined : styles.offstage}
            inert={i !== index}
          >
            <OffstageContext value={i !== index}>
              <TalkSlide lecture={lecture} index={i} />
            </OffstageContext>
          </div>
        ))}
      </Enlarged>
      <nav className={styles.slidesBar} aria-label="Slides">
        <CommandButton command={back} icon={ChevronLeft} bare />
        <CommandButton command={next} icon={ChevronRight} bare />
        <CommandButton command={overview} icon={LayoutGrid} bare />
        <CommandButton command={presenter} icon={MonitorSpeaker} bare />
        <CommandButton command={{ label: 'Print the slides', run: printLecture }} icon={Printer} bare />
        <span role="status">
          {place + 1} / {order.length}
        </span>
      </nav>
      {overviewOpen && <Overview {...open} onClose={() => setOverviewOpen(false)} />}
      <Presenter {...open} commands={[back, next]} />
    </main>
  );
}
