import type { ReactNode } from 'react';
import { copy } from '../browser/copy.ts';
import { Button } from '../widgets/Button.tsx';
import { Dialog } from '../widgets/Dialog.tsx';

const CITATION = 'Olivier Bodini, Antoine Genitrini and Mehdi Naima. Ranked Schröder Trees. arXiv:1808.08376, 2018.';

export default function About(): ReactNode {
  return (
    <Dialog title="About">
      <div className="stack">
        <p>
          The two models, their bijections and their laws are from “Ranked Schröder Trees”, by Olivier Bodini, Antoine
          Genitrini and Mehdi Naima,{' '}
          <a href="https://arxiv.org/abs/1808.08376" target="_blank" rel="noreferrer">
            arXiv:1808.08376
          </a>
          . Where exact counts differ from a printed formula, Laws says so.
        </p>
        <textarea className="field" aria-label="Citation" rows={3} readOnly value={CITATION} />
        <div className="row">
          <Button onClick={() => copy(CITATION, 'Citation')}>Copy the citation</Button>
        </div>
        <p className="hint">The app runs in your browser alone, and is under the MIT licence.</p>
      </div>
    </Dialog>
  );
}
