// Some browsers read the file well after the click.
const KEEP_MS = 60_000;

/** Saves a file under a name. `type` is the media type of text, as a Blob has its own. */
export function download(name: string, content: Blob | string, type: string = 'text/plain'): void {
  const blob = typeof content === 'string' ? new Blob([content], { type: `${type};charset=utf-8` }) : content;
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
