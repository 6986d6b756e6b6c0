import { useState, type ReactNode } from 'react';
import { grouped, rangeText } from '../../../core/words.ts';
import { Button } from '../../widgets/Button.tsx';

/** One page of a long list, and the buttons that turn it if it has more. */
export function usePages<Item>(items: Item[], size: number): [Item[], ReactNode] {
  const [wanted, setPage] = useState(0);
  const last = Math.max(0, Math.ceil(items.length / size) - 1);
  const page = Math.min(wanted, last);
  const shown = items.slice(page * size, (page + 1) * size);
  const turn = (label: string, to: number): ReactNode => (
    <Button small aria-disabled={to < 0 || to > last} onClick={() => setPage(Math.max(0, Math.min(to, last)))}>
      {label}
    </Button>
  );
  return [
    shown,
    last > 0 && (
      <div key="pager" className="row wrap">
        {turn('Previous', page - 1)}
        {turn('Next', page + 1)}
        <span className="hint" role="status">
          {rangeText(page * size + 1, page * size + shown.length)} of {grouped(items.length)}
        </span>
      </div>
    ),
  ];
}
