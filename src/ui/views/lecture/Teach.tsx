import { useMemo, type ReactNode } from 'react';
import { quoted } from '../../../core/words.ts';
import { openDialog } from '../../../store/dialog.ts';
import { deleteDraft, editorLink, newDraft, saveDraft, useDrafts, type Draft } from '../../../store/drafts.ts';
import { dismiss, propose } from '../../../store/notice.ts';
import { go } from '../../../store/route.ts';
import { SAFARI_ERASES } from '../../../text/storage.ts';
import { Button, LinkButton } from '../../widgets/Button.tsx';
import { KeptList, type KeptItem } from '../../widgets/KeptList.tsx';
import { Refusal } from '../../widgets/Refusal.tsx';
import { BUILT_IN, FIFTY_MINUTES, titleOfDraft } from './source.ts';
import styles from './lecture.module.css';

const STARTER = `# My lecture

Change this text, and the slide follows.

---

## Counting

There are $t_n = n!/2$ strong trees with $n$ leaves.

1. A numbered list appears
2. an item at a time.

Note: This is for you and the handout. It stays off the projector.

---

## Where can 6 go?

#/explore?perm=4,1,2,5,3,8,6,7&at=5&ask=1
`;

function openOn(link: string, name: 'homework' | 'export'): void {
  go(link);
  openDialog({ name });
}

function itemOf({ id, text, time }: Draft): KeptItem {
  const title = titleOfDraft(text);
  const remove = (): void => {
    deleteDraft(id);
    propose(`${quoted(title)} was deleted.`, {
      label: 'Undo',
      run: () => {
        saveDraft(id, text);
        dismiss();
      },
    });
  };
  return {
    key: id,
    opener: <a href={editorLink(id)}>{title}</a>,
    time,
    remove: { label: `Delete ${title}`, run: remove },
  };
}

/** A lecturer's jobs, each with the way to start it. */
export function Teach({ refusal }: { refusal?: string }): ReactNode {
  const drafts = useDrafts();
  const items = useMemo(() => drafts.map(itemOf), [drafts]);
  return (
    <main className={styles.teach}>
      {refusal && <Refusal>{refusal}</Refusal>}
      <section className="card stack">
        <h2>Give or read a lecture</h2>
        <p>
          The paper with live figures, as one talk or with every proof. Each opens as a page, to read at your own pace
          or to print. In class, a clicker runs it as slides.
        </p>
        <div className="row wrap">
          <LinkButton primary href={`#/lecture/paper?slides=${FIFTY_MINUTES}`}>
            The paper in 50 minutes
          </LinkButton>
          <LinkButton href="#/lecture/paper">The whole paper</LinkButton>
        </div>
      </section>
      <section className="card stack">
        <h2>Write your own</h2>
        <p>A lecture is plain text, and any view of the app can be a live figure in it.</p>
        <div className="row wrap">
          <Button onClick={() => go(editorLink(newDraft(STARTER)))}>New lecture</Button>
          <Button onClick={() => openDialog({ name: 'open' })}>Open a lecture’s file</Button>
        </div>
        {drafts.length > 0 && (
          <>
            <KeptList label="Your drafts" items={items} />
            <p className="hint">Drafts are kept in this browser only. {SAFARI_ERASES}</p>
          </>
        )}
      </section>
      <section className="card stack">
        <h2>Set homework</h2>
        <p>One link gives each student their own trees. They hand in a file, and you mark them all in one drop.</p>
        <div className="row wrap">
          <Button onClick={() => openOn('#/practice', 'homework')}>Set homework</Button>
          <LinkButton href="#/marking">Mark hand-ins</LinkButton>
        </div>
        <p>Or set the problem sheet: ten rules to guess, test and prove, with hints and solutions.</p>
        <div className="row wrap">
          <LinkButton href="#/lecture/problems">Open the problem sheet</LinkButton>
          <Button onClick={() => go(editorLink(newDraft(BUILT_IN.get('problems')!)))}>Copy it and add your own</Button>
        </div>
      </section>
      <section className="card stack">
        <h2>Make a figure</h2>
        <p>Export saves whatever picture is on screen, for a slide or a paper: as SVG, PNG or TikZ.</p>
        <div className="row wrap">
          <Button onClick={() => openOn('#/explore?perm=4,1,2,5,3,8,6,7', 'export')}>Export a tree</Button>
        </div>
      </section>
    </main>
  );
}
