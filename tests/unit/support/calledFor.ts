import { gapWord, growByDraws, nestedOf, nodesOf, range } from './evolution.ts';

/** The levels of the nodes, and the row, that the field's text and the player's step call for. */
export function calledFor({ text, strong, step, byNode }) {
  const byLeaf = strong && !byNode;
  const blocks = text.split('|').map((block) => (block.match(/\d+/g) ?? []).map(Number));
  const [values] = blocks;
  const draws = (n) => range(1, n).map((i) => values.filter((value) => value <= i).indexOf(i) + 1);
  const whole = strong
    ? gapWord(growByDraws(draws(byLeaf ? step + 1 : values.length)))
    : range(1, blocks.flat().length).map((gap) => blocks.findIndex((block) => block.includes(gap)) + 1);
  const appeared = (level) => byLeaf || level <= step;
  const word = whole.filter(appeared);
  return {
    levels: nodesOf(nestedOf(word)).map(([level]) => level),
    row: strong
      ? values.filter((value) => value <= word.length + 1)
      : range(1, whole.length).filter((gap) => appeared(whole[gap - 1])),
  };
}
