import { FileDown, Presentation } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Lecture } from '../../../formats/lecture/lecture.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { PRESENT } from '../../shell/present.ts';
import { saveHtml, saveMarkdown } from './sharing.ts';

/** The buttons above a lecture's page and its editor. */
export function LectureBar({ lecture, children }: { lecture: Lecture; children: ReactNode }): ReactNode {
  return (
    <div className="lecture-bar row wrap">
      <CommandButton command={{ ...PRESENT, label: 'Give the lecture' }} icon={Presentation} className="primary">
        Give the lecture
      </CommandButton>
      {children}
      <button
        type="button"
        className="button"
        title="The text alone, which Open takes"
        onClick={() => saveMarkdown(lecture)}
      >
        <FileDown size={16} aria-hidden /> Save as Markdown
      </button>
      <button
        type="button"
        className="button"
        title="The lecture with the whole app, which works from a memory stick"
        onClick={() => saveHtml(lecture)}
      >
        <FileDown size={16} aria-hidden /> Save for offline
      </button>
    </div>
  );
}
