import type { ReactNode } from 'react';
import { useRoute } from '../../../store/route.ts';
import { quoted } from '../../../text/words.ts';
import { Contents } from './Contents.tsx';
import { LESSONS } from './course.ts';
import { LessonPage } from './LessonPage.tsx';
import './learn.css';
import './screen.css';
import './shows.css';

export default function Learn(): ReactNode {
  const { path, params } = useRoute();
  if (path.length === 1) return <Contents />;
  const name = path.slice(1).join('/');
  const lesson = LESSONS.find((candidate) => candidate.name === name);
  if (!lesson) return <Contents refusal={`This link is damaged: there is no lesson called ${quoted(name)}.`} />;
  const asked = params.get('screen') ?? '1';
  const index = lesson.screens.findIndex((_, i) => String(i + 1) === asked);
  if (index < 0) {
    const screens = `“${lesson.title}” has screens 1 to ${lesson.screens.length}`;
    return <Contents refusal={`This link is damaged: ${screens}, and ${quoted(asked)} is not one.`} />;
  }
  return <LessonPage key={`${name}/${index}`} lesson={lesson} index={index} />;
}
