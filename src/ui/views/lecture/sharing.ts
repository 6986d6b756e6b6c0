// The three ways in which a lecture travels.
import { InputError } from '../../../core/inputError.ts';
import type { Lecture } from '../../../formats/lecture/lecture.ts';
import { lectureLink, packLecture } from '../../../formats/lecture/packing.ts';
import { refuse } from '../../../store/notice.ts';
import { messageOf } from '../../../text/failure.ts';
import { fileStem } from '../../../text/words.ts';
import { copyLinkTo } from '../../browser/copy.ts';
import { download } from '../../browser/download.ts';

const ONE_FILE: string = import.meta.env.ONE_FILE;

export function copyLectureLink({ text }: Lecture): void {
  try {
    void copyLinkTo(lectureLink(text), 'A link that holds the whole lecture was');
  } catch (error) {
    refuse(messageOf(error));
  }
}

export function saveMarkdown({ title, text }: Lecture): void {
  download(`${fileStem(title)}.md`, text, 'text/markdown');
}

/** The app as one page. The one file cannot fetch itself, so it writes out its own scripts, styles and licences. */
async function appPage(): Promise<string> {
  if (ONE_FILE) {
    const response = await fetch(ONE_FILE).catch(() => undefined);
    if (response?.ok) return response.text();
    throw new InputError(
      'The app could not be fetched for the file. Try again with a network, or save the lecture as Markdown.',
    );
  }
  const head = document.head.cloneNode(true) as HTMLElement;
  head.querySelector('meta[name=lecture]')?.remove();
  const licences = [document, document.documentElement, document.body]
    .flatMap(({ childNodes }) => [...childNodes])
    .filter((node) => node instanceof Comment);
  return `<!doctype html>\n<html lang="en">${head.outerHTML}<body><div id="root"></div></body></html>\n${licences.map(({ data }) => `<!--${data}-->`).join('')}`;
}

export async function saveHtml({ title, text }: Lecture): Promise<void> {
  try {
    const tag = `<meta name="lecture" content="${packLecture(text)}" />`;
    download(
      `${fileStem(title)}.html`,
      (await appPage()).replace(/<meta charset[^>]*>/, (charset) => charset + tag),
      'text/html',
    );
  } catch (error) {
    refuse(messageOf(error));
  }
}
