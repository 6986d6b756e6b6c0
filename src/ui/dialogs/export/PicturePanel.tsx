import { sum } from 'd3-array';
import { useMemo, useState, type ReactNode } from 'react';
import { MATCHING } from '../../../core/indexed/matching.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import type { Paper } from '../../../drawing/paper.ts';
import { WORDING } from '../../../text/models.ts';
import { copy } from '../../browser/copy.ts';
import { Button } from '../../widgets/Button.tsx';
import { CommitField } from '../../widgets/CommitField.tsx';
import { Cautions, Panel } from './Panel.tsx';
import { PaperSetting } from './PaperSetting.tsx';
import { outputOf, pictureFileOf, printedSizeText, type PictureFile, type PictureFormat } from './pictureFile.ts';
import { PicturePreview } from './previews.tsx';
import { BackgroundSetting, PageChoice, ResolutionSetting, Setting, SettingCheck } from './Setting.tsx';
import { changeSettings, STILL_FORMATS, useSettings } from './settings.ts';
import { readSteps, usualSteps } from './steps.ts';
import type { ExportedTree } from './subject.ts';
import { useSave } from './useSave.ts';

const ABOUT: Record<PictureFormat, string> = {
  svg: 'Sharp at any size, with its fonts inside. For slides, web pages and drawing programs.',
  png: 'A picture that any program takes.',
  tikz: 'For pdflatex. Pasted into a paper, it takes that paper’s font.',
  gif: 'The whole evolution, with each step told under it. It plays here once it is made.',
};

function factsOf(file: PictureFile): string {
  const { still, paper, film } = file;
  if (paper) return `${printedSizeText(file)}, ${paper.type} pt type`;
  const seconds = Math.ceil(sum(film!.shots, ({ delay }) => delay) / 1000);
  return `${grouped(still.width)} × ${grouped(still.height)} pixels · ${seconds} s`;
}

interface Props {
  format: PictureFormat | 'steps';
  subject: ExportedTree;
  children: ReactNode;
}

export function PicturePanel({ format: tab, subject, children }: Props): ReactNode {
  const settings = useSettings();
  const format = tab === 'steps' ? settings.stepsFormat : tab;
  const { shown, options } = subject;
  const { model } = shown.indexed;
  const last = shown.timeline.steps;
  const [listed, setListed] = useState(() => usualSteps(options.backwards ? last - shown.step : shown.step, last));
  const steps = useMemo(() => (tab === 'steps' ? readSteps(listed, last) : undefined), [tab, listed, last]);
  const list = (text: string): void => {
    readSteps(text, last);
    setListed(text);
  };
  // Saving is disabled while a field is invalid, as the picture would not be the one that was asked for.
  const [listRefused, setListRefused] = useState(false);
  const [paperRefused, setPaperRefused] = useState(false);
  const refused = listRefused || paperRefused;
  const [page, setPage] = useState(0);
  const picture = useMemo(
    () => pictureFileOf(subject, { ...settings, format, steps, page }),
    [subject, settings, format, steps, page],
  );
  const output = useMemo(
    () => outputOf(picture, steps ? `${subject.stem}-steps` : subject.stem),
    [picture, subject, steps],
  );
  const saving = useSave(refused ? undefined : output);

  const paper = settings.fitted ? picture.paper : settings.paper;
  const setPaper = (next: Paper): void => {
    // Ticking black and white must not count as choosing a paper size.
    if (next.blackAndWhite === paper!.blackAndWhite) changeSettings({ paper: next, fitted: false });
    else changeSettings({ paper: { ...settings.paper, blackAndWhite: next.blackAndWhite } });
  };
  const timed = !options.shape && options.axis !== 'depth';
  const pieces = (
    <>
      {timed && <SettingCheck name="axis">With the time axis</SettingCheck>}
      {timed && <SettingCheck name="bands">With the levels’ lines and bands</SettingCheck>}
      {!options.shape && <SettingCheck name="matching">With the {WORDING[model].matching.toLowerCase()}</SettingCheck>}
      {!options.shape && options.plot && !MATCHING[model].inGaps && (
        <SettingCheck name="plot">With the dot plot</SettingCheck>
      )}
      {(steps || picture.film) && <SettingCheck name="sentences">With the sentences</SettingCheck>}
    </>
  );
  const stepsLabel = options.backwards ? 'Steps back' : 'Steps';
  return (
    <Panel
      preview={
        <PicturePreview
          picture={picture.still}
          file={picture.film ? saving.result : picture.svg}
          label={picture.title}
        />
      }
      facts={factsOf(picture)}
      saving={saving}
      copyWaits={refused}
      onCopy={picture.tikz ? () => copy(picture.tikz!, 'TikZ') : undefined}
    >
      <p className="hint">
        {steps ? 'Steps side by side, each told under its picture, for a handout.' : ABOUT[format]}
      </p>
      <Cautions texts={picture.cautions} />
      <PageChoice page={picture.page} pages={picture.pages} onChange={setPage} />
      {picture.cramped && <Button onClick={() => changeSettings({ fitted: true })}>Widen for the names</Button>}
      {steps && (
        <>
          <label className="row wrap">
            <span className="label">{stepsLabel}</span>
            <CommitField
              aria-label={stepsLabel}
              inputMode="text"
              value={listed}
              onCommit={list}
              onRefused={setListRefused}
            />
          </label>
          {!options.backwards && (
            <p className="hint">
              {subject.shown.timeline.byLevel
                ? 'Step k adds level k.'
                : 'Step k takes the tree from k leaves to k + 1.'}
            </p>
          )}
          <Setting label="File" name="stepsFormat" choices={STILL_FORMATS} />
          {!options.backwards && !options.shape && <SettingCheck name="choices">With each step’s choices</SettingCheck>}
        </>
      )}
      {children}
      {format === 'png' && <ResolutionSetting />}
      {picture.paper ? (
        <PaperSetting paper={paper!} onChange={setPaper} onRefused={setPaperRefused}>
          <SettingCheck name="fitted">As wide as the tree needs</SettingCheck>
          {pieces}
          <BackgroundSetting />
        </PaperSetting>
      ) : (
        pieces
      )}
    </Panel>
  );
}
