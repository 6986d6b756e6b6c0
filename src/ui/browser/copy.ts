import { refuse, tell } from '../../store/notice.ts';

/** Copies text and says so. `name` is what to call it, as in "Link". Resolves to whether it worked. */
export async function copy(text: string, name: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    tell(`${name} copied.`);
    return true;
  } catch {
    refuse(`The browser did not allow copying.${text.length <= 500 ? ` Select it here instead: ${text}` : ''}`);
    return false;
  }
}
