// What the drawing has taken of the canvas, so that labels, arcs and each + can keep off it.

import { between, distance, distanceTo } from "../common/geometry.js";

/** @typedef {import("../common/geometry.js").Point} Point */
/** All that lies within `radius` of a segment. @typedef {{ends: Point[], radius: number, owner: unknown}} Capsule */

const CELL = 120;
// No question reaches further than this.
const REACH = 24;
const MOST_PIECES = 200;

export class Room {
  /** @type {Map<number, Set<Capsule>>} */
  #cells = new Map();

  /** @param {Point[]} line @param {number} radius @param {unknown} [owner] whom it is not in the way of */
  take(line, radius, owner = null) {
    for (let at = Math.min(1, line.length - 1); at < line.length; at++) {
      const ends = [line[Math.max(0, at - 1)], line[at]];
      const capsule = { ends, radius, owner };
      const pieces = Math.min(MOST_PIECES, Math.ceil(distance(...ends) / REACH) || 1);
      for (let piece = 0; piece <= pieces; piece++) {
        const [x, y] = between(...ends, piece / pieces);
        for (const dx of [-radius - REACH, radius + REACH]) {
          for (const dy of [-radius - REACH, radius + REACH])
            this.#at([x + dx, y + dy]).add(capsule);
        }
      }
    }
  }

  /** @param {Point} point @param {number} radius @param {unknown} [owner] */
  isFree(point, radius, owner) {
    for (const taken of this.#at(point)) {
      if (taken.owner !== owner && distanceTo(taken.ends, point) < taken.radius + radius)
        return false;
    }
    return true;
  }

  /** @param {Point} centre @param {number[]} size @param {unknown} [owner] @returns {number} how much of it is taken */
  clashes(centre, size, owner) {
    const [left, right] = spine(centre, size);
    const count = 1 + Math.ceil(distance(left, right) / 12);
    const points = Array.from({ length: count + 1 }, (_, at) => between(left, right, at / count));
    return points.filter((point) => !this.isFree(point, size[1] / 2, owner)).length;
  }

  /**
   * Take a box at the first of these centres that is free, or else at the least crowded.
   * @param {Point[]} centres @param {number[]} size @param {unknown} [owner] @returns {Point}
   */
  takeBox(centres, size, owner) {
    let [best, least] = [centres[0], Number.POSITIVE_INFINITY];
    for (const centre of centres) {
      const clashes = least && this.clashes(centre, size, owner);
      if (clashes < least) [best, least] = [centre, clashes];
    }
    this.take(spine(best, size), size[1] / 2 + 1);
    return best;
  }

  /** @param {Point} point @returns {Set<Capsule>} */
  #at([x, y]) {
    const key = Math.floor(x / CELL) * 65_537 + Math.floor(y / CELL);
    if (!this.#cells.has(key)) this.#cells.set(key, new Set());
    return this.#cells.get(key);
  }
}

/** A box counts as a capsule round this segment. @param {Point} centre @param {number[]} size @returns {Point[]} */
function spine([x, y], [width, height]) {
  const reach = Math.max(0, width - height) / 2 + 3;
  return [-reach, reach].map((side) => [x + side, y]);
}
