import { useState } from 'react';
import { TwoBeforeOneError } from '../../../core/strong/mapM.ts';
import { closeDialog } from '../../../store/dialog.ts';
import { openAnything, openFiles } from '../../../store/intake.ts';
import { refuse } from '../../../store/notice.ts';
import { messageOf } from '../../../text/failure.ts';
import { useWindowEvent } from '../../hooks/useWindowEvent.ts';

export const PASTED = 'Pasted text';

async function open(content: DataTransfer | string): Promise<void> {
  const name = typeof content === 'string' ? PASTED : content.files[0].name;
  const onError = (error: unknown): void => {
    const swap = error instanceof TwoBeforeOneError ? error.swapped.join(' ') : undefined;
    refuse(
      `${name} was not opened. ${messageOf(error)}`,
      swap ? { label: 'Swap 1 and 2', run: () => open(swap) } : undefined,
    );
  };
  const opened = await (typeof content === 'string'
    ? openAnything(name, content, onError)
    : openFiles(content.files, onError, content.items));
  if (opened) closeDialog();
}

async function take(event: Event, data: DataTransfer): Promise<void> {
  const [file] = data.files;
  const typing =
    event.target instanceof Element && event.target.matches('input:not([type=range], [type=checkbox]), textarea');
  // A spreadsheet puts a picture of its cells on the clipboard beside their text.
  const text = event.type === 'drop' && file ? '' : data.getData('text');
  if (event.defaultPrevented || (text ? typing : !file)) return;
  event.preventDefault();
  await open(text || data);
}

/** Opens what is dropped or pasted anywhere on the page. Returns whether a file is being dragged over it. */
export function useIntake(): boolean {
  const [dragging, setDragging] = useState(false);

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
  useWindowEvent('dragover', onDragOver);
  useWindowEvent('dragleave', ({ relatedTarget }) => relatedTarget || setDragging(false));
  useWindowEvent('drop', (event) => receive(event, event.dataTransfer));
  useWindowEvent('paste', (event) => receive(event, event.clipboardData));

  return dragging;
}
