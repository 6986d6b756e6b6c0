import { useMemo, useState, type ReactNode } from 'react';
import { attempt } from '../../../core/inputError.ts';
import { counted, grouped, leaves } from '../../../core/words.ts';
import { batchLimit, batchText, checkBatch, mostInBatch, type Batch } from '../../../formats/write/batch.ts';
import { MAX_SIMULATION_SEED } from '../../../statistics/shared/simulate.ts';
import { explore } from '../../../store/explore.ts';
import { samplingOf } from '../../../store/stage/sampling.ts';
import { readWhole } from '../../../text/wholeNumber.ts';
import { textFileOf } from '../../../worker/exportText.ts';
import { runJob } from '../../../worker/pool.ts';
import { ModelSwitch, Segmented } from '../../widgets/Segmented.tsx';
import { TextField } from '../../widgets/TextField.tsx';
import { Caution, Panel, TextPreview, Unavailable, useSave, type Output } from './Panel.tsx';
import styles from './export.module.css';

const FORMATS = [
  ['newick', 'Newick trees'],
  ['csv', 'CSV table'],
] as const;
const FIELDS = [
  ['trees', 'Trees', 'The number of trees'],
  ['n', 'Leaves', 'The number of leaves'],
  ['seed', 'Seed', 'The seed'],
] as const;
const [PREVIEWED_TREES, PREVIEWED_LEAVES] = [18, 50_000];

/** The numbers stay as they were typed, so that a refusal loses nothing. */
type Draft = Pick<Batch, 'format' | 'model' | 'bias'> & Record<(typeof FIELDS)[number][0], string>;

function firstDraft(): Draft {
  const { model, n, bias, seed = 1 } = samplingOf(explore.getState());
  const trees = Math.min(1_000, mostInBatch({ format: 'newick', n }));
  const usualSeed = String(seed % (MAX_SIMULATION_SEED + 1));
  return { format: 'newick', model, bias, n: grouped(n), trees: grouped(trees), seed: usualSeed };
}

/** Throws an InputError if the draft is no batch. */
function fileOf(draft: Draft): Output & { facts: string; preview: ReactNode } {
  const [trees, n, seed] = FIELDS.map(([name, , subject]) => Number(readWhole(draft[name], subject)));
  const batch = { ...draft, trees, n, seed };
  checkBatch(batch);
  const csv = batch.format === 'csv';
  const previewed = Math.min(trees, PREVIEWED_TREES, Math.floor(PREVIEWED_LEAVES / n));
  return {
    name: `${trees}-${batch.model}-trees-${n}-seed-${seed}.${csv ? 'csv' : 'nwk'}`,
    make: async (turn) => (await runJob('writeBatch', batch, turn)).blob,
    facts: `${counted(trees, 'tree')} of ${leaves(n)}`,
    preview:
      previewed > 0 ? (
        <TextPreview
          text={textFileOf(batchText({ ...batch, trees: previewed })).head}
          lines={csv}
          more={previewed < trees}
        />
      ) : (
        <p className={`hint ${styles.message}`}>Trees this large have no preview.</p>
      ),
  };
}

export function BatchPanel(): ReactNode {
  const [draft, setDraft] = useState(firstDraft);
  const change = (changes: Partial<Draft>): void => setDraft({ ...draft, ...changes });
  const { value: file, refusal } = useMemo(() => attempt(() => fileOf(draft)), [draft]);
  return (
    <Panel preview={file ? file.preview : <Unavailable why={refusal} />} facts={file?.facts} saving={useSave(file)}>
      <p className="hint">
        New random trees, or a table of their parameters. Each line gives a seed that opens its tree in Explore.
      </p>
      <Segmented label="File" value={draft.format} choices={FORMATS} onChange={(format) => change({ format })} />
      <ModelSwitch model={draft.model} onChange={(model) => change({ model })} />
      <div className={styles.fields}>
        {FIELDS.map(([name, label]) => (
          <label key={name} className="contents">
            {label}
            <TextField inputMode="numeric" value={draft[name]} onChange={(text) => change({ [name]: text })} />
          </label>
        ))}
      </div>
      <p className="hint">{batchLimit(draft.format)}</p>
      {draft.bias !== 1 && <Caution>The trees have Explore’s bias, so they are not uniform.</Caution>}
    </Panel>
  );
}
