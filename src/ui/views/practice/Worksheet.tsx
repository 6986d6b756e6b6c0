import { memo, type ReactNode } from 'react';
import { startOf } from '../../../core/exercises/check.ts';
import type { Exercise } from '../../../core/exercises/exercise.ts';
import type { ExerciseSet } from '../../../core/exercises/set.ts';
import { indexTree } from '../../../core/indexed/indexedTree.ts';
import type { Model } from '../../../core/models/model.ts';
import type { RankedTree } from '../../../core/tree/tree.ts';
import { sceneOf } from '../../../drawing/scene.ts';
import { practiceLink } from '../../../formats/links/practiceLink.ts';
import { addressOf } from '../../../store/route.ts';
import { answerOf, questionOf } from '../../../text/exerciseText.ts';
import { Working } from '../../question/Working.tsx';
import { SvgPicture } from '../../tree/stage/Picture.tsx';
import { setName } from './words.ts';
import './worksheet.css';

/** In CSS pixels. Two columns fit both A4 and Letter, with three rows of small trees or two of large ones. */
const WIDTH = 320;
const LARGEST_SMALL = 8;

function Drawing({
  model,
  tree,
  height,
  shape,
}: {
  model: Model;
  tree: RankedTree;
  height: number;
  shape?: boolean;
}): ReactNode {
  const view = {
    width: WIDTH,
    height,
    theme: 'light',
    withMatching: false,
    withAxis: !shape,
    numbers: Number(!shape),
    shape: shape ? 1 : 0,
  } as const;
  return <SvgPicture scene={sceneOf(indexTree(model, tree), view)} />;
}

interface ItemProps {
  exercise: Exercise;
  number: number;
  height: number;
}

function Item({ exercise, number, height }: ItemProps): ReactNode {
  const { kind, model, tree } = exercise;
  const { ask, given } = questionOf(exercise, true);
  return (
    <div className="worksheet-item" style={{ height: height + 88 }}>
      <p>
        <b>{number}.</b> {ask} {given && <b className="worksheet-numbers">{given}</b>}
      </p>
      {!given && <Drawing model={model} tree={tree} height={height} shape={kind === 'histories'} />}
      {kind === 'nextStep' && <Drawing model={model} tree={startOf(exercise)} height={height * 0.85} />}
      <div className={!given ? 'worksheet-line' : kind === 'nextStep' ? undefined : 'worksheet-room'} />
    </div>
  );
}

function Answer({ exercise, number, height }: ItemProps): ReactNode {
  const answer = answerOf(exercise);
  return (
    <div>
      <p>
        Exercise {number}: {!answer && 'the tree of '}
        <span className="worksheet-numbers">{answer ?? questionOf(exercise).given}</span>
      </p>
      <Working exercise={exercise} />
      {!answer && <Drawing model={exercise.model} tree={exercise.tree} height={height * 0.85} />}
    </div>
  );
}

/** The set on paper, with its answer key. It is always in the page, so that the browser's own Print finds it. */
export const Worksheet = memo(function Worksheet({
  set,
  exercises,
}: {
  set: ExerciseSet;
  exercises: Exercise[];
}): ReactNode {
  const height = set.n > LARGEST_SMALL ? 320 : 184;
  // The address of a file on the teacher's disk is of no use to a class.
  const address = location.protocol === 'file:' ? practiceLink(set) : addressOf(practiceLink(set));
  return (
    <div className="worksheet" data-theme="light">
      <section data-testid="worksheet">
        <div className="worksheet-head">
          <h2>Ranked Schröder trees</h2>
          <p className="worksheet-line">Name</p>
          <p>{setName(set)}.</p>
        </div>
        {exercises.map((exercise, i) => (
          <Item key={i} exercise={exercise} number={i + 1} height={height} />
        ))}
      </section>
      <section className="worksheet-key" data-testid="answer-key">
        <div className="worksheet-head">
          <h2>Answer key</h2>
          <p>
            {setName(set)}. {address}
          </p>
        </div>
        <div>
          {exercises.map((exercise, i) => (
            <Answer key={i} exercise={exercise} number={i + 1} height={height} />
          ))}
        </div>
      </section>
    </div>
  );
});
