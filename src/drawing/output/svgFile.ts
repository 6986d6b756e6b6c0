import { rounded, SANS, type Picture } from '../marks.ts';
import { POINTS_A_CM } from '../paper.ts';
import { elementOf, type SvgElement } from './svg.ts';

/** The `data:` address of each font family's file. */
export type Fonts = Record<string, string>;

/** XML has no way to spell most control characters, so they become the replacement character. */
function escaped(text: string): string {
  return text
    .replace(/[\t\n\r]/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function spelt({ tag, attributes, content }: SvgElement): string {
  const pairs = Object.entries(attributes)
    .filter(([name, value]) => value !== undefined && value !== SANS && !name.startsWith('data-'))
    .map(([name, value]) => ` ${name.replace(/[A-Z]/g, '-$&').toLowerCase()}="${escaped(String(value))}"`);
  const inside = content && escaped(content);
  return `<${tag}${pairs.join('')}${inside === undefined ? '/>' : `>${inside}</${tag}>`}`;
}

/** An SVG file that needs nothing outside itself. It holds those of the fonts that it uses. */
export function toSvg({ width, height, marks, unit }: Picture, title: string, fonts: Fonts): string {
  const side = (pixels: number): string => (unit ? `${rounded((pixels * unit) / POINTS_A_CM)}cm` : String(pixels));
  const elements = marks.map((mark) => elementOf(mark));
  const faces = Object.entries(fonts)
    .filter(([family]) => elements.some(({ attributes }) => String(attributes.fontFamily).includes(family)))
    .map(([family, url]) => `@font-face{font-family:'${family}';font-weight:100 900;src:url(${url}) format('woff2')}`);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${side(width)}" height="${side(height)}" viewBox="0 0 ${width} ${height}" font-family="${SANS}" role="img">`,
    `<title>${escaped(title)}</title>`,
    ...elements.map(spelt),
    // The fonts come last, so that the file can be read and edited.
    `<style>text{font-variant-numeric:lining-nums}${faces.join('')}</style>`,
    '</svg>\n',
  ].join('\n');
}
