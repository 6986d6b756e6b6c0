import { memo, type ReactNode } from 'react';
import type { RankedTree } from '../../../core/tree/tree.ts';
import { leaves } from '../../../core/words.ts';
import { bareTree } from '../../../drawing/sheet.ts';
import { copyOf, type Homework } from '../../../exercises/homework.ts';
import { saysNoTree } from '../../../exercises/input.ts';
import { inputOf, questionOf, rightAnswer, type Exercise } from '../../../exercises/kind.ts';
import { groupsOf, sizesIn, type ExerciseSet } from '../../../exercises/set.ts';
import { homeworkLink, practiceLink } from '../../../formats/links/practiceLink.ts';
import { linkToGive } from '../../browser/copy.ts';
import { Working } from '../../question/Question.tsx';
import { SvgPicture } from '../../tree/stage/Picture.tsx';
import styles from './worksheet.module.css';

/** In CSS pixels. Two columns fit both A4 and Letter, with three rows of small trees or two of large ones. */
const WIDTH = 320;
const LARGEST_SMALL = 8;

function Drawing({ tree, shape = false, height }: { tree: RankedTree; shape?: boolean; height: number }): ReactNode {
  const levels = { withAxis: !shape, numbers: Number(!shape), shape: Number(shape) };
  return <SvgPicture scene={bareTree(tree, { width: WIDTH, height, ...levels })} />;
}

interface ItemProps {
  exercise: Exercise;
  number: number;
  height: number;
}

/** `whose` stands in every box, so that each page of a copy has it wherever the browser breaks the pages. */
function Item({ exercise, number, height, whose }: ItemProps & { whose?: string }): ReactNode {
  const { ask, given, lines, drawn } = questionOf(exercise, 'Draw');
  const input = inputOf(exercise);
  const written = input.type !== 'tree';
  return (
    <div className={styles.item} style={{ minHeight: height + 88 }}>
      <p>
        <b>{number}.</b> {ask} {given && <b className={styles.numbers}>{given}</b>}
      </p>
      {lines && (
        <ol>
          {lines.map((line, i) => (
            <li key={i}>{line}</li>
          ))}
        </ol>
      )}
      {drawn && <Drawing {...drawn} height={height * (written ? 1 : 0.7)} />}
      {input.type === 'choice' &&
        input.options.map(({ label, tree }) => (
          <div key={label}>
            ☐ {label} {tree && <Drawing tree={tree} height={height / 2} />}
          </div>
        ))}
      <div className={styles.box} data-drawn={written ? undefined : ''}>
        Answer <span>{whose}</span>
      </div>
    </div>
  );
}

function Answer({ exercise, number, height, children }: ItemProps & { children?: ReactNode }): ReactNode {
  const [answer, input] = [rightAnswer(exercise), inputOf(exercise)];
  const none = input.type === 'tree' && saysNoTree(answer, input);
  const isTree = input.type === 'tree' && !none;
  return (
    <div>
      <p>
        Exercise {number}: {isTree && (input.none ? 'any tree that fits, such as that of ' : 'the tree of ')}
        <span className={styles.numbers}>{none ? `${input.none!.meaning}.` : answer}</span>
      </p>
      {children}
      {isTree && <Drawing tree={exercise.tree} height={height} />}
    </div>
  );
}

function heightIn(set: ExerciseSet): number {
  return groupsOf(set).some(({ n }) => n > LARGEST_SMALL) ? 320 : 184;
}

function setName(set: ExerciseSet): string {
  const groups = groupsOf(set);
  const sizes = new Set(groups.flatMap((group) => sizesIn(group)));
  const oneModel = set.model !== 'both' && groups.every(({ model }) => model === set.model);
  const size = `${sizes.size > 1 ? 'at most ' : ''}${leaves(Math.max(...sizes))}`;
  return `Set ${set.seed}: ${oneModel ? set.model : 'strong and weak'} trees with ${size}`;
}

interface SheetProps {
  set: ExerciseSet;
  exercises: Exercise[];
  title?: string;
  student?: string;
  /** Which of a class's copies it is. */
  copy?: number;
}

/** What one student gets on paper: the exercises, each with its box, and then their rules. */
export const Sheet = memo(function Sheet({ set, exercises, title, student, copy }: SheetProps): ReactNode {
  const whose = student === String(copy) ? `Copy ${copy}` : student;
  const rules = new Set(exercises.flatMap((exercise) => exercise.kind.rule(exercise)));
  return (
    <section data-testid="worksheet">
      <div className={styles.head}>
        <h2>{title ?? 'Ranked Schröder trees'}</h2>
        <p className={styles.line}>Name {student !== String(copy) && <b>{student}</b>}</p>
        <p>
          {copy && <b>Copy {copy}. </b>}
          {student ? 'These trees are yours alone' : setName(set)}. Answer in the boxes. The rules are at the end.
        </p>
      </div>
      {exercises.map((exercise, i) => (
        <Item key={i} exercise={exercise} number={i + 1} height={heightIn(set)} whose={whose} />
      ))}
      <div className={styles.rules}>
        <h3>
          The rules <span>{whose}</span>
        </h3>
        {[...rules].map((rule) => (
          <p key={rule}>{rule}</p>
        ))}
      </div>
    </section>
  );
});

function Key({ note, link, children }: { note: string; link: string; children: ReactNode }): ReactNode {
  return (
    <section data-testid="answer-key">
      <div className={styles.head}>
        <h2>Answer key</h2>
        <p>
          {note}. {linkToGive(link)}
        </p>
      </div>
      {children}
    </section>
  );
}

/** The set on paper, with its answer key. It is always in the page, so that the browser's own Print finds it. */
export const Worksheet = memo(function Worksheet({ set, exercises }: SheetProps): ReactNode {
  return (
    <div className={styles.worksheet} data-theme="light">
      <Sheet set={set} exercises={exercises} />
      <Key note={setName(set)} link={practiceLink(set)}>
        <div className={styles.answers}>
          {exercises.map((exercise, i) => (
            <Answer key={i} exercise={exercise} number={i + 1} height={heightIn(set) * 0.85}>
              <Working lines={exercise.kind.working(exercise)} />
            </Answer>
          ))}
        </div>
      </Key>
    </div>
  );
});

/** A numbered copy for each student, and one key for them all. */
export function ClassSheets({ homework, students }: { homework: Homework; students: string[] }): ReactNode {
  const { set, title } = homework;
  const copies = students.map((student) => copyOf(set, student));
  return (
    <div className={styles.worksheet} data-theme="light">
      {copies.map((exercises, i) => (
        <Sheet key={i} set={set} exercises={exercises} title={title} student={students[i]} copy={i + 1} />
      ))}
      <Key note={title} link={homeworkLink(homework)}>
        {copies.map((exercises, i) => (
          <div key={i} className={styles.answers} data-copy>
            <h3>
              Copy {i + 1}
              {students[i] !== String(i + 1) && `: ${students[i]}`}
            </h3>
            {exercises.map((exercise, j) => (
              <Answer key={j} exercise={exercise} number={j + 1} height={heightIn(set) * 0.85} />
            ))}
          </div>
        ))}
      </Key>
    </div>
  );
}
