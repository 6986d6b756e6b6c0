import { useId, useMemo, useState, type ReactNode } from 'react';
import { grouped } from '../../../core/numbers/digits.ts';
import { batchLimit, batchText, checkBatch, mostInBatch, type Batch } from '../../../formats/write/batch.ts';
import { MAX_SIMULATION_SEED } from '../../../statistics/shared/simulate.ts';
import { explore } from '../../../store/explore.ts';
import { samplingOf } from '../../../store/stage/sampling.ts';
import { messageOf } from '../../../text/failure.ts';
import { readWhole } from '../../../text/wholeNumber.ts';
import { counted, leaves } from '../../../text/words.ts';
import { textFileOf } from '../../../worker/exportText.ts';
import { JobRunner } from '../../../worker/jobRunner.ts';
import { ModelSwitch } from '../../widgets/ModelSwitch.tsx';
import { Segmented } from '../../widgets/Segmented.tsx';
import styles from './export.module.css';
import { Panel } from './Panel.tsx';
import { TextPreview, Unavailable } from './previews.tsx';
import { useSave, type Output } from './useSave.ts';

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
const runner = new JobRunner();

/** The numbers stay as they were typed, so that a refusal loses nothing. */
type Draft = Pick<Batch, 'format' | 'model' | 'bias'> & Record<(typeof FIELDS)[number][0], string>;

function firstDraft(): Draft {
  const { model, n, bias, seed = 1 } = samplingOf(explore.getState());
  const trees = Math.min(1_000, mostInBatch({ format: 'newick', n }));
  return {
    format: 'newick',
    model,
    bias,
    n: grouped(n),
    trees: grouped(trees),
    seed: String(seed % (MAX_SIMULATION_SEED + 1)),
  };
}

function planOf(draft: Draft): { batch?: Batch; output?: Output; preview: ReactNode } {
  let batch: Batch;
  try {
    const [trees, n, seed] = FIELDS.map(([name, , subject]) => Number(readWhole(draft[name], subject)));
    batch = { ...draft, trees, n, seed };
    checkBatch(batch);
  } catch (error) {
    return { preview: <Unavailable why={messageOf(error)} offers={[]} /> };
  }
  const { format, model, n, seed, trees } = batch;
  const current = Math.min(trees, PREVIEWED_TREES, Math.floor(PREVIEWED_LEAVES / n));
  const make: Output['make'] = async (report, signal) => {
    return (await runner.run('writeBatch', batch, { report, signal })).blob;
  };
  return {
    batch,
    output: { name: `${trees}-${model}-trees-${n}-seed-${seed}.${format === 'csv' ? 'csv' : 'nwk'}`, make },
    preview:
      current > 0 ? (
        <TextPreview
          text={textFileOf(batchText({ ...batch, trees: current })).head}
          lines={format === 'csv'}
          more={current < trees}
        />
      ) : (
        <p className={`hint ${styles.message}`}>Trees this large have no preview.</p>
      ),
  };
}

export function BatchPanel(): ReactNode {
  const id = useId();
  const [draft, setDraft] = useState(firstDraft);
  const change = (changes: Partial<Draft>): void => setDraft({ ...draft, ...changes });
  const { batch, output, preview } = useMemo(() => planOf(draft), [draft]);
  return (
    <Panel
      preview={preview}
      facts={batch && `${counted(batch.trees, 'tree')} of ${leaves(batch.n)}`}
      saving={useSave(output)}
    >
      <p className="hint">
        New random trees, or a table of their parameters. Each line gives a seed that opens its tree in Explore.
      </p>
      <Segmented label="File" value={draft.format} choices={FORMATS} onChange={(format) => change({ format })} />
      <ModelSwitch model={draft.model} onChange={(model) => change({ model })} />
      <div className={styles.fields}>
        {FIELDS.map(([name, label]) => [
          <label key="label" htmlFor={id + name}>
            {label}
          </label>,
          <input
            key="field"
            id={id + name}
            className="field"
            inputMode="numeric"
            autoComplete="off"
            value={draft[name]}
            onChange={({ target }) => change({ [name]: target.value })}
          />,
        ])}
      </div>
      <p className="hint">{batchLimit(draft.format)}</p>
      {draft.bias !== 1 && <p className={styles.caution}>The trees have Explore’s bias, so they are not uniform.</p>}
    </Panel>
  );
}
