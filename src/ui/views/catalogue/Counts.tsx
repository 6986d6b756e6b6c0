import { range } from 'd3-array';
import type { ReactNode } from 'react';
import { SEQUENCES } from '../../../core/catalogue/sequences.ts';
import { grouped } from '../../../core/numbers/digits.ts';
import { catalogueLink, type Listing } from '../../../formats/links/catalogueLink.ts';
import { distribution } from '../../../statistics/shared/distribution.ts';
import { MAX_GROUPED } from '../../../statistics/shared/groups.ts';
import { usePart, useSteps } from '../../hooks/usePane.ts';
import { Part } from '../../parts/Part.tsx';
import { shownFrom } from '../../parts/steps.ts';
import { Formula } from '../../widgets/Formula.tsx';
import { LABELLED_FACTS, SEQUENCE_FACTS, TRIANGLE_FACTS, type SequenceFacts, type TriangleFacts } from './facts.ts';
import './counts.css';

const SEQUENCE_SIZES = range(1, 11);
const TRIANGLE_SIZES = range(1, MAX_GROUPED + 1);
/** A clicker brings the rows after this one singly, and at its last step all the rest. */
const [FIRST_ROWS, ROW_STEPS] = [3, 4];

/** A number of trees, as a link to them where the catalogue can list them. */
function Count({ count, listing }: { count: bigint; listing?: Listing }): ReactNode {
  const listable = listing && count > 0n && (!listing.group || listing.n <= MAX_GROUPED);
  return <td>{listable ? <a href={catalogueLink(listing)}>{grouped(count)}</a> : <span>{grouped(count)}</span>}</td>;
}

function Oeis({ entry }: { entry: string }): ReactNode {
  return (
    <a href={`https://oeis.org/${entry}`} target="_blank" rel="noreferrer">
      OEIS&nbsp;{entry}
    </a>
  );
}

interface TableProps {
  label: string;
  heads: (string | number)[];
  sizes: number[];
  cells(n: number): ReactNode;
}

function Table({ label, heads, sizes, cells }: TableProps): ReactNode {
  const step = useSteps(ROW_STEPS);
  return (
    <div className="counts-scroll">
      <table className="counts-table" aria-label={label}>
        <thead>
          <tr>
            {['n', ...heads].map((head) => (
              <th key={head} scope="col">
                {head}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sizes.map((n) => (
            <tr key={n} style={shownFrom(Math.min(n - FIRST_ROWS, ROW_STEPS), step)}>
              <th scope="row">{n}</th>
              {cells(n)}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Sequence({ name, meaning, recurrence, series, oeis, index }: SequenceFacts): ReactNode {
  return (
    <section className="card counts-card">
      <div className="row wrap">
        <h3>{name}</h3>
        <p className="hint">
          <Oeis entry={oeis} />, term {index}
        </p>
      </div>
      <p className="hint">{meaning}</p>
      <dl>
        <dt className="label">Recurrence</dt>
        <dd>
          <Formula tex={recurrence} />
        </dd>
        <dt className="label">Generating function</dt>
        <dd>
          <Formula tex={series} />
        </dd>
      </dl>
    </section>
  );
}

function Triangle({ model, parameter, title, formula, note, oeis }: TriangleFacts): ReactNode {
  const heads = distribution(model, parameter, MAX_GROUPED).map((_, k) => (k === 0 ? 'k\u00a0=\u00a00' : k));
  const cells = (n: number): ReactNode =>
    distribution(model, parameter, n).map((count, value) => (
      <Count key={value} count={count} listing={{ model, n, group: parameter, value }} />
    ));
  return (
    <section className="card counts-card">
      <h2>{title}</h2>
      <Table label={title} heads={heads} sizes={TRIANGLE_SIZES} cells={cells} />
      <p className="counts-formula page-only">
        <Formula tex={formula} />
      </p>
      <p className="hint page-only">
        {note} Compare <Oeis entry={oeis} />.
      </p>
    </section>
  );
}

function Sequences(): ReactNode {
  const cells = (n: number): ReactNode =>
    SEQUENCE_FACTS.map(({ family, listing }) => (
      <Count key={family} count={SEQUENCES[family](n)} listing={listing(n)} />
    ));
  return (
    <div className="card counts-card">
      <Table
        label="Trees with n leaves"
        heads={SEQUENCE_FACTS.map(({ name }) => name)}
        sizes={SEQUENCE_SIZES}
        cells={cells}
      />
    </div>
  );
}

function Labelled(): ReactNode {
  return (
    <div className="card counts-card">
      <Table
        label="Named trees with n leaves"
        heads={LABELLED_FACTS.map(({ name }) => name)}
        sizes={TRIANGLE_SIZES}
        cells={(n) =>
          LABELLED_FACTS.map(({ name, count, listing }) => <Count key={name} count={count(n)} listing={listing?.(n)} />)
        }
      />
      <p className="hint row wrap page-only">
        {LABELLED_FACTS.map(({ name, oeis }) => (
          <span key={name}>
            {name}: <Oeis entry={oeis} />.
          </span>
        ))}
      </p>
    </div>
  );
}

export function Counts({ chosen }: { chosen: ReactNode }): ReactNode {
  const part = usePart('catalogue/counts');
  const triangle = TRIANGLE_FACTS.find((facts) => facts.part === part);
  if (part)
    return (
      <Part name={part} grow={[0.86, 1.7]}>
        {triangle ? <Triangle {...triangle} /> : part === 'labelled' ? <Labelled /> : <Sequences />}
      </Part>
    );
  return (
    <>
      {chosen}
      <div className="catalogue-body">
        <div className="catalogue-lead">
          <h2>How many trees have n leaves</h2>
          <p>
            An underlined number opens the trees that it counts. Each sequence starts 1, 1, and its recurrence gives the
            rest.
          </p>
        </div>
        <div className="counts-sequences">
          <Sequences />
          {SEQUENCE_FACTS.map((facts) => (
            <Sequence key={facts.family} {...facts} />
          ))}
        </div>
        <div className="catalogue-lead">
          <h2>With named leaves, and no order of children</h2>
          <p>A labelled history has levels, and a topology has none.</p>
        </div>
        <Labelled />
        <div className="catalogue-lead">
          <h2>Three triangles</h2>
          <p>Each row shares out the trees with n leaves, so it adds up to a number in the first table.</p>
        </div>
        <div className="counts-triangles">
          {TRIANGLE_FACTS.map((facts) => (
            <Triangle key={facts.title} {...facts} />
          ))}
        </div>
      </div>
    </>
  );
}
