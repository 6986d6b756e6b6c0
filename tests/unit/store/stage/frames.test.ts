import { expect, test, vi } from 'vitest';

test('a device is slow once a picture takes most of a frame, even if it just fits in one', async () => {
  vi.resetModules();
  const { isSlow, noteWarmUp } = await import('../../../../src/store/stage/frames.ts');
  noteWarmUp(8);
  expect(isSlow()).toBe(false);
  noteWarmUp(15);
  expect(isSlow()).toBe(true);
});
