import { afterEach, expect, test, vi } from 'vitest';
import { openTab } from '../support/fakeTab.ts';

vi.mock('../../../src/worker/main.ts?worker', () => import('../support/fakeWorker.ts'));

afterEach(() => vi.useRealTimers());

test.each([
  ['talk.txt', '# Trees\n\n---\n\n# Ranks\n', '#/lecture'],
  ['tree.md', '```\n((A:1,B:1):1,C:2);\n```\n', '#/explore?perm=3,1,2'],
])('%s opens as the same kind of file in UTF-8 and UTF-16', async (name, text, link) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  for (const encoding of ['utf8', 'utf16le']) {
    const tab = await openTab('#/explore?n=5&seed=1');
    const { openAnything } = await import('../../../src/store/intake.ts');
    await openAnything(name, new Blob([Buffer.from(`\ufeff${text}`, encoding)]), expect.unreachable);
    expect(tab.entry.hash).toContain(link);
  }
});
