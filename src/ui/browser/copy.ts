// Text and links as they are handed to others.
import { create } from 'zustand';
import { showToSelect, tell, type Action } from '../../store/notice.ts';
import { addressOf, isLocalAddress } from '../../store/route.ts';

/** Copies text and says so, with any `remark`. `name` is what to call it, as in "Link". */
export async function copy(text: string, name: string, remark?: string, ...actions: Action[]): Promise<void> {
  const remarked = (sentence: string): string => (remark ? `${sentence} ${remark}` : sentence);
  try {
    await navigator.clipboard.writeText(text);
    tell(remarked(`${name} copied.`), ...actions);
  } catch {
    showToSelect(remarked('The browser did not allow copying. Select the text here instead.'), text, ...actions);
  }
}

/** Whether the app runs from a file, whose address names a folder on this computer. */
export function runsFromFile(): boolean {
  return location.protocol === 'file:';
}

/** A link as it is handed out. From a file, only the part from the # on is of use to anyone else. */
export function linkToGive(hash: string): string {
  return runsFromFile() ? hash : addressOf(hash);
}

export const NO_LINK_FROM_FILE =
  'The app is running from a file, so a link to it would open for nobody else. Send them the file, and this ending to add to its address.';

/** Copies the link to a place in the app, and says so if nobody else can open it. */
export async function copyLinkTo(hash: string, name: string, ...actions: Action[]): Promise<void> {
  if (runsFromFile())
    showToSelect(
      NO_LINK_FROM_FILE,
      hash,
      { label: 'Copy the ending', run: () => void copy(hash, 'The ending was') },
      ...actions,
    );
  else await copy(addressOf(hash), name, isLocalAddress() ? 'It opens only on this computer.' : undefined, ...actions);
}

/** A view whose address would not work in another browser sets its own action for Copy link here. */
export const useOwnCopyLink = create<{ copyLink?(): void }>(() => ({}));

/** The HTML that shows an address in a page. A file is named without its folder, as it is to lie beside that page. */
export function snippetOf(address: string): string {
  const source = address
    .replace(/^file:[^?#]*\//, './')
    .replaceAll('&', '&amp;')
    .replaceAll('"', '%22');
  return `<iframe src="${source}" title="A ranked tree growing" width="100%" height="560" style="border: 0"></iframe>`;
}
