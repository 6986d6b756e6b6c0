import { useEffect, useMemo, type ReactNode } from 'react';
import { MATCHING } from '../../../core/indexed/matching.ts';
import { gapsAppeared } from '../../../core/indexed/shown.ts';
import { grouped, leaves as leavesText } from '../../../core/words.ts';
import { MAX_FILE_BYTES } from '../../../formats/read/file.ts';
import type { TextRequest } from '../../../formats/write/treeText.ts';
import { useExplore } from '../../../store/explore.ts';
import { WORDING } from '../../../text/models.ts';
import { writeTree } from '../../../worker/exportText.ts';
import { JobStatus, useJob, useTask } from '../../hooks/useJob.tsx';
import { Button } from '../../widgets/Button.tsx';
import { Caution, Panel, TextPreview, Unavailable, useSave } from './Panel.tsx';
import { Setting, SettingCheck } from './Setting.tsx';
import { changeSettings, useSettings } from './settings.ts';
import type { ExportedTree } from './treeFile.ts';
import styles from './export.module.css';

const NOTATIONS = [
  ['plain', 'Plain'],
  ['latex', 'LaTeX'],
  ['sage', 'Sage'],
] as const;
const LENGTHS = [
  [true, 'Dates'],
  [false, 'Levels'],
] as const;
const EXTENSIONS = { newick: 'nwk', plain: 'txt', latex: 'tex', sage: 'sage' };

const MAX_LATEX_LEAVES = 1_000;
/** Up to this size the text is ready sooner than a worker could answer. */
const MAX_LEAVES_ON_PAGE = 20_000;
/** More than this would stall whatever it is pasted into. */
const MAX_COPIED_BYTES = 5_000_000;

/** A file's text, read ahead of the click on Copy. Safari allows copying only within the click itself. */
function useCopyText(blob: Blob | undefined): string | undefined {
  const [task, state] = useTask<string>(blob);
  useEffect(() => void (blob && task.run(async () => (await blob.text()).trimEnd(), blob)), [task, blob]);
  return state?.result;
}

function NewickSettings({ named }: { named: boolean }): ReactNode {
  const { bare } = useSettings();
  if (!named) return <SettingCheck name="numbered">Number the leaves</SettingCheck>;
  return (
    <>
      <SettingCheck name="bare">No quotes, for R’s ape</SettingCheck>
      <p className="hint">
        {bare
          ? 'Spaces, brackets and separators in names become underscores, and apostrophes become curly.'
          : 'Names are exact. ape keeps any quotes round them, and loses a name with an apostrophe.'}
      </p>
    </>
  );
}

interface Props {
  newick: boolean;
  subject: ExportedTree;
  /** The choices of the moment and the part. */
  choices: ReactNode;
}

export function TextPanel({ newick, subject, choices }: Props): ReactNode {
  const { notation, dates, bare, numbered } = useSettings();
  const { shown, stem } = subject;
  const { indexed } = shown;
  const grown = shown.timeline.leavesAt(shown.step);
  const clade = useMemo(
    (): TextRequest['clade'] =>
      shown.clade && [gapsAppeared(shown, 0, shown.clade.firstLeaf), gapsAppeared(shown, 0, shown.clade.lastLeaf)],
    [shown],
  );
  const leaves = clade ? clade[1] - clade[0] + 1 : grown;
  const moved = useExplore(({ current }) => current?.file?.moved);
  const { model, tree, measures } = indexed;
  const format = newick ? 'newick' : notation;
  const names = newick ? indexed.names : undefined;
  const times = newick && dates ? indexed.times : undefined;
  const refused = format === 'latex' && leaves > MAX_LATEX_LEAVES;
  const request: TextRequest = { format, model, tree, names, times, leaves: grown, clade, bare, numbered };
  const job = useJob('writeTree', refused ? undefined : request, measures.leaves <= MAX_LEAVES_ON_PAGE && writeTree);
  const file = job.result;
  const saving = useSave(
    useMemo(() => file && { name: `${stem}.${EXTENSIONS[format]}`, make: () => file.blob }, [file, stem, format]),
  );

  const name = newick ? 'Newick' : WORDING[model].matching;
  const copied = file && file.blob.size <= MAX_COPIED_BYTES ? file.blob : undefined;
  const text = useCopyText(copied);
  const limit = `LaTeX sets this as one formula, so it takes up to ${leavesText(MAX_LATEX_LEAVES)}`;
  const withoutFile = refused ? (
    <Unavailable why={`${limit}, and this tree has ${grouped(leaves)}.`}>
      <Button onClick={() => changeSettings({ notation: 'plain' })}>Use plain text</Button>
    </Unavailable>
  ) : (
    <div className={styles.message}>
      <JobStatus job={job} label="Writing" />
    </div>
  );
  const preview = file ? <TextPreview text={file.head} /> : withoutFile;
  const dated = moved ? 'follow the dates as drawn' : 'keep the file’s dates';
  return (
    <Panel preview={preview} facts={leavesText(leaves)} saving={saving} copied={copied && { name, text }}>
      <p className="hint">
        {newick
          ? `For programs that read trees. Each node is labelled with its level, and lengths ${times ? dated : 'count levels, not years'}.`
          : `The tree’s ${name.toLowerCase()}, from which it can be built again.`}
      </p>
      {choices}
      {newick && indexed.times && <Setting label="Lengths" name="dates" choices={LENGTHS} />}
      {newick ? <NewickSettings named={!!names} /> : <Setting label="Written as" name="notation" choices={NOTATIONS} />}
      {times && !!moved && (
        <Caution>
          Nodes taken as tied share one date, which moves them by up to {Number(moved.toPrecision(3))} from the file’s.
        </Caution>
      )}
      {clade && <Caution>This is the clade on screen, with its levels numbered from 1.</Caution>}
      {!newick && MATCHING[model].inGaps && grown < measures.leaves && (
        <Caution>The gaps are numbered as they stand at this step, not as in the finished tree.</Caution>
      )}
      {file && file.blob.size > MAX_FILE_BYTES && (
        <Caution>At over {MAX_FILE_BYTES / 1e6} MB, this file is too large to open here again.</Caution>
      )}
    </Panel>
  );
}
