// The picture: a canvas over the camera, repainted only where something changed.

import { html } from "../common/dom.js";
import { Camera } from "./camera.js";
import { NO_FOCUS } from "./cells.js";
import { Geometry, meet, union } from "./geometry.js";
import { paintOverview } from "./overview.js";
import { Painter } from "./painter.js";
import { Pen } from "./pen.js";

/** @typedef {import("./geometry.js").Box} Box */

const ALWAYS_LABELLED = 40;
const REPAINTED_WHOLE = 60;
const LABEL_SCALE = 0.4;
const FOLLOWING_SCALE = 0.9;
const DETAIL_SCALE = 0.16;
const MOST_PATCHES = 30;

export class Stage {
  /** @param {Record<string, any>} payload @param {import("./cells.js").Cells} cells */
  constructor({ board, network }, cells) {
    Object.assign(this, { board, cells, focus: NO_FOCUS, pointed: NO_FOCUS, isFollowing: false });
    this.geometry = new Geometry(board);
    this.canvas = html("canvas", { class: "cover-paint" });
    this.surface = html("div", { class: "cover-surface" });
    const label = `${board.title}: ${board.nodes.length} nodes and ${board.edges.length} edges`;
    this.element = html(
      "div",
      { class: "cover-stage", role: "img", "aria-label": label },
      this.surface,
      this.canvas,
    );
    this.camera = new Camera(this.surface, network, board.bounds, () => this.repaint());
    /** @type {Box[] | "all"} */
    this.stale = "all";
    this.frame = 0;
    this.motion = null;
    this.watcher = new ResizeObserver(() => this.#resize());
    this.watcher.observe(this.element);
  }

  destroy() {
    cancelAnimationFrame(this.frame);
    this.watcher.disconnect();
    this.camera.network.destroy();
  }

  /** @param {Box[] | "all"} boxes */
  repaint(boxes = "all") {
    const isWhole =
      boxes === "all" || this.stale === "all" || this.board.nodes.length <= REPAINTED_WHOLE;
    this.stale = isWhole ? "all" : this.stale.concat(boxes);
    this.frame ||= requestAnimationFrame((now) => this.#paint(now));
  }

  /** @param {"focus" | "pointed"} layer @param {Record<string, any[]>} focus */
  highlight(layer, focus) {
    const boxes = this.geometry.boxesOf(focus);
    this.repaint([...this.geometry.boxesOf(this[layer]), ...boxes]);
    this[layer] = focus;
    if (layer === "focus" && this.isFollowing && boxes.length) this.#bringIntoView(union(boxes));
  }

  /**
   * Let gauges run from these earlier readings to the present ones.
   * @param {[number, number][]} before [cell, amount] @param {number} duration in ms
   */
  animate(before, duration) {
    this.cells.moving.clear();
    this.repaint(this.motion?.boxes ?? []);
    const boxes = before.flatMap(([cell]) => this.geometry.boxesOfCell(cell));
    const moves = before.filter(([cell, amount]) => amount !== this.cells.amountIn(cell));
    this.motion =
      duration && moves.length ? { moves, boxes, duration, start: performance.now() } : null;
    this.repaint(boxes);
  }

  /** @param {Box} box */
  #bringIntoView(box) {
    const seen = this.camera.visible();
    const isInside = union([seen, box]).every((side, at) => side === seen[at]);
    const { width, height, view } = this.camera;
    const closest = Math.min(
      FOLLOWING_SCALE,
      width / (box[2] - box[0]),
      height / (box[3] - box[1]),
    );
    if (!isInside || closest > 1.6 * view.scale) this.camera.frame(box, FOLLOWING_SCALE);
  }

  #resize() {
    const { clientWidth, clientHeight } = this.element;
    if (!clientWidth || !clientHeight) return;
    this.canvas.width = Math.round(clientWidth * devicePixelRatio);
    this.canvas.height = Math.round(clientHeight * devicePixelRatio);
    this.camera.resize(clientWidth, clientHeight);
  }

  /** @param {number} now */
  #advanceMotion(now) {
    const { moves, boxes, duration, start } = this.motion;
    const time = Math.max(0, now - start) / duration;
    this.cells.moving.clear();
    if (time >= 1) {
      this.motion = null;
      return;
    }
    const eased = time * time * (3 - 2 * time);
    for (const [cell, amount] of moves) {
      this.cells.moving.set(cell, amount + (this.cells.amountIn(cell) - amount) * eased);
    }
    this.repaint(boxes);
  }

  /** @param {number} now */
  #paint(now) {
    const { stale, camera } = this;
    Object.assign(this, { frame: 0, stale: [] });
    if (this.motion) this.#advanceMotion(now);
    if (!camera.width || !stale.length) return;
    const { scale } = camera.view;
    const seen = camera.visible();
    const patches = stale === "all" ? [seen] : stale.length > MOST_PATCHES ? [union(stale)] : stale;
    const context = this.canvas.getContext("2d");
    context.save();
    const regions = this.#clear(context, patches, seen);
    const within = (boxes) =>
      [...boxes.keys()].filter((at) => regions.some((region) => meet(region, boxes[at])));
    const part = {
      nodes: within(this.geometry.boxes.node),
      edges: within(this.geometry.boxes.edge),
    };
    const focus = Object.fromEntries(
      Object.keys(NO_FOCUS).map((key) => [key, [...this.pointed[key], ...this.focus[key]]]),
    );
    const painter = new Painter(
      new Pen(context, this.board.looks, this.theme),
      this.geometry,
      this.cells,
      focus,
    );
    const isSmall = this.board.nodes.length <= ALWAYS_LABELLED;
    if (isSmall || scale >= DETAIL_SCALE) painter.paint(part, isSmall || scale >= LABEL_SCALE);
    else paintOverview(painter, part, 1 / scale);
    context.restore();
    this.element.dataset.view = JSON.stringify(camera.view);
  }

  /**
   * Wipe the patches, on whole pixels so that no seam shows, and confine painting to them.
   * @param {CanvasRenderingContext2D} context @param {Box[]} patches @param {Box} seen
   * @returns {Box[]} all that can reach into them
   */
  #clear(context, patches, [left, top]) {
    const zoom = this.camera.view.scale * devicePixelRatio;
    const margin = 10 * devicePixelRatio;
    context.beginPath();
    for (const box of patches) {
      const [x, y] = [(box[0] - left) * zoom - margin, (box[1] - top) * zoom - margin].map(
        Math.floor,
      );
      const size = [box[2] - box[0], box[3] - box[1]].map((side) =>
        Math.ceil(side * zoom + 2 * margin),
      );
      context.rect(x, y, ...size);
      context.clearRect(x, y, ...size);
    }
    context.clip();
    context.setTransform(zoom, 0, 0, zoom, -left * zoom, -top * zoom);
    const reach = (2 * margin) / zoom;
    return patches.map((box) => box.map((side, at) => side + (at < 2 ? -reach : reach)));
  }
}
