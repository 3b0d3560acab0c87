// Regions that grow with the run's clock, from the data of cover/render/pictures/regions.py.

import { clamp, distance, distanceTo, meet, partOf } from "../common/geometry.js";

/** @typedef {import("./pen.js").Mark} Mark */
/** @typedef {{time: number, isFaded: boolean, lit: number[]}} Clock all that the regions' looks depend on */

/**
 * The newest first, so that older ones stay in sight.
 * @param {import("./picture.js").Picture} picture @param {Clock} clock
 * @param {import("../common/geometry.js").Box} box what is needed of the picture
 * @returns {[number, Mark[], number][]} an element, its mark, and whose that is
 */
export function grownMarks(picture, { time, isFaded, lit }, box) {
  const { regions, marks } = picture.board;
  const placed = [];
  for (let region = regions.length - 1; region >= 0; region--) {
    const { start, end, groups } = regions[region];
    const grown = Math.min(time, end) - start;
    const condition = isFaded ? "faded" : time < end ? "growing" : "stopped";
    for (const { marks: looks, parts, isToScale } of grown > 0 ? groups : []) {
      const numbers = (lit.includes(region) && looks.lit) || looks[condition];
      const unit = isToScale ? picture.layout.spread[0] : 1;
      const seen = parts.filter(([element, from, rate]) => {
        if (!isToScale) return meet(picture.boxes[element], box);
        const [[x, y], radius] = [picture.centre(element), unit * (from + rate * grown) + 2];
        return meet([x - radius, y - radius, x + radius, y + radius], box);
      });
      for (const mark of numbers.map((number) => marks[number])) {
        for (const [element, from, rate] of seen)
          placed.push([element, [sized(mark, from, from + rate * grown, unit)], region]);
      }
    }
  }
  return placed;
}

/** The one on top. @param {import("./picture.js").Picture} picture @param {Clock} clock @param {import("../common/geometry.js").Point} point */
export function regionAt(picture, clock, point) {
  const covers = ([element, [{ kind, on, radius, span, width }]]) => {
    const anchor = picture.frames[element][on];
    if (kind === "Disc") return distance(anchor[0], point) < radius;
    const strip = partOf(anchor, ...span);
    const [start, end] = [strip[0], strip.at(-1)];
    const along = (from, to) =>
      from.reduce((sum, at, i) => sum + (to[i] - at) * (point[i] - at), 0);
    return distanceTo(strip, point) < width / 2 && along(start, end) >= 0 && along(end, start) >= 0;
  };
  return grownMarks(picture, clock, [...point, ...point]).findLast(covers)?.[2] ?? null;
}

/** @param {Mark} mark @param {number} from @param {number} to @param {number} unit @returns {Mark} */
function sized(mark, from, to, unit) {
  if (mark.kind === "Disc") return { ...mark, radius: mark.radius + unit * to };
  return from === to
    ? mark
    : { ...mark, span: [from, to].map((end) => clamp(end, 0, 1)).sort((a, b) => a - b) };
}
