import { useEffect, useRef, useState } from 'react';
import type { Report } from '../../../core/report.ts';
import { messageOf } from '../../../text/failure.ts';
import { download } from '../../browser/download.ts';

/** A file that is made when it is asked for. It must be memoised, as a new one cancels the work on the old. */
export interface Output {
  name: string;
  make(report: Report, signal: AbortSignal): Blob | Promise<Blob>;
}

interface Progress {
  busy?: boolean;
  progress?: number;
  refusal?: string;
  saved?: Blob;
}

export interface Saving extends Progress {
  /** Unset while there is no file to make. */
  save?(): void;
  cancel(): void;
}

export function useSave(output: Output | undefined): Saving {
  const [latest, setLatest] = useState<Progress & { output: Output }>();
  const work = useRef<AbortController>(undefined);
  const cancel = (): void => {
    work.current?.abort();
    setLatest(undefined);
  };
  useEffect(() => cancel, [output]);
  if (!output) return { cancel };
  const state = latest?.output === output ? latest : undefined;
  const save = async (): Promise<void> => {
    work.current = new AbortController();
    const { signal } = work.current;
    const show = (progress: Progress): void => {
      if (!signal.aborted) setLatest({ ...progress, output });
    };
    try {
      show({ busy: true });
      const saved = state?.saved ?? (await output.make((progress) => show({ busy: true, progress }), signal));
      if (!signal.aborted) download(output.name, saved);
      show({ saved });
    } catch (error) {
      if (!signal.aborted) show({ refusal: messageOf(error) });
    }
  };
  return { ...state, save, cancel };
}
