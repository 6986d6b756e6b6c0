import { FileDown, Presentation } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Lecture } from '../../../formats/lecture/lecture.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { PRESENT } from '../../shell/present.ts';
import { Button } from '../../widgets/Button.tsx';
import { saveHtml, saveMarkdown } from './sharing.ts';
import styles from './lecture.module.css';

/** The buttons above a lecture's page and its editor. */
export function LectureBar({ lecture, children }: { lecture: Lecture; children: ReactNode }): ReactNode {
  const disabled = lecture.slides.length === 0;
  return (
    <div className={`row wrap ${styles.bar}`}>
      <CommandButton command={{ ...PRESENT, label: 'Give the lecture', disabled }} icon={Presentation} primary>
        Give the lecture
      </CommandButton>
      {children}
      <Button icon={FileDown} title="The text alone, which Open takes" onClick={() => saveMarkdown(lecture)}>
        Save as Markdown
      </Button>
      <Button
        icon={FileDown}
        title="The lecture with the whole app, which works from a memory stick"
        disabled={disabled}
        onClick={() => saveHtml(lecture)}
      >
        Save for offline
      </Button>
    </div>
  );
}
