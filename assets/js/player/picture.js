// One layout of the storyboard's picture: where each element is, and painting marks there.

import { between, distanceTo, grown, meet, union } from "../common/geometry.js";

/** @typedef {import("../common/geometry.js").Box} Box */
/** @typedef {import("../common/geometry.js").Point} Point */
/** @typedef {import("./pen.js").Mark} Mark */
/** @typedef {[number, Mark[]]} ElementMarks an element and its marks */

const FAR_LAYER = 0;
const REACH = 50;
const GAUGE_REACH = 130;
const NOWHERE = [Infinity, Infinity, -Infinity, -Infinity];
const TOUCH = 14;

export class Picture {
  /** @param {import("./values.js").Board} board @param {Record<string, any>} layout */
  constructor(board, layout) {
    Object.assign(this, { board, layout, firstEdge: board.nodes.length });
    this.firstPath = this.firstEdge + board.edges.length;
    /** @type {Map<number, number>} the demand that an element stands for */
    this.demandAt = new Map(board.demands.map(({ element }, demand) => [element, demand]));
    // An implied edge that the run never shows can still be pointed at in the close-up, or picked.
    this.frames = layout.frames.map((frame, element) => {
      if (layout.spots[element]?.length !== 0) return frame;
      const line = board.edges[element - this.firstEdge].ends.map((node) => this.centre(node));
      return { line, stem: line, label: [between(...line, 0.5)] };
    });
    /** @type {Box[]} all that an element's marks can cover */
    this.boxes = this.frames.map((frame, element) => {
      const anchors = Object.values(frame).flatMap((points) => points.map((at) => [...at, ...at]));
      const spot = layout.spots[element];
      return spot
        ? grown(union(spot.length ? [spot, ...anchors] : anchors), REACH)
        : grown(union([NOWHERE, ...anchors]), GAUGE_REACH);
    });
  }

  /** @param {number} node @returns {Point} */
  centre(node) {
    return this.layout.frames[node].centre[0];
  }

  /** An element's box, with the path and the ends that a demand at work lights up. @param {number} element */
  reach(element) {
    const { edges = [], ends = [] } = this.board.demands[this.demandAt.get(element)] ?? {};
    const parts = [element, ...ends, ...edges.map((edge) => this.firstEdge + edge)];
    return union(parts.map((part) => this.boxes[part]));
  }

  /** @param {Box} box @returns {number[]} */
  within(box) {
    const found = [];
    this.boxes.forEach((own, element) => {
      if (meet(own, box)) found.push(element);
    });
    return found;
  }

  /** By its stem or its pill: a rail belongs to many edges. @param {Point} point @param {number[][]} markLists */
  edgeAt(point, markLists) {
    const edges = this.within([...point, ...point]).filter(
      (element) =>
        element >= this.firstEdge && element < this.firstPath && markLists[element].length,
    );
    const distances = edges.map((element) => {
      const { stem, label } = this.frames[element];
      return Math.min(distanceTo(stem, point), distanceTo(label, point) - TOUCH / 2);
    });
    const least = Math.min(...distances);
    return least < TOUCH ? edges[distances.indexOf(least)] - this.firstEdge : null;
  }

  /** The row of a plate, a pill or a gauge. @param {Point} point @param {ElementMarks[]} placed */
  rowAt([x, y], placed) {
    for (const [element, marks] of placed) {
      const own = (kind) => marks.filter((mark) => mark.on === "label" && mark.kind === kind);
      const [[box], [centre]] = [own("Box"), this.layout.frames[element].label ?? []];
      if (!box || !centre) continue;
      const [dx, dy] = [x - centre[0], y - centre[1]];
      if (Math.abs(dx) > box.size[0] / 2 + 2 || Math.abs(dy) > box.size[1] / 2 + 2) continue;
      const [row] = own("Text").sort((a, b) => Math.abs(a.at[1] - dy) - Math.abs(b.at[1] - dy));
      return { element, text: row.text };
    }
    return null;
  }

  /** Around each name and number. @param {ElementMarks[]} placed @returns {Box[]} */
  labelBoxes(placed) {
    return placed.flatMap(([element, marks]) =>
      marks.flatMap(({ kind, on, size }) => {
        const isLabel = on === "centre" ? kind === "Text" : kind === "Box";
        const [x, y] = (isLabel && this.layout.frames[element][on]?.[0]) || [];
        const [across, down] = kind === "Box" ? size.map((side) => side / 2) : [size, size];
        return x === undefined ? [] : [[x - across, y - down, x + across, y + down]];
      }),
    );
  }

  /**
   * Where text would be too small, labels are left out, and names are enlarged as far as they may be.
   * @param {import("./pen.js").Pen} pen @param {ElementMarks[]} placed @param {number} scale
   */
  paint(pen, placed, scale) {
    const layers = [];
    const enlargement = this.board.legibleScale / scale;
    for (const [element, marks] of placed) {
      for (const mark of marks) {
        const isSmall = enlargement > 1 && mark.leastScale;
        if (mark.layer === FAR_LAYER || (isSmall && scale < mark.leastScale)) continue;
        layers[mark.layer] ??= [];
        layers[mark.layer].push([
          isSmall ? { ...mark, size: 1.002 * enlargement * mark.size } : mark,
          element,
        ]);
      }
    }
    for (const [mark, element] of layers.flat()) {
      for (const anchor of this.#anchors(element, mark.on)) pen.paint(mark, anchor);
    }
  }

  /**
   * Hairlines and dots.
   * @param {import("./pen.js").Pen} pen @param {ElementMarks[]} placed
   * @param {(point: Point) => Point} toCanvas
   */
  paintFar(pen, placed, toCanvas) {
    for (const [element, marks] of placed) {
      const mark = marks.findLast(({ layer }) => layer === FAR_LAYER);
      for (const anchor of mark ? this.#anchors(element, mark.on) : []) {
        pen.paint(mark, anchor.map(toCanvas));
      }
    }
  }

  /** @param {number} element @param {string} name @returns {Point[][]} */
  #anchors(element, name) {
    const { frames } = this;
    if (name in frames[element]) return [frames[element][name]];
    const demand = this.board.demands[this.demandAt.get(element)];
    if (name === "path") return demand.edges.map((edge) => frames[this.firstEdge + edge].line);
    return name === "ends" ? demand.ends.map((node) => frames[node].centre) : [];
  }
}
