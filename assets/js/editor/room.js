// Where a node's + can stand without covering anything.

import { distanceToSegment } from "../common/geometry.js";

/** @typedef {import("../common/geometry.js").Point} Point */
/** All that lies within `radius` of a segment. @typedef {{from: Point, to: Point, radius: number}} Capsule */

export const PLUS_RADIUS = 10;
const DISTANCES = [35, 50];
// In twenty-fourths of a turn from straight down, to the left first: the weight is on the right.
const TURNS = [0, ...Array.from({ length: 12 }, (_, at) => [at + 1, -at - 1]).flat()];

export class Room {
  /** @type {Capsule[]} */
  #taken = [];

  /** @param {import("./drawing.js").Spot} a @param {import("./drawing.js").Spot} b @param {number} radius */
  take(a, b, radius) {
    this.#taken.push({ from: [a.x, a.y], to: [b.x, b.y], radius });
  }

  /** @param {import("./drawing.js").Spot} centre @param {number} width @param {number} height */
  takeBox({ x, y }, width, height) {
    const reach = Math.max(0, width - height) / 2 + 3;
    this.take({ x: x - reach, y }, { x: x + reach, y }, height / 2 + 1);
  }

  /** @param {import("./drawing.js").Spot} node @returns {import("./drawing.js").Spot | null} */
  takeBeside({ x, y }) {
    const gap = (point, { from, to, radius }) => distanceToSegment(point, from, to) - radius;
    const near = this.#taken.filter((capsule) => gap([x, y], capsule) < 70);
    for (const distance of DISTANCES) {
      for (const angle of TURNS.map((turn) => (turn * Math.PI) / 12)) {
        const spot = { x: x - distance * Math.sin(angle), y: y + distance * Math.cos(angle) };
        if (near.some((capsule) => gap([spot.x, spot.y], capsule) < PLUS_RADIUS + 3)) continue;
        this.take(spot, spot, PLUS_RADIUS);
        return spot;
      }
    }
    return null;
  }
}
