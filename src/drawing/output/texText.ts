// Text for pdflatex with its default fonts and no packages, so that it compiles in any document.

function table(characters: string, commands: string, spell: (command: string) => string): [string, string][] {
  return commands.split(' ').map((command, i) => [characters[i], spell(command)]);
}

const SYMBOLS = new Map([
  ...[...'#%&_'].map((character): [string, string] => [character, `\\${character}`]),
  // The braces keep TeX from joining these to their neighbours, as in -- or ''.
  ...[..."-'"].map((character): [string, string] => [character, `${character}{}`]),
  // An opening quote also joins a ? or ! before it, and a missing glyph prints as ?.
  ['`', '{}`{}'],
  ['‘', '{}\\textquoteleft{}'],
  ...table(
    '^~–—’“”…',
    'asciicircum asciitilde endash emdash quoteright quotedblleft quotedblright ellipsis',
    (name) => `\\text${name}{}`,
  ),
  ...table('ßæÆœŒøØłŁı', 'ss ae AE oe OE o O l L i', (name) => `\\${name}{}`),
  ...table(
    '↓×±·†µαβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ',
    'downarrow times pm cdot dagger mu alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi ' +
      'rho sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega',
    (name) => `$\\${name}$`,
  ),
  ...table(
    '→←↑↔↦≤≥≠≈≅∼∞∑∏√∈∘•ℓ∂∫⋯',
    'rightarrow leftarrow uparrow leftrightarrow mapsto leq geq neq approx cong sim infty Sigma Pi surd in circ bullet ' +
      'ell partial int cdots',
    (name) => `$\\${name}$`,
  ),
  ...table('−′°', "- {}' {}^\\circ", (symbol) => `$${symbol}$`),
  ...[...'⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ₀₁₂₃₄₅₆₇₈₉₊₋ₙₖ'].map((character, i): [string, string] => [
    character,
    `\${}${i < 13 ? '^' : '_'}{${character.normalize('NFKC').replace('−', '-')}}$`,
  ]),
  // A word joiner only keeps a line from breaking.
  ['\u2060', ''],
  ...table('\\{}<>|', '\\backslash \\{ \\} < > |', (symbol) => `$${symbol}$`),
  // The usual commands for these two need fonts that are not always installed.
  ['$', '{\\char36}'],
  ['"', '\\texttt{\\char34}'],
]);

const ACCENTS = new Map(
  table(
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327',
    '` \' ^ ~ = u . " r H v d c',
    String,
  ),
);

/** The command that stands for a character which pdflatex has no glyph for. */
export const MISSING = '\\missingglyph';

function spelt(character: string): string {
  if (SYMBOLS.has(character)) return SYMBOLS.get(character)!;
  if (/[\s\p{C}]/u.test(character)) return ' ';
  if (character <= '~') return character;
  const [letter, accent, more] = character.normalize('NFD');
  if (/[a-z]/i.test(letter) && ACCENTS.has(accent) && !more) return `\\${ACCENTS.get(accent)}{${letter}}`;
  return `${MISSING}{${character}}`;
}

export function texText(text: string): string {
  // In a document with T1 fonts, two commas make a low quote.
  return Array.from(text.normalize('NFC'), spelt)
    .join('')
    .replace(/,(?=,)/g, ',{}');
}

/** The characters of some texts that pdflatex has no glyph for. */
export function missingGlyphs(texts: string[]): string[] {
  return [...new Set(texts.join(' ').normalize('NFC'))].filter((character) => spelt(character).startsWith(MISSING));
}
