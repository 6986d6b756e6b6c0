import { range, sum } from 'd3-array';
import { GraduationCap, Link, Printer, Shuffle } from 'lucide-react';
import type { ReactNode } from 'react';
import { practiceLink } from '../../../formats/links/practiceLink.ts';
import { openDialog } from '../../../store/dialog.ts';
import { forgetPractising, usePractising } from '../../../store/practising.ts';
import { forgetSolved, useSolved } from '../../../store/progress.ts';
import { freshSeed } from '../../../store/stage/sampling.ts';
import { SAFARI_ERASES } from '../../../text/storage.ts';
import { counted } from '../../../text/words.ts';
import { copyLinkTo } from '../../browser/copy.ts';
import { Button, TextButton } from '../../widgets/Button.tsx';
import { roomFor } from './Groups.tsx';
import { SetField, type SetProps } from './SetField.tsx';
import { cutDownNote } from './words.ts';
import styles from './practice.module.css';

/** The set as a whole: another one, its length, its link and its worksheet. */
export function Sharing({ set, onChange }: SetProps): ReactNode {
  const ticked = useSolved(({ done }) => done.size > 0);
  const begun = usePractising(({ link }) => link !== undefined);
  const forget = (): void => {
    if (!confirm('Forget which exercises you have solved or begun, in every set?')) return;
    forgetSolved();
    forgetPractising();
  };
  return (
    <section className={`card stack ${styles.sharing}`} aria-label="The set">
      <h2 className="label">Set {set.seed}</h2>
      {cutDownNote(set) && <p className="hint">{cutDownNote(set)}</p>}
      {set.more && (
        <p className="hint">
          {counted(
            sum(set.more, ({ count }) => count),
            'exercise',
          )}{' '}
          of other kinds or sizes {set.more.length === 1 && set.more[0].count === 1 ? 'follows' : 'follow'}.{' '}
          <TextButton onClick={() => onChange({ more: undefined })}>Remove</TextButton>
        </p>
      )}
      <div className="row">
        <Button icon={Shuffle} onClick={() => onChange({ seed: freshSeed() })}>
          New set
        </Button>
        <SetField
          label="Exercises"
          value={set.count}
          values={range(1, roomFor(set, set) + 1)}
          onChange={(count) => onChange({ count })}
        />
      </div>
      <Button icon={Link} onClick={() => void copyLinkTo(practiceLink(set), 'Link')}>
        Copy the set’s link
      </Button>
      <Button icon={Printer} onClick={() => print()}>
        Print a worksheet
      </Button>
      <p className="hint">Everyone with the link gets the same exercises, and can see their solutions.</p>
      <Button icon={GraduationCap} onClick={() => openDialog({ name: 'homework' })}>
        Set homework
      </Button>
      {(ticked || begun) && (
        <p className="hint">
          This browser keeps your ticks and unfinished answers. {SAFARI_ERASES}{' '}
          <TextButton onClick={forget}>Forget my ticks</TextButton>
        </p>
      )}
    </section>
  );
}
