import { useEffect, useState } from 'react';
import { TwoBeforeOneError } from '../../../core/strong/mapM.ts';
import { closeDialog } from '../../../store/dialog.ts';
import { openAnything } from '../../../store/intake.ts';
import { refuse, tell } from '../../../store/notice.ts';
import { messageOf } from '../../../text/failure.ts';

export const PASTED = 'Pasted text';

async function open(name: string, content: Blob | string): Promise<boolean> {
  const onError = (error: unknown): void => {
    const swap = error instanceof TwoBeforeOneError ? error.swapped.join(' ') : undefined;
    refuse(
      `${name} was not opened. ${messageOf(error)}`,
      swap ? { label: 'Swap 1 and 2', run: () => open(PASTED, swap) } : undefined,
    );
  };
  const opened = await openAnything(name, content, onError);
  if (opened) closeDialog();
  return opened;
}

async function take(event: Event, data: DataTransfer): Promise<void> {
  const [file, ...others] = data.files;
  const typing =
    event.target instanceof Element && event.target.matches('input:not([type=range], [type=checkbox]), textarea');
  // A spreadsheet puts a picture of its cells on the clipboard beside their text.
  const text = event.type === 'drop' && file ? '' : data.getData('text');
  if (event.defaultPrevented || (text ? typing : !file)) return;
  event.preventDefault();
  const opened = await (text ? open(PASTED, text) : open(file.name, file));
  if (opened && !text && others.length > 0) tell(`One file opens at a time. This is ${file.name}.`);
}

/** Opens what is dropped or pasted anywhere on the page. Returns whether a file is being dragged over it. */
export function useIntake(): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const receive = (event: Event, data: DataTransfer | null): void => {
      setDragging(false);
      if (data) void take(event, data);
    };
    const onDragOver = (event: DragEvent): void => {
      // A link dragged within the page is not something to open.
      const types = event.dataTransfer?.types ?? [];
      if (!types.includes('Files') && types.includes('text/uri-list')) return;
      event.preventDefault();
      setDragging(types.includes('Files'));
    };
    addEventListener('dragover', onDragOver, { signal });
    addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || setDragging(false), { signal });
    addEventListener('drop', (event) => receive(event, event.dataTransfer), { signal });
    addEventListener('paste', (event) => receive(event, event.clipboardData), { signal });
    return () => listening.abort();
  }, []);
  return dragging;
}
