import { useMemo, useState, type ReactNode } from 'react';
import { grouped } from '../../../core/numbers/digits.ts';
import { MISSING } from '../../../drawing/output/texText.ts';
import { WORDING } from '../../../text/models.ts';
import { leaves } from '../../../text/words.ts';
import { copy } from '../../browser/copy.ts';
import { Check } from '../../widgets/Check.tsx';
import { CommitField } from '../../widgets/CommitField.tsx';
import { Choice } from './Choice.tsx';
import { Panel } from './Panel.tsx';
import { MAX_LINED_LEAVES, pictureFileOf, pngLimit, type PictureFile, type PictureFormat } from './pictureFile.ts';
import { PicturePreview, Unavailable } from './previews.tsx';
import { toGif, toPng } from './raster.ts';
import { choose, FORMAT_NAMES, useSettings } from './settings.ts';
import { readSteps, usualSteps } from './steps.ts';
import type { Subject } from './subject.ts';
import { useSave, type Output } from './useSave.ts';

const BACKGROUNDS = [
  [false, 'White'],
  [true, 'Transparent'],
] as const;
const SCALES = [1, 2, 3, 4].map((scale) => [scale, `${scale}×`] as const);

const ABOUT: Record<PictureFormat, string> = {
  svg: 'Sharp at any size, with its fonts inside. For slides, web pages and drawing programs.',
  png: 'A picture that any program takes.',
  tikz: 'A LaTeX file for pdflatex, which sets the text in its own fonts. You can also paste the picture into a paper.',
  gif: 'The whole evolution, with each step told under it. It plays here once it is made.',
};

function outputOf({ still, svg, tikz, film }: PictureFile, stem: string, scale: number): Output {
  if (film) return { name: `${stem}.gif`, make: (report, signal) => toGif(film, report, signal) };
  if (tikz) return { name: `${stem}.tex`, make: () => new Blob([tikz], { type: 'application/x-tex' }) };
  return svg ? { name: `${stem}.svg`, make: () => svg } : { name: `${stem}.png`, make: () => toPng(still, scale) };
}

function factsOf({ still: { width, height }, tikz, film }: PictureFile, scale: number): string {
  const centimetres = (pixels: number): string => grouped(Math.round((pixels * 2.54) / 96));
  if (tikz) return `${centimetres(width)} × ${centimetres(height)} cm`;
  const size = `${grouped(width * scale)} × ${grouped(height * scale)} pixels`;
  return film ? `${size} · ${Math.ceil(film.shots.reduce((sum, { delay }) => sum + delay, 0) / 1000)} s` : size;
}

function cautionsOf({ losesNames, outline, tikz, film }: PictureFile, format: PictureFormat, n: number): string[] {
  const better =
    format !== 'svg' && format !== 'tikz' && n <= MAX_LINED_LEAVES.svg ? 'SVG has more room' : 'Newick holds them all';
  return [
    losesNames && `Not every name fits whole. ${better}.`,
    tikz?.includes(MISSING) &&
      'pdflatex lacks some characters in these names, and prints “?” for them. SVG shows them.',
    outline && `Past ${leaves(MAX_LINED_LEAVES[format])}, ${FORMAT_NAMES[format]} draws narrow clades as wedges.`,
    film?.skips && 'There are too many steps to show each one, so it skips some.',
  ].filter((caution) => typeof caution === 'string');
}

const STEPS_FORMATS = (['svg', 'png', 'tikz'] as const).map((format) => [format, FORMAT_NAMES[format]] as const);

interface Props {
  format: PictureFormat | 'steps';
  subject: Subject;
  children: ReactNode;
}

export function PicturePanel({ format: tab, subject, children }: Props): ReactNode {
  const settings = useSettings();
  const { matching, transparent, choices } = settings;
  const format = tab === 'steps' ? settings.stepsFormat : tab;
  const last = subject.shown.timeline.steps;
  const [listed, setListed] = useState(() => usualSteps(subject.shown.step, last));
  const steps = useMemo(() => (tab === 'steps' ? readSteps(listed, last) : undefined), [tab, listed, last]);
  const list = (text: string): void => {
    readSteps(text, last);
    setListed(text);
  };
  const scale = format === 'png' ? settings.scale : 1;
  const { measures, model } = subject.shown.indexed;
  const n = measures.leaves;
  const picture = useMemo(
    () => pictureFileOf(subject, { format, matching, transparent, steps, choices }),
    [subject, format, matching, transparent, steps, choices],
  );
  const area = format === 'png' ? picture.still.width * picture.still.height : 1;
  const mostPixels = pngLimit(area * scale ** 2);
  const largestScale = Math.floor(Math.sqrt(mostPixels / area));
  const output = useMemo(
    () =>
      scale <= largestScale ? outputOf(picture, steps ? `${subject.stem}-steps` : subject.stem, scale) : undefined,
    [picture, subject, steps, scale, largestScale],
  );
  const saving = useSave(output);

  const preview = (): ReactNode => {
    if (output)
      return (
        <PicturePreview
          picture={picture.still}
          file={picture.film ? saving.saved : picture.svg}
          label={picture.title}
        />
      );
    const why = `At ${scale}× this picture would pass the limit of ${grouped(mostPixels)} pixels.`;
    return <Unavailable why={why} offers={[[`Use ${largestScale}×`, { scale: largestScale }]]} />;
  };
  return (
    <Panel
      preview={preview()}
      facts={factsOf(picture, scale)}
      saving={saving}
      onCopy={picture.tikz ? () => copy(picture.tikz!, 'TikZ') : undefined}
    >
      <p className="hint">
        {steps ? 'Steps side by side, each told under its picture, for a handout.' : ABOUT[format]}
      </p>
      {steps && (
        <>
          <label className="row wrap">
            <span className="label">Steps</span>
            <CommitField aria-label="Steps" inputMode="text" value={listed} onCommit={list} />
          </label>
          <Choice label="File" name="stepsFormat" choices={STEPS_FORMATS} />
          <Check checked={choices} onChange={(checked) => choose({ choices: checked })}>
            With each step’s choices
          </Check>
        </>
      )}
      {children}
      {format !== 'gif' && <Choice label="Background" name="transparent" choices={BACKGROUNDS} />}
      {format === 'png' && <Choice label="Scale" name="scale" choices={SCALES} />}
      {!subject.options.shape && (
        <Check checked={matching} onChange={(checked) => choose({ matching: checked })}>
          With the {WORDING[model].matching.toLowerCase()}
        </Check>
      )}
      {cautionsOf(picture, format, n).map((caution) => (
        <p key={caution} className="export-caution">
          {caution}
        </p>
      ))}
    </Panel>
  );
}
