import type { Turn } from '../../../core/report.ts';
import type { TaskState } from '../../../store/task.ts';
import { download } from '../../browser/download.ts';
import { useTask } from '../../hooks/useJob.ts';

/** A file that is made on demand. Memoise this object, as a new object cancels the work on the previous one. */
export interface Output {
  name: string;
  make(turn: Turn): Blob | Promise<Blob>;
}

/** The state of saving a file. Its result is the saved file. */
export interface Saving extends Partial<TaskState<Blob>> {
  /** Unset while there is no file to make. */
  save?(): void;
  cancel(): void;
}

export function useSave(output: Output | undefined): Saving {
  const [task, state] = useTask<Blob>(output);
  const save = async (): Promise<void> => {
    const file = await task.run((turn) => state?.result ?? output!.make(turn), output);
    if (file) download(output!.name, file);
  };
  return { ...state, save: output && save, cancel: task.cancel };
}
