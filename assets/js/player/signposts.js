// Names at the rim of the stage, for nodes that the sentence speaks of and the view does not show.

import { clamp, meet } from "./geometry.js";
import { FONT } from "./pen.js";

/** @typedef {import("./geometry.js").Point} Point */

const SIZE = 15;

/**
 * @param {import("./pen.js").Pen} pen on the stage's own pixels
 * @param {[string, Point][]} nodes each name, and where it would be on the stage
 * @param {import("./framing.js").Screen} screen
 */
export function paintSignposts({ context, theme }, nodes, { width, height, usual }) {
  if (!nodes.length) return;
  const [tall, taken] = [1.5 * SIZE * usual, []];
  Object.assign(context, { font: `${SIZE * usual}px ${FONT}`, lineWidth: 1, textAlign: "left" });
  for (const [name, [x, y]] of nodes) {
    const arrow = arrowTowards(x / width - 0.5, y / height - 0.5);
    const lead = arrow ? context.measureText(`${arrow} `).width : 0;
    const wide = Math.min(width - 4, lead + context.measureText(name).width + 12);
    const left = clamp(x - wide / 2, 2, width - wide - 2);
    let top = clamp(arrow ? y - tall / 2 : y - tall - 6, 2, height - tall - 2);
    const box = () => [left, top, left + wide, top + tall];
    while (taken.some((other) => meet(other, box()))) top += (tall + 2) * (y < height / 2 ? 1 : -1);
    taken.push(box());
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
