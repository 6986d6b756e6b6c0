import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import type { Talk } from '../../../store/talk.ts';
import { SlideView } from './SlideView.tsx';

/** A slide at the step that the talk has reached. */
export function TalkSlide({ talk, index }: { talk: Talk; index: number }): ReactNode {
  const items = useStore(talk.progress, (progress) => progress[index]?.items ?? 0);
  return <SlideView slide={talk.lecture.slides[index]} figures={talk.figuresOf(index)} items={items} />;
}
