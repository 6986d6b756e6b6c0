import type { PointerEvent, ReactNode } from 'react';
import { branchOf, rerouted } from '../../core/catalogue/growth.ts';
import { count } from '../../core/models/model.ts';
import { grouped, leaves } from '../../core/words.ts';
import { clamp } from '../../drawing/arithmetic.ts';
import { rankOnShow, type GrowthState } from '../../formats/links/proofLinks.ts';
import { chanceText } from '../../text/growthText.ts';
import { fileName } from '../../text/numbers.ts';
import { Marks } from '../parts/Marks.tsx';
import { barParts, rankAt } from './growthLayout.ts';
import { strongGrowth, weakGrowth } from './growthMarks.ts';

interface Props extends GrowthState {
  step?: number;
  /** Keeps the rows of strong trees out of sight until the path reaches them. */
  hidden?: boolean;
  onPick?(rank: bigint): void;
}

/** Lets the rank be dragged along the bar of all weak trees with n leaves, which was drawn `width` wide. */
function Grip({ n, width, onPick }: { n: number; width: number; onPick(rank: bigint): void }): ReactNode {
  const drag = ({ clientX, buttons, currentTarget, pointerId, type }: PointerEvent): void => {
    if (type === 'pointerdown' && buttons === 1) currentTarget.setPointerCapture(pointerId);
    const box = currentTarget.getBoundingClientRect();
    if (currentTarget.hasPointerCapture(pointerId))
      onPick(rankAt(barParts(n, width), ((clientX - box.left) / box.width) * width));
  };
  return (
    <div
      data-testid="grip"
      style={{ cursor: 'ew-resize', touchAction: 'pan-y' }}
      onPointerDown={drag}
      onPointerMove={drag}
    />
  );
}

/** The way to one tree among all those of its model and size. */
export function Growth({ step, hidden, onPick, ...state }: Props): ReactNode {
  const { model, n, bias } = state;
  const rank = rankOnShow(state);
  const target = (data: Record<string, number>): ReactNode => {
    if (model === 'weak') return <Grip n={n} width={data.width} onPick={onPick!} />;
    const branch = branchOf(data.leaves, BigInt(data.rank), bias);
    const chance = data.leaves > 2 ? `, chance ${chanceText(branch, bias)}` : '';
    const name = `${leaves(data.leaves)}, rank ${grouped(data.rank)}${chance}`;
    return (
      <button
        type="button"
        aria-label={name}
        aria-pressed={data.lit === 1}
        onClick={() => onPick!(rerouted(n, rank, branch))}
      />
    );
  };
  return (
    <Marks
      title={`The way to rank ${grouped(rank)} among the ${grouped(count(model, n))} ${model} trees with ${n} leaves`}
      file={fileName(model, 'growth', n, 'rank', String(rank))}
      caution="Each row holds as much as fits the width. The formula and the working beside the picture are left out."
      draw={(surface) =>
        model === 'weak' ? weakGrowth(n, rank, surface) : strongGrowth(n, rank, bias, surface, hidden)
      }
      step={step}
      scale={({ width, height }) => clamp(Math.min(width / 560, height / (60 * n)), 1.05, 1.3)}
      target={onPick && target}
    />
  );
}
