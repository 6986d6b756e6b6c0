import { Parser } from 'htmlparser2';

/** These tags may occur inside a word. Any other tag separates words. */
const INLINE = /^(a|b|i|u|em|strong|span|font|wbr)$/;

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** A text on one line, without the HTML, indents and invisible marks that an answer box or a mail may have added. */
export function unwrapped(text: string): string {
  let plain = '';
  const onTag = (name: string): void => void (plain += INLINE.test(name) ? '' : ' ');
  // The text may not be HTML at all, and a "<" that is never closed would hide the rest of it.
  new Parser({ ontext: (part) => (plain += part), onopentagname: onTag, onclosetag: onTag }).end(
    text.replace(/<(?![/!]?[a-z][^<>]*>|!--[^<>]*-->)/gi, '&lt;'),
  );
  return oneLine(plain.replace(/^[ \t]*>[> \t]*|[\u00ad\u200b]/gm, ''));
}
