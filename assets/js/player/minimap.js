// The whole tree in small, with the part that the stage shows.

import { html } from "../common/dom.js";
import { clamp, grown, holds } from "../common/geometry.js";
import { Pen } from "./pen.js";

const MARGIN = 3;
const SETTLED_MS = 100;

export class Minimap {
  /** The elements that have changed since it was painted, or all. @type {number[] | "all"} */
  stale = "all";
  #timer = 0;

  /** @param {import("./stage.js").Stage} stage */
  constructor(stage) {
    this.stage = stage;
    // The tree is painted over only where it changes; the step's own marks come and go above it.
    this.layers = [html("canvas"), html("canvas")];
    this.window = html("div");
    const onclick = (event) => this.#moveTo(event);
    const about = { class: "cover-map", "data-testid": "map", title: "Click to look there" };
    this.element = html("div", { ...about, hidden: "", onclick }, ...this.layers, this.window);
  }

  /** @param {number[] | "all"} elements */
  invalidate(elements) {
    this.stale = elements === "all" || this.stale === "all" ? "all" : this.stale.concat(elements);
  }

  /** A large tree takes longer than a frame to paint, so wait until the user stops scrubbing. */
  invalidateSoon() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.invalidate("all");
      this.stage.repaint();
    }, SETTLED_MS);
  }

  /** @param {import("../common/geometry.js").Box} seen @param {import("./picture.js").ElementMarks[]} extras */
  paint(seen, extras) {
    const { picture, theme } = this.stage;
    const { bounds } = picture.layout;
    const isNeedless = holds(grown(seen, 1), bounds);
    if (this.element.hidden !== isNeedless) this.element.hidden = isNeedless;
    if (isNeedless) {
      this.stale = "all";
      return;
    }
    if (this.stale === "all") this.#resize();
    const along = (value, at) => clamp((value - bounds[at]) / (bounds[at + 2] - bounds[at]), 0, 1);
    const toMap = (point) =>
      point.map((value, at) => MARGIN + along(value, at) * (this.size[at] - 2 * MARGIN));
    const elements = this.stale === "all" ? [...picture.boxes.keys()] : this.stale;
    this.layers[1].getContext("2d").clearRect(0, 0, ...this.size);
    [this.stage.marksOf(elements), extras].forEach((placed, at) => {
      const pen = Object.assign(new Pen(this.layers[at].getContext("2d"), theme), { unit: 0.7 });
      picture.paintFar(pen, placed, toMap);
    });
    this.stale = [];
    const [[left, top], [right, bottom]] = [seen.slice(0, 2), seen.slice(2)].map(toMap);
    const [width, height] = [right - left + 4, bottom - top + 4];
    this.window.style = `translate: ${left - 2}px ${top - 2}px; width: ${width}px; height: ${height}px`;
  }

  #resize() {
    this.size = [this.element.clientWidth, this.element.clientHeight];
    for (const canvas of this.layers) {
      [canvas.width, canvas.height] = this.size.map((side) => side * devicePixelRatio);
      canvas.getContext("2d").scale(devicePixelRatio, devicePixelRatio);
    }
  }

  /** @param {MouseEvent} event */
  #moveTo({ clientX, clientY }) {
    const { left, top, width, height } = this.element.getBoundingClientRect();
    const { camera, picture, screen } = this.stage;
    const [x1, y1, x2, y2] = picture.layout.bounds;
    camera.takeOver({
      x: x1 + ((clientX - left) / width) * (x2 - x1),
      y: y1 + ((clientY - top) / height) * (y2 - y1),
      scale: Math.max(camera.view.scale, screen.usual),
    });
  }
}
