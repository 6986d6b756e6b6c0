import { keptInTab } from './reader.ts';
import { useRoute, viewName, withParams } from './route.ts';

/** The link at which each view was left, by the view's name. */
export const useLeftViews = keptInTab<Record<string, string>>('left');

useRoute.subscribe((route, before) => {
  if (viewName(route) === viewName(before) || before.params.has('part')) return;
  useLeftViews.setState({ [viewName(before)]: withParams(before.hash, { present: undefined, embed: undefined }) });
});
