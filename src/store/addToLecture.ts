import { quoted } from '../core/words.ts';
import { checkLectureSize, readLecture } from '../formats/lecture/lecture.ts';
import { specParams } from '../formats/links/exploreLink.ts';
import { writeLink } from '../formats/links/link.ts';
import { treeTitle } from '../text/caption.ts';
import { messageOf } from '../text/failure.ts';
import { editorLink, newDraft, saveDraft, useDrafts } from './drafts.ts';
import { explore } from './explore.ts';
import { propose, refuse } from './notice.ts';
import { go, isExplore, useRoute } from './route.ts';

/** A link to what is on screen. The tree of an opened file is written out in full, so the link works anywhere. */
function figureOnScreen(): { link: string; title: string } {
  const route = useRoute.getState();
  const { current } = explore.getState();
  const params = { ...Object.fromEntries(route.params), present: undefined, embed: undefined };
  const title = document.title.split(' · ')[0];
  if (!isExplore(route) || !current) return { link: writeLink(route.path.join('/'), params), title };
  if (current.source.kind === 'given') checkLectureSize(2 * current.indexed.measures.leaves);
  const local = { kept: undefined, tree: undefined, tolerance: undefined, as: undefined };
  const tree = specParams(current);
  // The tree's parameters come first in the link, and override those of the address.
  const link = writeLink('explore', { ...tree, ...params, ...local, ...tree });
  const opened = current.file?.text;
  return { link, title: opened && !opened.typed ? opened.name : treeTitle(current.indexed) };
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
    const number = lecture.slides.length;
    const edit = { label: 'Edit the lecture', run: () => go(editorLink(id, number)) };
    const grow = (): void => {
      propose(`The clicker now grows the tree on slide ${number} from one leaf.`, edit);
      // Another tab may have changed the draft since.
      const latest = useDrafts.getState().find((other) => other.id === id)?.text ?? text;
      const end = latest.lastIndexOf(`\n${link}\n`) + 1 + link.length;
      if (end > link.length) saveDraft(id, `${latest.slice(0, end)}&at=1${latest.slice(end)}`);
      else refuse('That slide has changed since. Add &at=1 to its link.', edit);
    };
    const added = `Added as slide ${number} of ${quoted(lecture.title)}`;
    if (/^#\/explore\?(?!.*&(at=|backwards=1|autoplay=1))/.test(link))
      propose(`${added}, as a finished tree.`, { label: 'Have the clicker grow it', run: grow }, edit);
    else propose(`${added}.`, edit);
    saveDraft(id, text);
  } catch (error) {
    refuse(`Nothing was added. ${messageOf(error)}`);
  }
}
