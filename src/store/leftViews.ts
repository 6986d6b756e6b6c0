import { keptInTab } from './reader.ts';
import { useRoute, viewName, withParams } from './route.ts';

/** Laws has no state but its link, and Explore loses its tree in a reload on another view. */
const REMEMBERED = ['laws', 'explore'];

/** The link at which each of those views was left, by the view's name. */
export const useLeftViews = keptInTab<Record<string, string>>('left');

useRoute.subscribe((route, before) => {
  const left = viewName(before);
  if (!REMEMBERED.includes(left) || left === viewName(route) || before.params.has('part')) return;
  useLeftViews.setState({ [left]: withParams(before.hash, { present: undefined, embed: undefined }) });
});
