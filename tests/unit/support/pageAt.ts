// A view's first render, as HTML. No effect runs, so it has no chart, no live tree and nothing from the worker.
import { createElement } from 'react';
import { prerender } from 'react-dom/static';
import { vi } from 'vitest';

/** The test file must mock the worker with `fakeWorker.ts`. With `inFigure`, the link's part is shown alone. */
export async function pageAt(link, inFigure = false) {
  vi.stubGlobal('location', { hash: '', href: 'http://localhost/' });
  vi.stubGlobal('addEventListener', () => {});
  vi.stubGlobal('matchMedia', () => Object.assign(new EventTarget(), { matches: false }));
  const { PaneContext } = await import('../../../src/ui/hooks/usePane.ts');
  const { VIEWS } = await import('../../../src/ui/shell/views.ts');
  const { createFigure } = await import('../../../src/store/figure.ts');
  const { stepsAt } = await import('../../../src/figures/readFigure.ts');
  const { LinkFigure } = await import('../../../src/ui/figures/LinkFigure.tsx');
  const figure = createFigure(`#/${link}`, stepsAt);
  const { Page } = VIEWS.find(({ name }) => name === figure.pane.route.getState().path[0]);
  const element = inFigure
    ? createElement(LinkFigure, { figure })
    : createElement(PaneContext, { value: { ...figure.pane, steps: undefined } }, createElement(Page));
  const errors = [];
  const { prelude } = await prerender(element, {
    onError: (error) => void errors.push(error),
  });
  if (errors.length > 0) throw errors[0];
  return new Response(prelude).text();
}

export const textOf = (html) => html.replace(/<[^>]*>/g, '').replace(/\s+/g, ' ');
export const alertsOf = (html) =>
  [...html.matchAll(/<(\w+)[^>]* role="alert".*?<\/\1>/g)].map(([alert]) => textOf(alert));
