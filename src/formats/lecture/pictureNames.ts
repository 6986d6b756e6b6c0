// A picture's data may be most of a lecture's text. The parser and the editor's field would go through it at every key,
// so they get a short name in its place. What is stored, saved or copied always has the data.
import { crcOf } from '../../core/numbers/crc.ts';

/** Finds where data may be. Testing each of its letters at every key would take several times as long. */
const AFTER_BASE64 = /(?<=;base64,)[^\s;]+/g;
const LONG_DATA = /^[\w+/=]{1000}[\w+/=]*/;
const NAME = /(?<=;base64,)picture-[\da-f]{8}/g;

/** Every picture that this tab has met, by its name, as Undo may bring back one that was deleted. */
const pictures = new Map<string, string>();

function nameOf(data: string): string {
  const name = `picture-${crcOf(data).toString(16).padStart(8, '0')}`;
  // Two pictures may have one checksum, and then the second keeps its data.
  if (pictures.has(name)) return data;
  pictures.set(name, data);
  return name;
}

export function withPictureNames(text: string): string {
  return text.replace(AFTER_BASE64, (rest) => {
    // Letters that were typed straight after a name stay in sight, where they can be deleted again.
    for (const [name, data] of pictures) if (rest.slice(0, data.length) === data) return name + rest.slice(data.length);
    return rest.replace(LONG_DATA, nameOf);
  });
}

export function withPictureData(text: string): string {
  return text.replace(NAME, (name) => pictures.get(name) ?? name);
}
