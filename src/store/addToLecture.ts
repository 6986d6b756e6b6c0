import { checkLectureSize, readLecture } from '../formats/lecture/lecture.ts';
import { choiceParams } from '../formats/links/exploreLink.ts';
import { writeLink } from '../formats/links/link.ts';
import { treeTitle } from '../text/caption.ts';
import { messageOf } from '../text/failure.ts';
import { quoted } from '../text/words.ts';
import { editorLink, newDraft, saveDraft, useDrafts } from './drafts.ts';
import { explore } from './explore.ts';
import { refuse, tell } from './notice.ts';
import { go, isExplore, useRoute } from './route.ts';

/** The link of what is on screen. An opened file's tree is written into it, however long, so that it works anywhere. */
function figureOnScreen(): { link: string; title: string } {
  const route = useRoute.getState();
  const { current } = explore.getState();
  const params = { ...Object.fromEntries(route.params), present: undefined, embed: undefined };
  const title = document.title.split(' · ')[0];
  if (!isExplore(route) || !current) return { link: writeLink(route.path.join('/'), params), title };
  if (current.source.kind === 'given') checkLectureSize(2 * current.indexed.measures.leaves);
  const local = { kept: undefined, tree: undefined, tolerance: undefined, as: undefined };
  const tree = choiceParams(current);
  // The tree's parameters come first in the link, and override those of the address.
  const link = writeLink('explore', { ...tree, ...params, ...local, ...tree });
  return {
    link,
    title: current.file && !current.file.text.typed ? current.file.text.name : treeTitle(current.indexed),
  };
}

/** Appends what is on screen, as a slide, to the draft that was last worked on. */
export function addToLecture(): void {
  try {
    const { link, title } = figureOnScreen();
    const [draft] = useDrafts.getState();
    const heading = title.replace(/[\\`*_[\]$<&#]/g, '\\$&');
    const text = `${draft?.text.trimEnd() ?? '# My lecture'}\n\n---\n\n## ${heading}\n\n${link}\n`;
    const lecture = readLecture(text);
    const id = draft?.id ?? newDraft(text);
    const still = /^#\/explore\?(?!.*&at=)/.test(link)
      ? ' To have the clicker grow it, step back before you add it.'
      : '';
    tell(`Added as slide ${lecture.slides.length} of ${quoted(lecture.title)}.${still}`, {
      label: 'Edit the lecture',
      run: () => go(editorLink(id, lecture.slides.length)),
    });
    saveDraft(id, text);
  } catch (error) {
    refuse(`Nothing was added. ${messageOf(error)}`);
  }
}
