// @ts-check
// The instance on a canvas. This fills in the blanks that cover/practice/prices/picture.py leaves.

import { html } from "../../common/dom.js";
import { distance } from "../../common/geometry.js";
import { bestLayout, seenFrom, wholeView } from "../../player/framing.js";
import { measureFont, Pen } from "../../player/pen.js";
import { Picture } from "../../player/picture.js";
import { grownMarks } from "../../player/regions.js";
import { quotient, shortened } from "./fractions.js";

/** @typedef {import("../../player/pen.js").Mark} Mark */
/** @typedef {import("../../common/geometry.js").Point} Point */
/** @typedef {import("./filling.js").Filling} Filling */

const NODE_REACH = 24;

export class Drawing {
  /** @type {{filling: Filling, theme: import("../../common/theme.js").Theme} | null} */
  #shown = null;
  /** @type {{picture: any, scale: number, seen: import("../../common/geometry.js").Box} | null} */
  #fitted = null;
  /** @type {string[]} */
  #pointed = [];
  #frame = 0;

  /** @param {Record<string, any>} posed @param {(place: string | null) => void} onPoint */
  constructor({ board, gauges, places }, onPoint) {
    // Each region's end follows its price, so the regions are this drawing's own.
    this.board = { ...board, regions: structuredClone(board.regions) };
    this.gauges = gauges;
    this.places = places;
    this.canvas = /** @type {HTMLCanvasElement} */ (html("canvas", { class: "cover-paint" }));
    const label = `${board.title}. The rows of the dual say how full each weight is.`;
    const about = { class: "cover-prices-picture", role: "img", "aria-label": label };
    this.element = html("div", about, this.canvas);
    this.canvas.addEventListener("pointermove", ({ offsetX, offsetY }) =>
      onPoint(this.#placeAt(offsetX, offsetY)),
    );
    this.canvas.addEventListener("pointerleave", () => onPoint(null));
    this.watcher = new ResizeObserver(() => this.#fit());
    this.watcher.observe(this.canvas);
    measureFont();
    document.fonts.ready.then(measureFont).then(() => this.#repaint());
  }

  /** @param {Filling} filling @param {import("../../common/theme.js").Theme} theme */
  show(filling, theme) {
    this.#shown = { filling, theme };
    this.#repaint();
  }

  /** @param {string[]} places */
  point(places) {
    this.#pointed = places;
    this.#repaint();
  }

  destroy() {
    this.watcher.disconnect();
    this.#fitted = null;
  }

  #fit() {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (!width || !height) return;
    this.canvas.width = Math.round(width * devicePixelRatio);
    this.canvas.height = Math.round(height * devicePixelRatio);
    const screen = { width, height, least: this.board.legibleScale, usual: 1 };
    const layout = bestLayout(this.board.layouts, screen);
    const view = wholeView(layout.overviews.start, screen);
    const picture = new Picture(/** @type {any} */ (this.board), layout);
    this.#fitted = { picture, scale: view.scale, seen: seenFrom(view, screen) };
    this.element.dataset.view = JSON.stringify(view);
    this.#paint();
  }

  #repaint() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#paint();
    });
  }

  #paint() {
    if (!this.#shown || !this.#fitted) return;
    const [{ filling, theme }, { picture, scale, seen }] = [this.#shown, this.#fitted];
    /** @type {Mark[][]} */
    const marks = this.board.plain.map((/** @type {number[]} */ own) => this.#marks(own));
    for (const gauge of this.gauges)
      marks[gauge.element] = this.#gauge(gauge, filling) ?? marks[gauge.element];
    /** @type {[number, number[]][]} */
    const lit = this.#pointed.flatMap((place) => this.places[place][1]);
    filling.prices.slice(0, this.board.regions.length).forEach((price, at) => {
      this.board.regions[at].end = quotient(price);
    });
    const clock = { time: Infinity, isFaded: false, lit: [...filling.prices.keys()] };
    const placed = [
      ...marks.entries(),
      ...lit.map(([element, own]) => [element, this.#marks(own)]),
      ...grownMarks(picture, clock, seen),
    ];
    const context = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
    context.reset();
    context.scale(scale * devicePixelRatio, scale * devicePixelRatio);
    context.translate(-seen[0], -seen[1]);
    picture.paint(new Pen(context, theme), placed, scale);
  }

  /** @param {number[]} numbers @returns {Mark[]} */
  #marks(numbers) {
    return numbers.map((number) => this.board.marks[number]);
  }

  /** @param {Record<string, any>} gauge @param {Filling} filling @returns {Mark[] | null} null if nothing is paid */
  #gauge({ weight, demand, marks, shares, blank, narrowing }, { fills, prices }) {
    const fill = fills[weight];
    const amount = fill?.load ?? prices[demand];
    if (!amount[0]) return null;
    const number = shortened(amount, blank.length);
    const spare = narrowing * (blank.length - number.length);
    const own = this.#marks(marks[fill?.state ?? "paid"]).map((mark) => {
      if (mark.kind === "Text") return { ...mark, text: mark.text.replace(blank, number) };
      return mark.kind === "Box" ? { ...mark, size: [mark.size[0] - spare, mark.size[1]] } : mark;
    });
    let filled = 0;
    shares.forEach((/** @type {number[]} */ numbers, /** @type {number} */ payer) => {
      const start = filled;
      filled += quotient(fill.shares[payer], fill.size);
      own.push(...this.#marks(numbers).flatMap((mark) => cutTo(mark, start, filled)));
    });
    return own;
  }

  /** @param {number} x @param {number} y on the canvas @returns {string | null} */
  #placeAt(x, y) {
    if (!this.#fitted) return null;
    const { picture, scale, seen } = this.#fitted;
    /** @type {Point} */
    const point = [seen[0] + x / scale, seen[1] + y / scale];
    const nodes = [...this.board.nodes.keys()];
    const node = nodes.find((at) => distance(picture.centre(at), point) < NODE_REACH);
    if (node !== undefined) return `node${node}`;
    const edge = picture.edgeAt(point, this.board.plain);
    return edge === null ? null : `edge${edge}`;
  }
}

/** @param {Mark} share at its largest @param {number} start @param {number} end as parts of the weight @returns {Mark[]} */
function cutTo(share, start, end) {
  const [least, most] = share.span ?? [0, 1];
  const span = [Math.max(least, start), Math.min(most, end)];
  if (span[0] >= span[1]) return [];
  if (share.span) return [{ ...share, span }];
  // The gauge of a penalty is a box, which fills from the left.
  const [width, height] = share.size;
  const centre = [(width * (span[1] - 1)) / 2, 0];
  return [{ ...share, centre, size: [width * span[1], height] }];
}
