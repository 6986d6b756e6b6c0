import { useState } from 'react';
import { TwoBeforeOneError } from '../../../core/strong/mapM.ts';
import { closeDialog } from '../../../store/dialog.ts';
import { openAnything, openFiles } from '../../../store/intake.ts';
import { refuse } from '../../../store/notice.ts';
import { messageOf } from '../../../text/failure.ts';
import { useWindowEvent } from '../../hooks/useWindowEvent.ts';

export const PASTED = 'Pasted text';
const TEXT_FIELD = 'input:not([type=range], [type=checkbox]), textarea';

async function open(content: DataTransfer | string): Promise<void> {
  const name = typeof content === 'string' ? PASTED : content.files[0].name;
  const onError = (error: unknown): void => {
    const message = `${name} was not opened. ${messageOf(error)}`;
    if (!(error instanceof TwoBeforeOneError)) return refuse(message);
    refuse(message, { label: 'Swap 1 and 2', run: () => open(error.swapped.join(' ')) });
  };
  const opened = await (typeof content === 'string'
    ? openAnything(name, content, onError)
    : openFiles(content.files, onError, content.items));
  if (opened) closeDialog();
}

/** Opens what is dropped or pasted anywhere on the page. Returns whether a file is being dragged over it. */
export function useIntake(): boolean {
  const [dragging, setDragging] = useState(false);

  const receive = (event: Event, data: DataTransfer | null): void => {
    setDragging(false);
    if (!data || event.defaultPrevented) return;
    const [file] = data.files;
    const typing = event.target instanceof Element && event.target.matches(TEXT_FIELD);
    // A spreadsheet puts a picture of its cells on the clipboard beside their text.
    const text = event.type === 'drop' && file ? '' : data.getData('text');
    if (text ? typing : !file) return;
    event.preventDefault();
    void open(text || data);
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
