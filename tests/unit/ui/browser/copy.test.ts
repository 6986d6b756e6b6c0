import { afterEach, expect, test, vi } from 'vitest';

const HASH = '#/explore?perm=2,1';
afterEach(() => vi.unstubAllGlobals());

/** The app's copying, at an address and with a clipboard. */
async function appAt(address, clipboard) {
  vi.stubGlobal('location', new URL(address + HASH));
  vi.stubGlobal('addEventListener', () => {});
  vi.stubGlobal('navigator', { clipboard });
  const { useNotice } = await import('../../../../src/store/notice.ts');
  return { ...(await import('../../../../src/ui/browser/copy.ts')), notice: () => useNotice.getState().notice };
}

test.each([
  ['refuses', { writeText: () => Promise.reject(new Error('Refused')) }],
  ['is missing', undefined],
])('where the clipboard %s, text of any length is shown to select', async (_, clipboard) => {
  const { copy, notice } = await appAt('https://example.org/', clipboard);
  for (const text of ['2 1', 'two\nlines'.repeat(1_000)]) {
    await copy(text, 'TikZ');
    expect(notice()).toMatchObject({ kind: 'refusal', selectable: text });
    expect(notice().text).not.toContain('copied');
  }
});

test.each([
  ['https://example.org/trees/', 'Link copied.'],
  ['http://localhost:8080/', 'Link copied. It opens only on this computer.'],
])('a link from %s is copied whole', async (address, said) => {
  const writeText = vi.fn();
  const { copyLinkTo, notice } = await appAt(address, { writeText });
  await copyLinkTo(HASH, 'Link');
  expect([writeText.mock.calls, notice().text]).toEqual([[[address + HASH]], said]);
});

test('a file’s folder is never handed out, and no link is claimed', async () => {
  const file = 'file:///home/lecturer/trees.html';
  const writeText = vi.fn();
  const { copyLinkTo, linkToGive, notice } = await appAt(file, { writeText });
  await copyLinkTo(HASH, 'Link');
  expect(writeText).not.toHaveBeenCalled();
  expect(notice()).toMatchObject({ text: expect.stringContaining('nobody else'), selectable: HASH });
  notice().actions[0].run();
  expect([writeText.mock.calls, linkToGive(HASH)]).toEqual([[[HASH]], HASH]);
  const { snippetOf } = await import('../../../../src/ui/browser/copy.ts');
  expect(snippetOf(`${file}${HASH}&embed=1`)).toContain(`src="./trees.html${HASH}&amp;embed=1"`);
});
