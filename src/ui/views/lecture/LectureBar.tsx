import { FileDown, Presentation } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Lecture } from '../../../formats/lecture/lecture.ts';
import { CommandButton } from '../../commands/CommandButton.tsx';
import { PRESENT } from '../../shell/present.ts';
import { Button } from '../../widgets/Button.tsx';
import { saveHtml, saveMarkdown } from './sharing.ts';
import styles from './lecture.module.css';

interface Props {
  lectureToSave(): Lecture;
  /** Whether the text makes no slides, and so can only be saved as it is. */
  disabled?: boolean;
  children: ReactNode;
}

/** The buttons above a lecture's page and its editor. */
export function LectureBar({ lectureToSave, disabled, children }: Props): ReactNode {
  return (
    <div className={`row wrap ${styles.bar}`}>
      <CommandButton command={{ ...PRESENT, label: 'Give the lecture', disabled }} icon={Presentation} primary>
        Give the lecture
      </CommandButton>
      {children}
      <Button icon={FileDown} title="The text alone, which Open takes" onClick={() => saveMarkdown(lectureToSave())}>
        Save as Markdown
      </Button>
      <Button
        icon={FileDown}
        title="The lecture with the whole app, which works from a memory stick"
        disabled={disabled}
        onClick={() => saveHtml(lectureToSave())}
      >
        Save for offline
      </Button>
    </div>
  );
}
