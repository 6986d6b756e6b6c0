import { useId, type ReactNode } from 'react';
import { exerciseCount, type Homework } from '../../../exercises/homework.ts';
import { homeworkKey, type FoundHomework } from '../../../formats/homework/gradebook.ts';
import { homeworkLink } from '../../../formats/links/homeworkLink.ts';
import { useMarking } from '../../../store/marking/state.ts';
import { counted } from '../../../text/words.ts';

/** Says which set is marked, and offers the others that were found. */
export function HomeworkChoice({ homework, found }: { homework: Homework; found: FoundHomework[] }): ReactNode {
  const id = useId();
  const key = homeworkKey(homework);
  const choices = found.some((one) => one.key === key) ? found : [{ homework, key, files: 0 }, ...found];
  return (
    <>
      {choices.length > 1 && (
        <div className="row wrap">
          <label className="label" htmlFor={id}>
            Homework to mark
          </label>
          <select
            id={id}
            className="field"
            value={key}
            onChange={({ target }) => useMarking.setState({ chosen: choices[target.selectedIndex].homework })}
          >
            {choices.map(({ homework: { title, set }, key, files }) => (
              <option key={key} value={key}>
                {title}: {counted(files, 'file')} ({set.n} leaves, seed {set.seed})
              </option>
            ))}
          </select>
        </div>
      )}
      <p className="hint">
        Each student’s copy of{' '}
        <a href={homeworkLink(homework)}>this set of {counted(exerciseCount(homework.set), 'exercise')}</a> was worked
        out again, and only their answers were taken from the file.
      </p>
    </>
  );
}
