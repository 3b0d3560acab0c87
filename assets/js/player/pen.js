// Paints the primitives of cover/render/looks/marks.py on a canvas, a method each. It decides no look.

import { partOf } from "../common/geometry.js";

/** @typedef {import("../common/geometry.js").Point} Point */
/** @typedef {Record<string, any>} Mark */

export const FONT = '"Source Sans", "Segoe UI", system-ui, "DejaVu Sans", sans-serif';
// Room is reserved for DejaVu Sans, whose digits are so wide. A narrower font can be larger.
const RESERVED_DIGIT = 0.636;
const MOST_ENLARGED = 1.15;

let enlargement = 1;

/** Call it again once web fonts have loaded. */
export function measureFont() {
  const context = Object.assign(new OffscreenCanvas(1, 1).getContext("2d"), {
    font: `100px ${FONT}`,
  });
  const narrowness = (100 * RESERVED_DIGIT) / context.measureText("0").width;
  enlargement = Math.max(1, Math.min(MOST_ENLARGED, narrowness));
}

export class Pen {
  /** What radii and widths are multiplied by. */
  unit = 1;

  /** @param {CanvasRenderingContext2D} context @param {import("../common/theme.js").Theme} theme */
  constructor(context, theme) {
    Object.assign(this, { context, theme });
    Object.assign(context, { lineJoin: "round", textAlign: "center" });
  }

  /** @param {Mark} mark @param {Point[]} anchor */
  paint(mark, anchor) {
    this.context.beginPath();
    this[mark.kind](mark, anchor);
  }

  /** @param {Mark} mark @param {Point[]} line */
  Stroke({ colour, width, dash, span }, line) {
    const isWhole = span[0] === 0 && span[1] === 1;
    this.#trace(isWhole ? line : partOf(line, ...span));
    this.#finish({ stroke: colour, width, dash });
  }

  /** @param {Mark} mark @param {Point[]} anchor */
  Arc({ radius, colour, width, span }, [centre]) {
    this.context.arc(...centre, radius, ...span.map((turn) => (turn - 0.25) * 2 * Math.PI));
    this.#finish({ stroke: colour, width });
  }

  /** @param {Mark} mark @param {Point[]} anchor */
  Disc(mark, [[x, y]]) {
    const radius = mark.radius * this.unit;
    this.context.arc(x + mark.centre[0], y + mark.centre[1], radius, 0, 2 * Math.PI);
    this.#finish(mark);
  }

  /** @param {Mark} mark @param {Point[]} anchor */
  Box(mark, [[x, y]]) {
    const { centre, size, rounding } = mark;
    const corner = [x + centre[0] - size[0] / 2, y + centre[1] - size[1] / 2];
    this.context.roundRect(...corner, ...size, rounding);
    this.#finish(mark);
  }

  /** @param {Mark} mark @param {Point[]} anchor */
  Path(mark, [[x, y]]) {
    this.#trace(mark.points.map(([dx, dy]) => [x + dx, y + dy]));
    if (mark.fill) this.context.closePath();
    this.#finish(mark);
  }

  /** @param {Mark} mark @param {Point[]} line */
  Tip(mark, line) {
    const [start, end] = (mark.is_reversed ? line.toReversed() : line).slice(-2);
    const angle = Math.atan2(end[1] - start[1], end[0] - start[0]);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const points = mark.points.map(([a, b]) => [a * cos - b * sin, a * sin + b * cos]);
    this.Path({ ...mark, points }, [end]);
  }

  /** @param {Mark} mark @param {Point[]} anchor */
  Text({ at, text, size, colour, bold }, [[x, y]]) {
    const { context } = this;
    const font = `${bold ? 700 : 500} ${size * enlargement}px ${FONT}`;
    if (this.font !== font) this.font = context.font = font;
    context.fillStyle = this.theme[colour];
    context.fillText(text, x + at[0], y + at[1] + 0.36 * size);
  }

  /** @param {Point[]} points */
  #trace(points) {
    for (const [x, y] of points) this.context.lineTo(x, y);
  }

  /** @param {{fill?: string, stroke?: string, width?: number, dash?: number[]}} paint */
  #finish({ fill, stroke, width, dash = [] }) {
    const { context, theme } = this;
    if (fill) {
      context.fillStyle = theme[fill];
      context.fill();
    }
    if (stroke) {
      context.strokeStyle = theme[stroke];
      context.lineWidth = width * this.unit;
      context.setLineDash(dash);
      context.stroke();
    }
  }
}
