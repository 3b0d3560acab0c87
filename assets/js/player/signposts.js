// Names at the rim of the stage, for nodes that the sentence speaks of and the view does not show.

import { clamp, holds, meet } from "../common/geometry.js";
import { FONT } from "./pen.js";

/** @typedef {import("../common/geometry.js").Point} Point */
/** @typedef {import("../common/geometry.js").Box} Box */

const SIZE = 15;
// Where else a sign may stand, in its own heights from where it points; the nearest first.
const STEPS = Array.from({ length: 25 }, (_, at) => at - 12);
const SHIFTS = STEPS.flatMap((dx) => STEPS.map((dy) => [dx, dy])).sort(
  (a, b) => Math.hypot(...a) - Math.hypot(...b),
);

/** @typedef {{name: string, arrow: string, lead: number, font: string, box: Box}} Sign */

/**
 * @param {CanvasRenderingContext2D} context for measuring
 * @param {[string, Point][]} nodes each name, and where it would be on the stage
 * @param {import("./framing.js").Screen} screen
 * @param {Box[]} labels on the stage, which should stay readable @returns {Sign[]}
 */
export function placeSignposts(context, nodes, { width, height, usual }, labels) {
  const [tall, font, signs] = [1.5 * SIZE * usual, `${SIZE * usual}px ${FONT}`, []];
  if (nodes.length) context.font = font;
  for (const [name, [x, y]] of nodes) {
    const arrow = arrowTowards(x / width - 0.5, y / height - 0.5);
    const lead = arrow ? context.measureText(`${arrow} `).width : 0;
    const wide = Math.min(width - 4, lead + context.measureText(name).width + 12);
    const boxAt = ([dx, dy]) => {
      const left = clamp(x - wide / 2, 2, width - wide - 2) + dx * (tall + 2);
      const top =
        clamp(arrow ? y - tall / 2 : y - tall - 6, 2, height - tall - 2) + dy * (tall + 2);
      return [left, top, left + wide, top + tall];
    };
    const isFree = (box) =>
      holds([0, 0, width, height], box) && !signs.some((sign) => meet(sign.box, box));
    const isClear = (box) => isFree(box) && !labels.some((label) => meet(label, box));
    const nearest = (suits) => SHIFTS.find((shift) => suits(boxAt(shift)));
    const shift = nearest(isClear) ?? nearest(isFree);
    if (shift) signs.push({ name, arrow, lead, font, box: boxAt(shift) });
  }
  return signs;
}

/**
 * @param {CanvasRenderingContext2D} context on the stage's own pixels
 * @param {import("../common/theme.js").Theme} theme @param {Sign[]} signs
 */
export function paintSignposts(context, theme, signs) {
  for (const { name, arrow, lead, font, box } of signs) {
    const [left, top, wide, tall] = [box[0], box[1], box[2] - box[0], box[3] - box[1]];
    Object.assign(context, { font, lineWidth: 1, textAlign: "left" });
    context.beginPath();
    context.roundRect(left, top, wide, tall, 4);
    Object.assign(context, { fillStyle: theme.glow, strokeStyle: theme.muted });
    context.fill();
    context.stroke();
    context.fillStyle = theme.ink;
    context.fillText(arrow, left + 6, top + 0.72 * tall);
    context.fillText(name, left + 6 + lead, top + 0.72 * tall, wide - lead - 12);
  }
}

/** @param {number} dx @param {number} dy from the middle of the stage, in its sides */
function arrowTowards(dx, dy) {
  if (Math.max(Math.abs(dx), Math.abs(dy)) < 0.42) return "";
  if (Math.abs(dx) > Math.abs(dy)) return dx > 0 ? "→" : "←";
  return dy > 0 ? "↓" : "↑";
}
