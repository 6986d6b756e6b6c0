import { range } from 'd3-array';
import { useMemo, useState, type ReactNode } from 'react';
import { MATCHING } from '../../../core/indexed/matching.ts';
import type { PictureOffer } from '../../../store/pictures.ts';
import { WORDING } from '../../../text/models.ts';
import { Button } from '../../widgets/Button.tsx';
import { Select } from '../../widgets/Select.tsx';
import { CommitField } from '../../widgets/TextField.tsx';
import { Caution, Panel, PicturePreview, Unavailable, useSave } from './Panel.tsx';
import { offerFileOf, pagesOfOffer, type PictureFile, type PictureFormat } from './pictureFile.ts';
import { PaperSetting, Setting, SettingCheck } from './Setting.tsx';
import { changeSettings, STILL_FORMATS, useSettings, type StillFormat } from './settings.ts';
import { readSteps, usualSteps } from './steps.ts';
import { treeFileOf, type ExportedTree } from './treeFile.ts';
import styles from './export.module.css';

const ABOUT = {
  svg: 'Sharp at any size, with its fonts inside. For slides, web pages and drawing programs.',
  png: 'A picture that any program takes.',
  tikz: 'For pdflatex. Pasted into a paper, it takes that paper’s font.',
  gif: 'The whole evolution, with each step told under it. It plays here once it is made.',
  steps: 'Steps side by side, each told under its picture, for a handout.',
};
const RESOLUTIONS = [150, 300, 600].map((dpi) => [dpi, `${dpi} dpi`] as const);

/** Picks one of some names by its index, unless there is only one. */
function Choice(props: { label: string; names: string[]; value: number; onChange(index: number): void }): ReactNode {
  const { label, names, ...select } = props;
  if (names.length === 1) return null;
  return (
    <label className={styles.choice}>
      <span className="label">{label}</span>
      <Select style={{ width: '100%' }} values={range(names.length)} nameOf={(i) => names[i]} {...select} />
    </label>
  );
}

interface Props {
  file: PictureFile;
  onPage(page: number): void;
  /** What stands above the cautions, and what ends the choices. */
  first: ReactNode;
  last: ReactNode;
  children?: ReactNode;
}

function PicturePanel({ file, onPage, first, last, children }: Props): ReactNode {
  const { refusal, tikz, page = 0, pages = 1 } = file;
  const saving = useSave(refusal ? undefined : file);
  const pageNames = range(1, pages + 1).map((number) => `${number} of ${pages}`);
  const image = (file.film && saving.result) ?? file.svg;
  const preview = refusal ? <Unavailable why={refusal} /> : <PicturePreview {...file} image={image} />;
  const copied = tikz && !refusal ? { name: 'TikZ', text: tikz } : undefined;
  return (
    <Panel preview={preview} facts={file.facts} saving={saving} copied={copied}>
      {first}
      {file.cautions.map((text) => (
        <Caution key={text}>{text}</Caution>
      ))}
      <Choice label="Page to save" names={pageNames} value={page} onChange={onPage} />
      {children}
      {file.png && <Setting label="Resolution" name="dpi" choices={RESOLUTIONS} />}
      {last}
    </Panel>
  );
}

/** Exports one of the pictures that a page offers. */
export function OfferPanel({ offers, format }: { offers: PictureOffer[]; format: StillFormat }): ReactNode {
  const settings = useSettings();
  const [index, setIndex] = useState(0);
  const [page, setPage] = useState(0);
  const offer = offers[index];
  const laidOut = useMemo(() => pagesOfOffer(offer, settings.paper), [offer, settings.paper]);
  const file = useMemo(
    () => offerFileOf(offer, laidOut, { ...settings, format, page }),
    [offer, laidOut, settings, format, page],
  );
  const picker = <Choice label="Picture" names={offers.map(({ title }) => title)} value={index} onChange={setIndex} />;
  return <PicturePanel file={file} onPage={setPage} first={picker} last={<PaperSetting paper={settings.paper} />} />;
}

interface TreeProps {
  format: PictureFormat | 'steps';
  subject: ExportedTree;
  /** The choices of the moment and the part. */
  choices: ReactNode;
}

export function TreePicturePanel({ format: tab, subject, choices }: TreeProps): ReactNode {
  const settings = useSettings();
  const format = tab === 'steps' ? settings.stepsFormat : tab;
  const { shown, options } = subject;
  const { model } = shown.indexed;
  const { steps: last, byLevel } = shown.timeline;
  const [listed, setListed] = useState(() => usualSteps(options.backwards ? last - shown.step : shown.step, last));
  const steps = useMemo(() => (tab === 'steps' ? readSteps(listed, last) : undefined), [tab, listed, last]);
  const list = (text: string): void => {
    readSteps(text, last);
    setListed(text);
  };
  const [page, setPage] = useState(0);
  const file = useMemo(
    () => treeFileOf(subject, { ...settings, format, steps, page }),
    [subject, settings, format, steps, page],
  );

  const timed = !options.shape && options.axis !== 'depth';
  const pieces = (
    <>
      {timed && <SettingCheck name="axis">With the time axis</SettingCheck>}
      {timed && <SettingCheck name="bands">With the levels’ lines and bands</SettingCheck>}
      {!options.shape && <SettingCheck name="matching">With the {WORDING[model].matching.toLowerCase()}</SettingCheck>}
      {!options.shape && options.plot && !MATCHING[model].inGaps && (
        <SettingCheck name="plot">With the dot plot</SettingCheck>
      )}
      {(steps || file.film) && <SettingCheck name="sentences">With the sentences</SettingCheck>}
    </>
  );
  const paper = file.paper && (
    <PaperSetting paper={settings.fitted ? file.paper : settings.paper}>
      <SettingCheck name="fitted">As wide as the tree needs</SettingCheck>
      {pieces}
    </PaperSetting>
  );
  const stepsLabel = options.backwards ? 'Steps back' : 'Steps';
  const aStep = byLevel ? 'Step k adds level k.' : 'Step k takes the tree from k leaves to k + 1.';
  return (
    <PicturePanel file={file} onPage={setPage} first={<p className="hint">{ABOUT[tab]}</p>} last={paper ?? pieces}>
      {file.cramped && <Button onClick={() => changeSettings({ fitted: true })}>Widen for the names</Button>}
      {steps && (
        <>
          <label className="row wrap">
            <span className="label">{stepsLabel}</span>
            <CommitField aria-label={stepsLabel} inputMode="text" value={listed} onCommit={list} />
          </label>
          {!options.backwards && <p className="hint">{aStep}</p>}
          <Setting label="File" name="stepsFormat" choices={STILL_FORMATS} />
          {!options.backwards && !options.shape && <SettingCheck name="choices">With each step’s choices</SettingCheck>}
        </>
      )}
      {choices}
    </PicturePanel>
  );
}
