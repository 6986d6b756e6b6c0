// A lecture being given. Each slide stays as it was left.
import { createStore, type StoreApi } from 'zustand';
import type { Lecture } from '../formats/lecture/lecture.ts';
import { createFigure, type LiveFigure, type StepsAt } from './figure.ts';

export interface Talk {
  lecture: Lecture;
  /** How many list items each slide has shown. */
  items: StoreApi<Record<number, number>>;
  figuresOf(slide: number): LiveFigure[];
  /** Takes the slide's next step, or undoes its last. Returns false if there is none, and the slide should turn. */
  step(slide: number, by: 1 | -1): boolean;
}

export function createTalk(lecture: Lecture, stepsAt: StepsAt): Talk {
  const items = createStore<Record<number, number>>(() => ({}));
  const figures: LiveFigure[][] = [];
  const figuresOf = (slide: number): LiveFigure[] =>
    (figures[slide] ??= lecture.slides[slide].figures.map(({ link }) => createFigure(link, stepsAt, 0)));
  const showItem = (slide: number, by: number): boolean => {
    const shown = (items.getState()[slide] ?? 0) + by;
    const exists = shown >= 0 && shown <= lecture.slides[slide].items;
    if (exists) items.setState({ [slide]: shown });
    return exists;
  };
  const step = (slide: number, by: 1 | -1): boolean =>
    by > 0
      ? showItem(slide, 1) || figuresOf(slide).some((figure) => figure.next())
      : figuresOf(slide)
          .toReversed()
          .some((figure) => figure.back()) || showItem(slide, -1);
  return { lecture, items, figuresOf, step };
}
