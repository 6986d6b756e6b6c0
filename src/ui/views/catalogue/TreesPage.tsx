import { range } from 'd3-array';
import type { ReactNode } from 'react';
import { countLabelled } from '../../../core/labelled/histories.ts';
import { grouped } from '../../../core/words.ts';
import { treesFigure } from '../../../figures/trees/trees.tsx';
import { LISTING_LINK, MAX_CATALOGUED, type Listing } from '../../../formats/links/catalogueLink.ts';
import type { Change } from '../../../formats/links/paramTable.ts';
import { isStatistic, STATISTICS } from '../../../statistics/all.ts';
import { groupingsOf, MAX_GROUPED, type Grouping } from '../../../statistics/shared/groups.ts';
import { WORDING } from '../../../text/models.ts';
import { PageFigure } from '../../figures/FigureCard.tsx';
import { useChange } from '../../hooks/usePane.ts';
import { ShapeSwitch } from '../../widgets/Segmented.tsx';
import { Select } from '../../widgets/Select.tsx';
import { Chosen, Controls, Lead } from './frame.tsx';
import styles from './catalogue.module.css';

const NOTCHES = [...range(1, 13), 15, 20, 30, 50, MAX_CATALOGUED];
const GROUP_NAMES = { '': 'Nothing (rank order)', shape: 'Shape', unordered: 'Unordered tree' };
const HISTORY =
  'A shape is a Schröder tree, whose nodes have two or more children in order. A history gives them levels, and is strong if no two share one.';

function explanation({ model, n, group }: Listing): string {
  if (group === 'unordered')
    return `Trees of one group differ only in the order of children. Naming the leaves instead gives labelled histories: ${grouped(countLabelled(model, n))} in all.`;
  if (group !== 'shape') {
    const dashed = model === 'weak' && n > 3 ? ' A dashed one is not strong: some of its nodes share a level.' : '';
    return `Under each ${model} tree is its ${WORDING[model].matching.toLowerCase()} and its rank, which is its place in the full list. Pick a tree to open it in Explore.${dashed}`;
  }
  if (n < 4) return `${HISTORY} With fewer than 4 leaves, every shape has just one.`;
  if (n > 4) return `${HISTORY} Nodes on separate branches may come in any order.`;
  const tie = model === 'weak' ? ', or both at once' : '';
  return `${HISTORY} Only the shape with two pairs has several: its left side may split first, or its right${tie}.`;
}

export function TreesPage({ state }: { state: Listing }): ReactNode {
  const { model, n, group, axis } = state;
  const change = useChange(LISTING_LINK, state);
  // A value or a place means nothing in another list, so each of these choices starts at the top.
  const relist: Change<Listing> = (changes, entry) => {
    const next = { ...state, ...changes, value: undefined, from: undefined };
    const canGroup = next.n <= MAX_GROUPED && groupingsOf(next.model).includes(next.group!);
    change(canGroup ? next : { ...next, group: undefined }, entry);
  };
  return (
    <>
      <Controls state={state} notches={NOTCHES} change={relist}>
        {n > MAX_GROUPED ? (
          <p className={`hint ${styles.grouping}`}>Trees can be grouped up to {MAX_GROUPED} leaves.</p>
        ) : (
          <label className={`row ${styles.grouping}`}>
            <span className="label">Group by</span>
            <Select<Grouping | ''>
              value={group ?? ''}
              values={['', ...groupingsOf(model)]}
              nameOf={(name) => (name && isStatistic(name) ? STATISTICS[name].title : GROUP_NAMES[name])}
              onChange={(name) => relist({ group: name || undefined })}
            />
          </label>
        )}
        <ShapeSwitch
          value={axis ?? 'time'}
          without="shape"
          onChange={(to) => change({ axis: to === 'depth' ? to : undefined })}
        />
      </Controls>
      <Chosen place={state} />
      <div className={styles.body}>
        <Lead title={treesFigure.title!(state)}>{explanation(state)}</Lead>
        <PageFigure figure={treesFigure} state={state} />
      </div>
    </>
  );
}
