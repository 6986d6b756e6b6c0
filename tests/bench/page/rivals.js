// Two usual ways to draw a tree. Each gets the tree ready-made, so that only layout and paint are timed.
import { cluster, hierarchy } from 'd3-hierarchy';
import { select } from 'd3-selection';
import { phylotree } from 'phylotree';
import { nest } from '../../../src/drawing/layout/nest.ts';
import 'phylotree/dist/phylotree.css';

const [WIDTH, HEIGHT] = [1100, 600];

function nested({ gaps }) {
  const everyGap = gaps.map((_, gap) => gap);
  return nest(gaps, everyGap);
}

/** It stops the clock as the app does for `tree:drawn`: in a task queued from the frame that paints the picture. */
async function timeToPaint(draw, selector, leaves) {
  const start = performance.now();
  draw();
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const time = performance.now() - start;
  if (document.querySelectorAll(selector).length < leaves) throw new Error('The baseline did not draw the whole tree.');
  return time;
}

/** A cluster layout with one SVG path for each edge, and no dots or labels. */
export function d3(tree) {
  const data = nested(tree);
  const draw = () =>
    select('body')
      .append('svg')
      .attr('width', WIDTH)
      .attr('height', HEIGHT)
      .attr('fill', 'none')
      .attr('stroke', 'black')
      .selectAll('path')
      .data(cluster().size([WIDTH, HEIGHT])(hierarchy(data)).links())
      .join('path')
      .attr('d', ({ source, target }) => `M${source.x},${source.y}H${target.x}V${target.y}`);
  return timeToPaint(draw, 'path', tree.gaps.length);
}

/** phylotree with its default options, fitted to the same box. */
export function phylo(tree) {
  const texts = new Map();
  hierarchy(nested(tree)).eachAfter((node) => {
    const inner = node.children?.map((child) => texts.get(child));
    texts.set(node, `${inner ? `(${inner})` : `t${node.data.slot}`}:1`);
  });
  const parsed = new phylotree(`${[...texts.values()].at(-1)};`);
  const fitted = { 'left-right-spacing': 'fit-to-size', 'top-bottom-spacing': 'fit-to-size' };
  const draw = () =>
    document.body.append(parsed.render({ container: 'body', width: WIDTH, height: HEIGHT, ...fitted }).show());
  return timeToPaint(draw, 'path.branch', tree.gaps.length);
}
