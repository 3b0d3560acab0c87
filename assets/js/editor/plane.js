// Points in the plane. Their coordinates are the instance's own, so the canvas only magnifies them.

import { hasClients, sidesOf } from "./clients.js";

/** @typedef {import("./drawing.js").Drawing} Drawing */
/** @typedef {import("./drawing.js").Spot} Spot */

const USUAL_UNIT = 8;
const PHONE_WIDTH = 600;
const LONGEST_SIDE = 1600;

export class Plane {
  /** The length on the canvas of a distance of 1. */
  unit = USUAL_UNIT;

  /** Choose a unit at which they fill the canvas, if the usual one is far off. @param {Spot[]} points */
  fit(points) {
    const sides = ["x", "y"].map((axis) => points.map((point) => point[axis]));
    const extent = Math.max(0, ...sides.map((side) => Math.max(...side) - Math.min(...side)));
    const isUsual = !extent || (extent >= 20 && extent * USUAL_UNIT <= LONGEST_SIDE);
    // A power of two, so that a point that is not moved keeps its coordinates exactly.
    this.unit = isUsual ? USUAL_UNIT : 2 ** Math.round(Math.log2(700 / extent));
    if (innerWidth < PHONE_WIDTH) this.unit /= 2;
  }

  /** @param {Spot} point @returns {Spot} */
  toCanvas({ x, y }) {
    return { x: x * this.unit, y: y * this.unit };
  }

  /** Moved points go to round coordinates, which keeps links short. @param {Drawing} edited @param {Drawing} earlier */
  fromCanvas(edited, earlier) {
    const digits = Math.max(0, Math.ceil(Math.log10(this.unit / USUAL_UNIT)));
    const known = new Set(earlier.plane ? earlier.nodes.flatMap(({ x, y }) => [x, y]) : []);
    const own = (value) =>
      known.has(value / this.unit)
        ? value / this.unit
        : Number((value / this.unit).toFixed(digits));
    const nodes = edited.nodes.map((node) => ({ ...node, x: own(node.x), y: own(node.y) }));
    return { ...edited, nodes, edges: [] };
  }
}

/**
 * The points as a graph, with lengths as weights: each site with each client, or else their
 * shortest spanning tree.
 * @param {Drawing} document @param {import("./drawing.js").Problem} problem @returns {Drawing}
 */
export function outOfPlane({ plane: _plane, ...document }, problem) {
  const length = ([a, b]) => Math.hypot(a.x - b.x, a.y - b.y);
  const [sites, clients] = Object.values(sidesOf(document)).map((side) =>
    side.map((index) => document.nodes[index]),
  );
  const pairs = hasClients(problem)
    ? sites.flatMap((site) => clients.map((client) => [site, client]))
    : spanningTree(document.nodes, length);
  const edges = pairs.map((ends) => ({
    ...{ source: ends[0].id, target: ends[1].id },
    weight: Math.ceil(Number(length(ends).toPrecision(12))),
  }));
  const plane = new Plane();
  plane.fit(document.nodes);
  const nodes = document.nodes.map((node) => ({ ...node, ...plane.toCanvas(node) }));
  return { ...document, nodes, edges };
}

/** By Prim's rule. @param {Spot[]} points @param {(ends: Spot[]) => number} length @returns {Spot[][]} */
function spanningTree([first, ...others], length) {
  const tree = [];
  let links = others.map((point) => [first, point]);
  while (links.length) {
    const shortest = links.reduce((best, link) => (length(link) < length(best) ? link : best));
    tree.push(shortest);
    links = links
      .filter((link) => link !== shortest)
      .map((link) =>
        length([shortest[1], link[1]]) < length(link) ? [shortest[1], link[1]] : link,
      );
  }
  return tree;
}

/** @param {import("./drawing.js").Problem} problem @returns {string} */
export function leavingNews(problem) {
  return `The points are now a graph, made of ${hasClients(problem) ? "all edges between sites and clients" : "their shortest spanning tree"}.`;
}
