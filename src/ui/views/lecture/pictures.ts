import type { RefObject } from 'react';
import { InputError } from '../../../core/inputError.ts';
import { MAX_LECTURE_BYTES } from '../../../formats/lecture/lecture.ts';
import { withPictureData, withPictureNames } from '../../../formats/lecture/pictureNames.ts';
import { refuse } from '../../../store/notice.ts';
import { messageOf } from '../../../text/failure.ts';
import { useWindowEvent } from '../../hooks/useWindowEvent.ts';

/** The kinds that markdown-it lets into a text. Any other is drawn again. */
const KEPT = /^image\/(gif|png|jpeg|webp)$/;
const [MOST_PIXELS, FEWEST_PIXELS] = [1920, 200];

function addressOf(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** A picture as Markdown of at most `room` bytes. One that must shrink leaves half the room for what comes later. */
async function pictureText(file: File, room: number): Promise<string> {
  const textOf = (address: string): string => `![Picture](${address})`;
  const image = Object.assign(new Image(), { src: await addressOf(file) });
  await image.decode().catch(() => {
    throw new InputError('This browser cannot read it. Save it as PNG or JPEG.');
  });
  if (KEPT.test(file.type) && textOf(image.src).length <= room) return textOf(image.src);
  const longest = Math.max(image.width, image.height);
  for (let pixels = Math.min(longest, MOST_PIXELS); ; pixels *= 0.8) {
    const [width, height] = [image.width, image.height].map((side) => Math.ceil((side * pixels) / longest));
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    // JPEG would make what is transparent black.
    const context = Object.assign(canvas.getContext('2d')!, { fillStyle: 'white', imageSmoothingQuality: 'high' });
    context.fillRect(0, 0, width, height);
    context.drawImage(image, 0, 0, width, height);
    const text = textOf(canvas.toDataURL('image/jpeg', 0.85));
    if (text.length <= room / 2) return text;
    if (!(pixels > FEWEST_PIXELS)) throw new InputError('The lecture has no room left for it. Remove another picture.');
  }
}

/** Types some text at a field's cursor. Unlike writing to the field, this can be undone. */
function insert(field: HTMLTextAreaElement, text: string): void {
  field.focus();
  document.execCommand('insertText', false, withPictureNames(text));
}

async function addPictures(field: HTMLTextAreaElement, files: File[]): Promise<void> {
  for (const file of files)
    try {
      const text = await pictureText(file, MAX_LECTURE_BYTES - new Blob([withPictureData(field.value)]).size - 2);
      // The line breaks keep the picture off a line of --- or a link.
      insert(field, `\n${text}\n`);
    } catch (error) {
      refuse(`${file.name} was not added. ${messageOf(error)}`);
    }
}

/** Adds the pictures that are pasted or dropped on the page to a field, and gives the clipboard those that leave it. */
export function usePictures(ref: RefObject<HTMLTextAreaElement | null>): void {
  const take = (event: Event, data: DataTransfer | null): void => {
    const field = ref.current!;
    const files = [...(data?.files ?? [])].filter(({ type }) => type.startsWith('image/'));
    // A spreadsheet puts a picture of its cells on the clipboard beside their text.
    const text = (event.type === 'paste' && data?.getData('text')) || '';
    if (files.length > 0 && (!text || text.includes(files[0].name))) void addPictures(field, files);
    else if (event.target === field && withPictureNames(text) !== text) insert(field, text);
    else return;
    event.preventDefault();
  };
  const give = (event: ClipboardEvent): void => {
    const { value, selectionStart, selectionEnd } = ref.current!;
    const text = value.slice(selectionStart, selectionEnd);
    if (event.target !== ref.current || withPictureData(text) === text) return;
    event.preventDefault();
    event.clipboardData!.setData('text/plain', withPictureData(text));
    if (event.type === 'cut') document.execCommand('delete');
  };
  // The page would otherwise try to open a picture as a tree.
  useWindowEvent('paste', (event) => take(event, event.clipboardData), { capture: true });
  useWindowEvent('drop', (event) => take(event, event.dataTransfer), { capture: true });
  useWindowEvent('copy', give);
  useWindowEvent('cut', give);
}
