// A lecture being given. Each slide stays at the step where it was left.
import { sum } from 'd3-array';
import { createStore, type StoreApi } from 'zustand';
import type { Lecture } from '../formats/lecture/lecture.ts';
import { createFigure, type LiveFigure, type StepsAt } from './figure.ts';

/** How far a slide has got: the items of its text that have appeared, and all presses, those of its figures included. */
interface Progress {
  items: number;
  presses: number;
}

export interface Talk {
  lecture: Lecture;
  progress: StoreApi<Record<number, Progress | undefined>>;
  figuresOf(slide: number): LiveFigure[];
  /** Takes the slide's next step, or undoes its last. Returns false if there is none, and the slide should turn. */
  step(slide: number, by: 1 | -1): boolean;
  /** Puts a slide where some presses would lead. */
  resume(slide: number, presses: number): Promise<void>;
}

export function createTalk(lecture: Lecture, stepsAt: StepsAt): Talk {
  const progress = createStore<Record<number, Progress | undefined>>(() => ({}));
  const figures: LiveFigure[][] = [];
  const itemsOf = (slide: number): number => progress.getState()[slide]?.items ?? 0;

  function note(slide: number, items: number): void {
    const presses = items + sum(figuresOf(slide), ({ pane }) => pane.steps.getState().step);
    progress.setState({ [slide]: { items, presses } });
  }

  function figuresOf(slide: number): LiveFigure[] {
    return (figures[slide] ??= lecture.slides[slide].figures.map(({ link }) => {
      const figure = createFigure(link, stepsAt, 0);
      figure.pane.steps.subscribe(() => note(slide, itemsOf(slide)));
      return figure;
    }));
  }

  function showItem(slide: number, by: number): boolean {
    const items = itemsOf(slide) + by;
    const exists = items >= 0 && items <= lecture.slides[slide].items;
    if (exists) note(slide, items);
    return exists;
  }

  function step(slide: number, by: 1 | -1): boolean {
    const own = figuresOf(slide);
    const press = (figure: LiveFigure): boolean => figure.press(by);
    const strayed = own.filter((figure) => figure.hasStrayed());
    if (strayed.length > 0) return strayed.every(press);
    return by > 0 ? showItem(slide, 1) || own.some(press) : own.toReversed().some(press) || showItem(slide, -1);
  }

  async function resume(slide: number, presses: number): Promise<void> {
    const items = Math.min(presses, lecture.slides[slide].items);
    note(slide, items);
    let left = presses - items;
    for (const figure of figuresOf(slide)) left -= await figure.resume(left);
  }

  return { lecture, progress, figuresOf, step, resume };
}
