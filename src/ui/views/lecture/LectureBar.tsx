import { FileDown, Presentation } from 'lucide-react';
import type { ReactNode } from 'react';
import { InputError } from '../../../core/inputError.ts';
import { fileStem } from '../../../core/words.ts';
import type { Lecture } from '../../../formats/lecture/lecture.ts';
import { packLecture } from '../../../formats/lecture/packing.ts';
import { hasNotes, withoutNotes } from '../../../formats/lecture/withoutNotes.ts';
import { dismiss, propose, refuse } from '../../../store/notice.ts';
import { useRoute } from '../../../store/route.ts';
import { messageOf } from '../../../text/failure.ts';
import { download } from '../../browser/download.ts';
import { CommandButton } from '../../commands.tsx';
import { PRESENT } from '../../shell/Presenting.tsx';
import { Button } from '../../widgets/Button.tsx';
import { BUILT_IN, chosenPart, type OpenLecture } from './source.ts';
import styles from './lecture.module.css';

const ONE_FILE: string = import.meta.env.ONE_FILE;

/** The app as one page. The one file cannot fetch itself, so it writes out its own scripts, styles and licences. */
async function appPage(): Promise<string> {
  if (ONE_FILE) {
    const response = await fetch(ONE_FILE).catch(() => undefined);
    if (response?.ok) return response.text();
    throw new InputError(
      'The app could not be fetched for the file. Try again with a network, or save the lecture as Markdown.',
    );
  }
  const head = document.head.cloneNode(true) as HTMLElement;
  head.querySelector('meta[name=lecture]')?.remove();
  const licences = [document, document.documentElement, document.body]
    .flatMap(({ childNodes }) => [...childNodes])
    .filter((node) => node instanceof Comment);
  return `<!doctype html>\n<html lang="en">${head.outerHTML}<body><div id="root"></div></body></html>\n${licences.map(({ data }) => `<!--${data}-->`).join('')}`;
}

async function save(as: 'md' | 'html', lectureOf: () => Lecture): Promise<void> {
  dismiss();
  try {
    const { title, text } = lectureOf();
    const name = `${fileStem(title)}.${as}`;
    if (as === 'md') return download(name, text, 'text/markdown');
    const tag = `<meta name="lecture" content="${packLecture(text)}" />`;
    const page = (await appPage()).replace(/<meta charset[^>]*>/, (charset) => charset + tag);
    download(name, page, 'text/html');
  } catch (error) {
    refuse(messageOf(error));
  }
}

/** The file may be for the lecturer or for the class, so its writer says whether the notes go in. */
function saveForOffline(open: OpenLecture): void {
  const withNotes = (): void => void save('html', () => chosenPart(open));
  const isPublic = BUILT_IN.has(useRoute.getState().path[1]);
  if (isPublic || !open.order.some((i) => hasNotes(open.lecture.slides[i]))) return withNotes();
  propose(
    'Whoever opens the file can read any notes in it.',
    { label: 'Save without notes', run: () => void save('html', () => withoutNotes(chosenPart(open))) },
    { label: 'Save with notes', run: withNotes },
  );
}

/** The buttons that give a lecture and save it, on its page and in its editor. */
export function LectureBar({ children, ...open }: OpenLecture & { children: ReactNode }): ReactNode {
  const disabled = open.unreadable !== undefined;
  return (
    <div className={`row wrap ${styles.bar}`}>
      <CommandButton
        command={{ ...PRESENT, label: 'Give the lecture', disabled }}
        icon={Presentation}
        labelled
        primary
      />
      {children}
      <Button
        icon={FileDown}
        title="The text with your notes, which Open takes"
        onClick={() => save('md', () => chosenPart(open))}
      >
        Save as Markdown
      </Button>
      <Button
        icon={FileDown}
        title="The lecture and the whole app, which works from a memory stick"
        disabled={disabled}
        onClick={() => saveForOffline(open)}
      >
        Save for offline
      </Button>
    </div>
  );
}
