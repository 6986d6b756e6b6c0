import { useEffect } from 'react';
import { useTask } from '../../hooks/useJob.ts';

/** A file's text, read ahead of the click on Copy. Safari allows copying only within the click itself. */
export function useCopyText(blob: Blob | undefined): string | undefined {
  const [task, state] = useTask<string>(blob);
  useEffect(() => void (blob && task.run(async () => (await blob.text()).trimEnd(), blob)), [task, blob]);
  return state?.result;
}
