const ENTITIES: Record<string, string> = { amp: '&', nbsp: ' ', quot: '"', ldquo: '"', rdquo: '"', lt: '<', gt: '>' };

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

function character(entity: string, name: string): string {
  if (name[0] !== '#') return Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : entity;
  const code = Number(`0${name.slice(1)}`);
  return code <= 0x10ffff ? String.fromCodePoint(code) : entity;
}

/** A text on one line, without the HTML, indents and invisible marks that an answer box or a mail may have added. */
export function unwrapped(text: string): string {
  return oneLine(
    text
      .replace(/<\/?(a|b|i|u|em|strong|span|font|wbr)\b[^<>]*>/gi, '')
      .replace(/<[/!]?[a-z][^<>]*>/gi, ' ')
      .replace(/&(#?\w{1,8});/g, character)
      .replace(/^[ \t]*>[> \t]*|[\u00ad\u200b]/gm, ''),
  );
}
