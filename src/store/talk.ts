// A slide that is being given. A clicker brings the items of its text, and then the steps of each of its figures.
import { sum } from 'd3-array';
import { createStore, type StoreApi } from 'zustand';
import type { Slide } from '../formats/lecture/lecture.ts';
import { createFigure, type LiveFigure, type StepsAt } from './figure.ts';

export interface LiveSlide {
  figures: LiveFigure[];
  /** How many items of its text have appeared, and how many presses it has taken, those of its figures included. */
  progress: StoreApi<{ items: number; presses: number }>;
  /** Takes the next step, or undoes the last. Returns false if there is none, and the slide should turn. */
  step(by: 1 | -1): boolean;
  /** Goes to where some presses would lead. */
  resume(presses: number): Promise<void>;
}

export function createLiveSlide(slide: Slide, stepsAt: StepsAt): LiveSlide {
  const progress = createStore(() => ({ items: 0, presses: 0 }));
  const figures = slide.figures.map(({ link }) => createFigure(link, stepsAt, 0));
  for (const { pane } of figures) pane.steps.subscribe(() => showItems(progress.getState().items));

  function showItems(items: number): void {
    progress.setState({ items, presses: items + sum(figures, ({ pane }) => pane.steps.getState().step) });
  }

  function stepText(by: number): boolean {
    const items = progress.getState().items + by;
    const exists = items >= 0 && items <= slide.items;
    if (exists) showItems(items);
    return exists;
  }

  function step(by: 1 | -1): boolean {
    const press = (figure: LiveFigure): boolean => figure.press(by);
    const strayed = figures.filter((figure) => figure.hasStrayed());
    if (strayed.length > 0) return strayed.every(press);
    return by > 0 ? stepText(1) || figures.some(press) : figures.toReversed().some(press) || stepText(-1);
  }

  async function resume(presses: number): Promise<void> {
    const items = Math.min(presses, slide.items);
    showItems(items);
    let left = presses - items;
    for (const figure of figures) left -= await figure.resume(left);
  }

  return { figures, progress, step, resume };
}
