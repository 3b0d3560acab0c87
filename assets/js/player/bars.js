// The close-up's bars, on a canvas: as elements they would be laid out again in every frame.

import { html } from "../common/dom.js";
import { eased } from "../common/geometry.js";
import { FONT } from "./pen.js";

/** @typedef {import("./closeup.js").Block} Block */
/** @typedef {[number, number, number, number]} Track left, top, width, height */

const FADE = 22;
const SMALLEST_TEXT = 12;
const TOOTH = 8;
// The lengths of parts are rounded, so a bar that is exactly full may end a little past the line.
const LEAST_OVERFILL = 0.25;

export class Bars {
  canvas = html("canvas");
  /** The length of each bar and line on show, to run on from. @type {Map<string, number>} */
  #lengths = new Map();
  #frame = 0;

  destroy() {
    cancelAnimationFrame(this.#frame);
  }

  /** @param {import("../common/theme.js").Theme} theme */
  setTheme(theme) {
    this.theme = theme;
    this.#repaint();
  }

  /** @param {Block[]} blocks @param {number} duration in ms */
  show(blocks, duration) {
    const before = this.#lengths;
    this.#lengths = new Map();
    let isMoving = false;
    const running = (key, to, otherwise) => {
      const from = before.get(key) ?? otherwise;
      this.#lengths.set(key, to);
      isMoving ||= from !== to;
      return (time) => from + (to - from) * time;
    };
    this.rows = blocks.flatMap(({ heading, span, line, overfill, rows }, at) => {
      const lineAt = line && running(`line ${heading}`, line[0], line[0]);
      return rows.map(({ name, parts, runsOff }, place) => ({
        ...{ span, runsOff, overfill, lineAt, lineLabel: place === 0 && line?.[1] },
        parts: parts.map(([length, fill, ink, label, amount]) => ({
          ...{ fill, ink, texts: [`${label} ${amount}`.trim(), amount] },
          lengthAt: running(`${at} ${name} ${fill} ${label}`, length, fill ? 0 : length),
        })),
      }));
    });
    Object.assign(this, { start: performance.now(), duration: isMoving ? duration : 0 });
  }

  /** @param {Track[]} tracks for each row @param {number[]} labels the lowest y of each line's label
   * @param {[number, number]} size @param {number} fontSize */
  arrange(tracks, labels, size, fontSize) {
    Object.assign(this, { tracks, labels, fontSize });
    if (String([size, devicePixelRatio]) !== this.sized) {
      this.sized = String([size, devicePixelRatio]);
      [this.canvas.width, this.canvas.height] = size.map((side) => side * devicePixelRatio);
      this.canvas.style = `width: ${size[0]}px; height: ${size[1]}px`;
    }
    this.#repaint();
  }

  #repaint() {
    this.#frame ||= requestAnimationFrame((now) => this.#paint(now));
  }

  /** @param {number} now */
  #paint(now) {
    this.#frame = 0;
    if (!this.tracks || !this.canvas.width) return;
    const time = this.duration ? Math.min(1, Math.max(0, now - this.start) / this.duration) : 1;
    const context = this.canvas.getContext("2d");
    context.reset();
    context.scale(devicePixelRatio, devicePixelRatio);
    const font = `600 ${Math.max(SMALLEST_TEXT, 0.88 * this.fontSize)}px ${FONT}`;
    Object.assign(context, { font, textAlign: "center", textBaseline: "middle" });
    context.setLineDash([3, 2]);
    const labels = [...this.labels];
    this.rows.forEach((row, at) => {
      this.#paintParts(context, row, this.tracks[at], eased(time));
      if (row.overfill) this.#paintOverfill(context, row, this.tracks[at], eased(time));
      if (row.lineAt) this.#paintLine(context, row, this.tracks[at], eased(time), labels);
    });
    if (time < 1) this.#repaint();
  }

  /** @param {CanvasRenderingContext2D} context @param {Record<string, any>} row @param {Track} track @param {number} time */
  #paintParts(context, { parts, span, runsOff }, [left, top, width, height], time) {
    const { theme } = this;
    let x = left;
    for (const { fill, ink, texts, lengthAt } of parts) {
      const length = Math.min((width * lengthAt(time)) / span, left + width - x);
      context.fillStyle = theme[fill || "paper"];
      context.fillRect(x, top + 2, Math.max(0.5, length - 1), height - 4);
      context.strokeStyle = theme.muted;
      if (!fill) context.strokeRect(x + 0.5, top + 2.5, Math.max(0, length - 2), height - 5);
      context.fillStyle = theme[ink];
      const text = texts.find((words) => context.measureText(words).width < length - 3);
      if (text) context.fillText(text, x + length / 2, top + height / 2 + 0.5);
      x += length;
    }
    if (!runsOff) return;
    const fade = context.createLinearGradient(left + width - FADE, 0, left + width, 0);
    fade.addColorStop(0, "transparent");
    fade.addColorStop(1, "black");
    Object.assign(context, { fillStyle: fade, globalCompositeOperation: "destination-out" });
    context.fillRect(left + width - FADE, top, FADE + 1, height);
    context.globalCompositeOperation = "source-over";
  }

  /**
   * Gives teeth to the piece of a bar that has passed the line.
   * @param {CanvasRenderingContext2D} context @param {Record<string, any>} row @param {Track} track @param {number} time
   */
  #paintOverfill(context, { parts, span, lineAt, overfill }, [left, top, width, height], time) {
    const total = parts.reduce((sum, { fill, lengthAt }) => sum + (fill ? lengthAt(time) : 0), 0);
    const [start, end] = [lineAt(time), total].map((at) => left + Math.min(1, at / span) * width);
    if (end <= start + LEAST_OVERFILL) return;
    const count = 2 * Math.max(1, Math.round((end - start) / TOOTH));
    context.fillStyle = this.theme[overfill];
    for (const [base, tip] of [
      [top + 3, top - 3],
      [top + height - 3, top + height + 3],
    ]) {
      context.beginPath();
      for (let at = 0; at <= count; at++) {
        context.lineTo(start + ((end - start) * at) / count, at % 2 ? tip : base);
      }
      context.fill();
    }
  }

  /**
   * Thin across a bar, so that its text can still be read.
   * @param {CanvasRenderingContext2D} context @param {Record<string, any>} row @param {Track} track
   * @param {number} time @param {number[]} labels those still to be painted
   */
  #paintLine(context, { lineAt, lineLabel, span }, [left, top, width, height], time, labels) {
    const x = Math.round(left + Math.min(1, lineAt(time) / span) * width);
    context.fillStyle = this.theme.ink;
    context.fillRect(x - 1, top, 1, height);
    for (const y of [top, top + height - 4]) context.fillRect(x - 2, y, 3, 4);
    if (!lineLabel) return;
    const centre = Math.max(x, context.measureText(lineLabel).width / 2 + 8);
    context.fillText(lineLabel, centre, labels.shift() - 0.5 * this.fontSize);
  }
}
