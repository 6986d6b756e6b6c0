import { groups } from 'd3-array';
import { BookOpen, ChevronLeft, ChevronRight } from 'lucide-react';
import { Fragment, memo, useCallback, useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import type { Flag, Slide } from '../../../formats/lecture/lecture.ts';
import { withPictureData, withPictureNames } from '../../../formats/lecture/pictureNames.ts';
import { saveDraft } from '../../../store/drafts.ts';
import { SAFARI_ERASES } from '../../../text/storage.ts';
import { CommandButton, type Command } from '../../commands.tsx';
import { Enlarged } from '../../figures/Fit.tsx';
import { LinkButton, TextButton } from '../../widgets/Button.tsx';
import { Markdown } from '../../widgets/Markdown.tsx';
import { Refusal } from '../../widgets/Refusal.tsx';
import { faultsOf } from './faults.ts';
import { LectureBar } from './LectureBar.tsx';
import { usePictures } from './pictures.ts';
import { SlideView } from './SlideView.tsx';
import { lectureLinkWith, showSlide, type OpenLecture } from './source.ts';
import styles from './lecture.module.css';

/** An audience notices text that has shrunk more than this. */
const SMALLEST_TEXT = 0.9;
const TOO_MUCH =
  'This slide does not fit, so its text is set smaller than on other slides. Split it with ---, or move some into its notes.';
/** Figures follow the text after this pause, as half a link is not worth building. */
const TYPING_MS = 250;
/** The pixels that are left in sight round a line that is gone to. */
const LINE_ROOM = 40;

/** Lays a slide's text out unseen, to learn whether it fits. */
const Measure = memo(
  function Measure({ slide, onFits }: { slide: Slide; onFits(source: string, fits: boolean): void }): ReactNode {
    return (
      <SlideView slide={slide} figure={() => null} onFit={(scale) => onFits(slide.source, scale >= SMALLEST_TEXT)} />
    );
  },
  (before, after) => before.slide.source === after.slide.source,
);

function Preview({ slide, index }: { slide: Slide; index: number }): ReactNode {
  const [settled, setSettled] = useState({ slide, index });
  useEffect(() => {
    const timer = setTimeout(() => setSettled({ slide, index }), TYPING_MS);
    return () => clearTimeout(timer);
  }, [slide, index]);
  const { figures } = settled.index === index ? settled.slide : slide;
  return (
    <div className={`card ${styles.slidePreview}`} data-slide={index + 1}>
      <Enlarged shrinks>
        <SlideView slide={{ ...slide, figures }} />
      </Enlarged>
    </div>
  );
}

/** The height of some text as a field would set it. It is measured on a copy, as writing to the field wipes its undo. */
function heightIn(field: HTMLTextAreaElement, text: string): number {
  const copy = Object.assign(document.createElement('div'), { className: styles.editorCopy, textContent: text });
  copy.style.width = `${field.clientWidth}px`;
  field.after(copy);
  const height = copy.offsetHeight;
  copy.remove();
  return height;
}

/** Says each fault once, after buttons for the lines that have it. */
function Faults({ faults, onLine }: { faults: Flag[]; onLine(line: number): void }): ReactNode {
  if (faults.length === 0) return null;
  return (
    <div className="refusal stack" role="alert">
      {groups(faults, ({ text }) => text).map(([text, places]) => (
        <p key={text}>
          {[...new Set(places.map(({ line }) => line))].map((line, i) => (
            <Fragment key={line}>
              {i > 0 && ', '}
              <TextButton onClick={() => onLine(line)}>Line {line}</TextButton>
            </Fragment>
          ))}
          : {text}
        </p>
      ))}
    </div>
  );
}

/** A draft's text, beside the slide that the caret is in. */
export function Editor(open: OpenLecture): ReactNode {
  const { lecture, index, draft, unreadable } = open;
  const area = useRef<HTMLTextAreaElement>(null);
  usePictures(area);
  const { slides } = lecture;
  const [overfull, setOverfull] = useState<Record<string, boolean>>({});
  const onFits = useCallback(
    (source: string, fits: boolean) =>
      setOverfull((old) => (Boolean(old[source]) === !fits ? old : { ...old, [source]: !fits })),
    [],
  );
  const firstLine = (slide: Slide): number => slide.line + /^\n*/.exec(slide.source)![0].length;
  const faults = slides.flatMap((slide) => [
    ...(overfull[slide.source] ? [{ line: firstLine(slide), text: TOO_MUCH }] : []),
    ...faultsOf(slide),
  ]);

  const followCaret = ({ value, selectionStart }: HTMLTextAreaElement): void => {
    const line = value.slice(0, selectionStart).split('\n').length;
    const inside = slides.findLastIndex((slide) => slide.line <= line);
    showSlide(Math.max(0, inside));
  };
  const goToLine = (line: number): void => {
    const field = area.current!;
    const { value } = field;
    const start = value.split('\n', line - 1).reduce((length, text) => length + text.length + 1, 0);
    const height = heightIn(field, value.slice(0, start));
    field.setSelectionRange(start, start);
    field.scrollTop = height + LINE_ROOM > field.clientHeight ? height - LINE_ROOM : 0;
    followCaret(field);
  };
  const editLine = (line: number): void => {
    goToLine(line);
    area.current!.focus();
  };
  const start = useEffectEvent(() => goToLine(unreadable ? 1 : firstLine(slides[index])));
  useEffect(() => start(), []);
  const turn = (label: string, by: number): Command => ({
    label,
    disabled: !slides[index + by],
    run: () => goToLine(firstLine(slides[index + by])),
  });

  return (
    <main className={styles.editor}>
      <LectureBar {...open}>
        {!unreadable && (
          <LinkButton icon={BookOpen} href={lectureLinkWith({ edit: undefined, slide: undefined })}>
            Read as a page
          </LinkButton>
        )}
      </LectureBar>
      <textarea
        ref={area}
        className="field"
        aria-label="The lecture’s text"
        spellCheck={false}
        value={withPictureNames(lecture.text)}
        onChange={({ target }) => saveDraft(draft!, withPictureData(target.value))}
        onSelect={({ currentTarget }) => followCaret(currentTarget)}
      />
      <div className="stack">
        {unreadable ? (
          <Refusal>{unreadable} Your text is kept, and its slides return when that is mended.</Refusal>
        ) : (
          <>
            <Preview slide={slides[index]} index={index} />
            <div className="row">
              <CommandButton command={turn('Previous slide', -1)} icon={ChevronLeft} small />
              <CommandButton command={turn('Next slide', 1)} icon={ChevronRight} small />
              Slide {index + 1} of {slides.length}
            </div>
            {slides[index].notes.length > 0 && (
              <div className="hint stack" role="note">
                <b>Notes, which stay off the projector</b>
                <Markdown tokens={slides[index].notes} />
              </div>
            )}
          </>
        )}
        <Faults faults={faults} onLine={editLine} />
        <p className="hint">The draft is kept in this browser as you type. {SAFARI_ERASES} Save a file to be safe.</p>
        <dl className={`hint ${styles.editorHelp}`}>
          {HELP.map(([written, meaning]) => (
            <Fragment key={written}>
              <dt>
                <code>{written}</code>
              </dt>
              <dd>{meaning}</dd>
            </Fragment>
          ))}
        </dl>
      </div>
      <div className={styles.editorMeasures} inert>
        {slides.map((slide, i) => (
          <Measure key={i} slide={slide} onFits={onFits} />
        ))}
      </div>
    </main>
  );
}

const HELP = [
  ['---', 'starts a slide, and ## its heading.'],
  ['1.', 'starts a list that appears an item at a time.'],
  ['$n!/2$', 'is a formula. Two dollars set it on a line of its own.'],
  ['::: theorem', 'starts a block, and ::: ends it. So do definition, proof, hint and solution.'],
  ['![…](…)', 'is a picture. Paste or drop one here.'],
  ['Note:', 'starts notes, which stay off the projector.'],
  [
    '#/explore?…',
    'alone on a line is a live figure. In any view, choose Add to lecture in the ⋯ menu, or paste its link here.',
  ],
  ['&at=2', 'in a tree’s link starts it at 2 leaves, and the clicker grows it.'],
];
