// Stages with no page round them. The test file must mock the worker with `fakeWorker.ts`.
import { vi } from 'vitest';
import { openLink } from '../../../src/store/stage/link.ts';
import { shownOf } from '../../../src/store/stage/state.ts';
import { createStage } from '../../../src/store/stage/stage.ts';

vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
vi.stubGlobal('requestAnimationFrame', (draw) => setTimeout(draw, 16));
vi.stubGlobal('matchMedia', () => ({ matches: false }));

export function stageAt(query) {
  const stage = createStage();
  openLink(stage, `#/explore?${query}`);
  return stage;
}

export const shown = (stage) => shownOf(stage.getState());
export const wordOf = (stage) => [...stage.getState().current.indexed.tree.gaps];
export const settle = () => vi.advanceTimersByTime(5_000);
