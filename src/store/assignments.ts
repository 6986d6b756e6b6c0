// The homework that a lecturer has set in this browser, the latest first.
import { savedList } from './storage.ts';

export interface Assignment {
  link: string;
  time: number;
}

function isAssignment(json: unknown): json is Assignment {
  const { link, time } = Object(json);
  return typeof link === 'string' && Number.isFinite(time);
}

const { use, update } = savedList('assignments', 'assignments', isAssignment);

export const useAssignments = use;

export function keepAssignment(link: string): void {
  const time = Date.now();
  update(link, (all) => (all.some((one) => one.link === link) ? all : [{ link, time }, ...all]));
}

export function forgetAssignment(link: string): void {
  update(link, (all) => all.filter((one) => one.link !== link));
}
