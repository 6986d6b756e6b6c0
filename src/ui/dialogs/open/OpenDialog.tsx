import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import { MODELS } from '../../../core/models/model.ts';
import { counted } from '../../../core/words.ts';
import { MAX_FILE_BYTES } from '../../../formats/read/file.ts';
import { closeDialog } from '../../../store/dialog.ts';
import { openAnything, openFiles } from '../../../store/intake.ts';
import { forgetKept, listKept, type KeptEntry } from '../../../store/kept.ts';
import { MAX_TEXT_ON_PAGE, openKept, openTyped } from '../../../store/open.ts';
import { useRoute, viewName } from '../../../store/route.ts';
import { WORDING } from '../../../text/models.ts';
import { SAFARI_ERASES } from '../../../text/storage.ts';
import { Progress } from '../../tree/stage/Progress.tsx';
import { Button, TextButton } from '../../widgets/Button.tsx';
import { Dialog } from '../../widgets/Dialog.tsx';
import { FileButton } from '../../widgets/FileButton.tsx';
import { KeptList } from '../../widgets/KeptList.tsx';
import { SetAsideList } from './SetAsideList.tsx';
import { TextRefusal } from './TextRefusal.tsx';
import { PASTED } from './useIntake.ts';
import styles from './open.module.css';

function sizeText(bytes: number): string {
  if (bytes < 1e3) return counted(bytes, 'byte');
  return bytes < 1e6 ? `${Math.floor(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** The files and large trees that the browser keeps, each to open or to forget. */
function KeptFiles({ onOpen }: { onOpen(entry: KeptEntry): void }): ReactNode {
  const [entries, setEntries] = useState<KeptEntry[]>([]);
  const summary = useRef<HTMLParagraphElement>(null);
  useEffect(() => void listKept().then(setEntries), []);
  const forget = async (forgotten: KeptEntry[]): Promise<void> => {
    // The button that has the focus is about to go.
    summary.current!.focus();
    await forgetKept(forgotten.map(({ name }) => name));
    setEntries(await listKept());
  };
  return (
    <>
      {entries.length > 0 && (
        <>
          <h3 className={`label ${styles.keptTitle}`}>This browser keeps {counted(entries.length, 'file')}</h3>
          <KeptList
            label="Kept files"
            items={entries.map((entry) => ({
              key: entry.name,
              opener: <TextButton onClick={() => onOpen(entry)}>{entry.title}</TextButton>,
              time: entry.time,
              size: entry.bytes === undefined ? undefined : sizeText(entry.bytes),
              remove: { label: `Forget ${entry.title}`, run: () => void forget([entry]) },
            }))}
          />
        </>
      )}
      <p ref={summary} className="hint" tabIndex={-1}>
        Nothing is uploaded. {entries.length > 0 && SAFARI_ERASES}{' '}
        {entries.length > 1 && (
          <TextButton onClick={() => confirm(`Forget all ${entries.length} kept files?`) && void forget(entries)}>
            Forget them all
          </TextButton>
        )}
      </p>
    </>
  );
}

/** A small dated tree to try. Its ages are round figures within the commonly quoted ranges, not a study's estimates. */
const APES = {
  name: 'Apes (approximate ages, in millions of years)',
  text: `((Siamang:7,'Lar gibbon':7):13,
    (('Bornean orangutan':1,'Sumatran orangutan':1):14,
     (Gorilla:9,(Human:6.5,(Chimpanzee:2,Bonobo:2):4.5):2.5):6):5);`,
};

const TREES = `Newick, NHX, NEXUS or a clustering (SciPy, scikit-learn, R, MATLAB), up to ${MAX_FILE_BYTES / 1e6} MB`;
const TREES_FIRST = `${TREES}, or a lecture in Markdown`;
const LECTURE_FIRST = `a lecture in Markdown, which becomes a draft that you can edit and give. Trees open too: ${TREES}`;

export default function OpenDialog(): ReactNode {
  const id = useId();
  const [text, setText] = useState('');
  const [error, setError] = useState<unknown>();
  const inLectures = useRoute((route) => viewName(route) === 'lecture');
  const closeAfter = async (opening: () => Promise<boolean>): Promise<void> => {
    setError(undefined);
    if (await opening()) closeDialog();
  };
  const open = (name: string, content: string): void => void closeAfter(() => openAnything(name, content, setError));
  return (
    <Dialog title="Open">
      <div
        className={`stack ${styles.open}`}
        onDrop={(event) => {
          const { files, items } = event.dataTransfer;
          if (files.length === 0) return;
          event.preventDefault();
          void closeAfter(() => openFiles(files, setError, items));
        }}
      >
        <div className={`stack ${styles.file}`}>
          <FileButton primary onChoose={(files) => closeAfter(() => openFiles(files, setError))}>
            Choose a file
          </FileButton>
          <p className="hint">
            or drop one anywhere on the page: {inLectures ? LECTURE_FIRST : TREES_FIRST}. To mark homework, choose all
            the hand-ins, or their zip.
          </p>
        </div>
        <label className="label" htmlFor={id}>
          Or paste a tree, a clustering, a permutation or an ordered partition
        </label>
        <textarea
          id={id}
          className="field"
          rows={4}
          spellCheck={false}
          placeholder={'((A:1,B:1):1,C:2);\n[4, 1, 2, 5, 3]\n[{3,4},{1,5,7},{2,6}]'}
          value={text}
          onChange={({ target }) => setText(target.value)}
          onPaste={(event) => {
            const pasted = event.clipboardData.getData('text');
            if (pasted.length <= MAX_TEXT_ON_PAGE) return;
            event.preventDefault();
            open(PASTED, pasted);
          }}
        />
        {error !== undefined && <TextRefusal error={error} onMend={(mended) => open(PASTED, mended)} />}
        <Progress />
        <div className="row wrap apart">
          <Button onClick={() => open(PASTED, text)}>Open the text</Button>
          <TextButton onClick={() => open(APES.name, APES.text)}>Try an example: the apes</TextButton>
          {MODELS.map((model) => (
            <TextButton key={model} onClick={() => void openTyped(WORDING[model].example, false).then(closeDialog)}>
              the paper’s {WORDING[model].matching.toLowerCase()}
            </TextButton>
          ))}
        </div>
        <SetAsideList />
        <KeptFiles onOpen={(entry) => closeAfter(() => openKept(entry, setError))} />
      </div>
    </Dialog>
  );
}
