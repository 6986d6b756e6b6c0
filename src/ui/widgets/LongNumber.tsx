import { useState, type ReactNode } from 'react';
import { grouped, magnitude, MOST_DIGITS } from '../../core/words.ts';
import { copy } from '../browser/copy.ts';
import { Button, TextButton } from './Button.tsx';
import { Dialog } from './Dialog.tsx';

/** A huge number in a sentence, from its logarithm. */
export function About({ log10 }: { log10: number }): ReactNode {
  const { figures, power } = magnitude(log10);
  return (
    <>
      about {figures} × 10<span className="unseen"> to the power </span>
      <sup>{grouped(power)}</sup>
    </>
  );
}

export function AllDigits({ digits }: { digits: string }): ReactNode {
  return (
    <div className="stack">
      <textarea
        className="field"
        aria-label="Every digit"
        rows={Math.min(12, Math.ceil(digits.length / 36))}
        readOnly
        value={digits}
      />
      <p className="row">
        <Button onClick={() => copy(digits, 'Number')}>Copy</Button>
        {grouped(digits.length)} digits
      </p>
    </div>
  );
}

/** A number in full if it is short. A long one shows its magnitude, and all its digits on a click. */
export function LongNumber({ digits, title }: { digits: string; title: string }): ReactNode {
  const [open, setOpen] = useState(false);
  if (digits.length <= MOST_DIGITS) return grouped(Number(digits));
  return (
    <>
      <TextButton title="Show every digit" onClick={() => setOpen(true)}>
        <About log10={Math.log10(Number(digits.slice(0, MOST_DIGITS))) + digits.length - MOST_DIGITS} />
      </TextButton>
      {open && (
        <Dialog title={title} onClose={() => setOpen(false)}>
          <AllDigits digits={digits} />
        </Dialog>
      )}
    </>
  );
}
