// Curves that keep clear of nodes, by the method of cover/render/layout/curves.py. It is here too
// because they must follow a node while it is dragged.

import { between, clamp, distance, grown, nearestOn, union } from "../common/geometry.js";

/** @typedef {import("../common/geometry.js").Point} Point */

export const RADIUS = 21;
export const TOUCHING = RADIUS + 5;
const CLEAR = RADIUS + 13;
export const ARC_BULGES = [0.22, -0.22, 0.34, -0.34, 0.12, -0.12, 0.5, -0.5];
export const EDGE_BULGES = [0.08, -0.08, 0.14, -0.14, 0.2, -0.2, 0.28, -0.28];
const PIECES = 20;
const [ALONG, GRAZE, NO_LABEL_SPOT] = [2, 6, 8];
// How much of a curve gives way to a node, in each round, and how far it then keeps off.
const SWERVES = [110, 70, 50, 35, 25].map((reach, at) => [reach, CLEAR - [0, 0, 4, 6, 7][at]]);

/** The centres within reach of a line, but for its ends. @param {Point[]} line @param {Point[]} centres @param {number} reach */
export function nodesNear(line, centres, reach) {
  const [left, top, right, bottom] = grown(union(line.map((at) => [...at, ...at])), reach);
  return centres.filter((centre) => {
    const [x, y] = centre;
    if (x < left || x > right || y < top || y > bottom) return false;
    const isEnd = centre === line[0] || centre === line.at(-1);
    return !isEnd && distance(nearestOn(line, centre), centre) < reach;
  });
}

/**
 * It touches no node, if there is a way. Then it crosses least.
 * @param {Point[]} ends @param {number[]} bulges @param {Point[]} centres
 * @param {import("./room.js").Room} room @param {number[]} label its size @returns {Point[]}
 */
export function clearestCurve(ends, bulges, centres, room, label) {
  const tried = [];
  for (const bulge of bulges) {
    const line = curve(ends, bulge);
    const inner = line.filter((point) => ends.every((end) => distance(point, end) > CLEAR));
    const hidden = inner.map((point) => !room.isFree(point, 4));
    // To run along an edge is worse than to cross it: the curve would seem to end there.
    const along = [...hidden, true].filter((isHidden, at) => isHidden && (hidden[at - 1] ?? true));
    const flaws =
      hidden.filter(Boolean).length +
      ALONG * along.length +
      GRAZE * nodesNear(line, centres, CLEAR).length +
      NO_LABEL_SPOT * line.slice(5, -5).every((point) => room.clashes(point, label));
    if (!flaws) return line;
    tried.push({ flaws, line });
  }
  tried.sort((a, b) => a.flaws - b.flaws);
  for (let { line } of tried) {
    for (const [reach, gap] of [[0, 0], ...SWERVES]) {
      for (const centre of nodesNear(line, centres, gap - 1))
        line = swerved(line, centre, reach, gap);
      if (!nodesNear(line, centres, TOUCHING).length) return line;
    }
  }
  return tried[0].line;
}

/** @param {Point[]} ends @param {number} bulge as a share of its length @returns {Point[]} */
export function curve([start, end], bulge = ARC_BULGES[0]) {
  const [[dx, dy], [x, y]] = [direction(start, end), between(start, end, 0.5)];
  const swing = 2 * bulge * clamp(distance(start, end), 200, 500);
  const control = [x + dy * swing, y - dx * swing];
  const inner = Array.from({ length: PIECES - 1 }, (_, at) => (at + 1) / PIECES).map((time) =>
    between(between(start, control, time), between(control, end, time), time),
  );
  return [start, ...inner, end];
}

/** @param {Point[]} line @param {Point} centre @param {number} reach @param {number} gap @returns {Point[]} */
function swerved(line, centre, reach, gap) {
  const nearest = nearestOn(line, centre);
  const [dx, dy] = direction(centre, nearest);
  const push = Math.max(0, gap - distance(centre, nearest));
  const moved = line.slice(1).flatMap((end, before) => {
    const start = line[before];
    const isNear = distance(nearestOn([start, end], nearest), nearest) < reach;
    const pieces = isNear ? Math.ceil(distance(start, end) / 10) : 1;
    return Array.from({ length: pieces }, (_, at) => {
      const [x, y] = between(start, end, (at + 1) / pieces);
      const share = push * Math.max(0, 1 - (distance([x, y], nearest) / reach) ** 2) ** 2;
      return [x + dx * share, y + dy * share];
    });
  });
  return [line[0], ...moved.slice(0, -1), line.at(-1)];
}

/** @param {Point} start @param {Point} end @returns {Point} */
function direction(start, end) {
  const length = distance(start, end);
  return length ? [(end[0] - start[0]) / length, (end[1] - start[1]) / length] : [0, 1];
}
