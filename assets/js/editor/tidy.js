// Places for a tree whose nodes the user has not moved. It is here, and not on the server, so that
// nothing shifts under the pointer a moment after a click.

/** @typedef {import("./drawing.js").Drawing} Drawing */
/** @typedef {import("./drawing.js").Spot} Spot */

const WIDTH = 150;
const CANVAS_SHAPE = 2.3;
const LONGEST_LEVEL = 900;

/**
 * Each piece hangs from its first node, the root first.
 * @param {Drawing} drawing @returns {{tops: number[], children: number[][], isForest: boolean}}
 */
export function hang({ nodes, edges, root }) {
  const indexOf = new Map(nodes.map(({ id }, index) => [id, index]));
  const [neighbours, children] = [nodes.map(() => []), nodes.map(() => [])];
  for (const { source, target } of edges) {
    neighbours[indexOf.get(source)].push(indexOf.get(target));
    neighbours[indexOf.get(target)].push(indexOf.get(source));
  }
  const [tops, seen] = [[], new Set()];
  for (const top of nodes.length ? [indexOf.get(root) ?? 0, ...nodes.keys()] : []) {
    const waiting = seen.has(top) ? [] : [top];
    tops.push(...waiting);
    seen.add(top);
    for (const node of waiting) {
      children[node] = neighbours[node].filter((next) => !seen.has(next) && seen.add(next));
      waiting.push(...children[node]);
    }
  }
  return { tops, children, isForest: edges.length === nodes.length - tops.length };
}

/** Parents are centred over their children. @param {Drawing} drawing @param {Spot} rootAt @returns {Spot[]} */
export function tidySpots(drawing, rootAt) {
  const { tops, children } = hang(drawing);
  const shifts = [];
  /** Side by side around 0. @returns {[number, number][]} the leftmost and rightmost on each level */
  const pack = (subtrees) => {
    const levels = [];
    for (const node of subtrees) {
      const own = [[0, 0], ...pack(children[node])];
      const gaps = own.slice(0, levels.length).map(([left], at) => levels[at][1] + 1 - left);
      shifts[node] = Math.max(0, ...gaps);
      own.forEach(([left, right], at) => {
        levels[at] = [levels[at]?.[0] ?? left + shifts[node], right + shifts[node]];
      });
    }
    const middle = shifts[subtrees.at(-1)] / 2;
    for (const node of subtrees) shifts[node] -= middle;
    return levels.map((level) => level.map((side) => side - middle));
  };
  const levels = pack(tops);
  const [depth, sides] = [levels.length - 1, levels.flat()];
  const width = WIDTH * (Math.max(...sides) - Math.min(...sides));
  const gap = Math.min(
    LONGEST_LEVEL,
    Math.max(depth > 4 ? 100 : 118, width / CANVAS_SHAPE / (depth || 1)),
  );
  const spots = [];
  const place = (node, x, y) => {
    spots[node] = { x: Math.round(x + WIDTH * shifts[node]), y: Math.round(y) };
    for (const child of children[node]) place(child, spots[node].x, y + gap);
  };
  for (const top of tops) place(top, rootAt.x - WIDTH * shifts[tops[0]], rootAt.y);
  return spots;
}
