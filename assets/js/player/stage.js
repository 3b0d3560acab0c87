// The picture on its canvas. It is told what to show, and chooses the layout and the view.

import { html } from "../common/dom.js";
import { prefersStillness } from "../common/theme.js";
import { Camera } from "./camera.js";
import { isShare, partlyFilled } from "./filling.js";
import { bestLayout, framed, seenFrom, wholeView } from "./framing.js";
import { eased, grown, holds } from "./geometry.js";
import { Minimap } from "./minimap.js";
import { measureFont, Pen } from "./pen.js";
import { Picture } from "./picture.js";
import { restoredView, viewToSave } from "./saved_view.js";
import { paintSignposts } from "./signposts.js";

/** @typedef {import("./camera.js").View} View */
/** @typedef {[number, number[]][]} Stencils elements, each with the numbers of its marks */
/** @typedef {{extras: Stencils, action: number[], named: number[]}} Shot */

export const NO_SHOT = { extras: [], action: [], named: [] };
const GLIDE_MS = 450;
const MOST_IN_DETAIL = 500;
const DETAIL_SCALE = 0.15;
const PRESENTED_SCALE = 1.3;

export class Stage {
  /** @type {Shot} */
  shot = NO_SHOT;
  /** What the pointer adds to it. @type {Shot} */
  pointed = NO_SHOT;
  /** @type {import("./framing.js").Screen | null} */
  screen = null;
  speed = 1;
  #filling = null;
  #frame = 0;
  #setting = "";

  /** @param {import("./values.js").Board} board @param {View | null} savedView @param {() => void} onView */
  constructor(board, savedView, onView) {
    Object.assign(this, { board, onView, stencils: board.plain });
    this.canvas = html("canvas", { class: "cover-paint" });
    this.surface = html("div", { class: "cover-surface" });
    const label = `${board.title}: ${board.nodes.length} nodes and ${board.edges.length} edges`;
    const about = { class: "cover-stage", role: "img", "aria-label": label };
    this.element = html("div", about, this.surface, this.canvas);
    this.camera = new Camera(this.surface, () => this.repaint());
    this.map = new Minimap(this);
    if (savedView) {
      this.#use(board.layouts[0]);
      this.camera.takeOver(restoredView(savedView, board.layouts[0]));
    }
    this.watcher = new ResizeObserver(() => this.#resize());
    this.watcher.observe(this.element);
    measureFont();
    document.fonts.ready.then(measureFont).then(() => this.repaint());
  }

  destroy() {
    cancelAnimationFrame(this.#frame);
    this.watcher.disconnect();
    this.screen = null;
    this.camera.network.destroy();
  }

  /** @param {import("../common/theme.js").Theme} theme */
  setTheme(theme) {
    this.theme = theme;
    this.map.invalidate("all");
    this.repaint();
  }

  /**
   * @param {number[][]} stencils for each element
   * @param {Stencils} [before] those that differ from a moment ago; their shares run to the new sizes
   * @param {number} duration in ms
   */
  setStencils(stencils, before, duration = 0) {
    this.stencils = stencils;
    const shares = (stencil) => stencil.filter((mark) => isShare(this.board.marks[mark])).join();
    const moves = (before ?? []).filter(([at, old]) => shares(old) !== shares(stencils[at]));
    const start = performance.now();
    this.#filling = duration && moves.length ? { moves: new Map(moves), duration, start } : null;
    if (before) this.map.invalidate(before.map(([element]) => element));
    else this.map.invalidateSoon();
    this.repaint();
  }

  /** @param {Shot} shot */
  show(shot) {
    this.shot = shot;
    this.#follow(this.camera.goal, GLIDE_MS);
  }

  /** @param {Shot} shot */
  point(shot) {
    this.pointed = shot;
    this.repaint();
  }

  /** Give the view back to the run. */
  follow() {
    this.camera.isTakenOver = false;
    this.#follow(null, this.camera.view.scale < this.screen.least ? 0 : GLIDE_MS);
  }

  showWhole() {
    const view = wholeView(this.picture.layout.bounds, this.screen);
    if (view.scale >= this.screen.least) this.follow();
    else this.camera.takeOver(view);
  }

  /** @returns {View | null} the view, if it is the user's own */
  savedView() {
    const { camera, picture, board } = this;
    return camera.isTakenOver ? viewToSave(camera.view, picture.layout, board.layouts[0]) : null;
  }

  /** @param {{x: number, y: number}} point on the stage @returns {import("./camera.js").Target | null} */
  targetAt(point) {
    const node = this.camera.nodeAt(point);
    if (node !== null) return { kind: "node", place: node };
    const [left, top] = seenFrom(this.camera.view, this.screen);
    const { scale } = this.camera.view;
    const edge = this.picture.edgeAt([left + point.x / scale, top + point.y / scale]);
    return edge === null ? null : { kind: "edge", place: edge };
  }

  /** @param {number[]} elements @returns {import("./picture.js").Stamp[]} */
  stamps(elements) {
    return elements.map((element) => [element, this.#marks(this.stencils[element])]);
  }

  repaint() {
    this.#frame ||= requestAnimationFrame((now) => this.#paint(now));
  }

  /** @param {number[]} stencil */
  #marks(stencil) {
    return stencil.map((mark) => this.board.marks[mark]);
  }

  /** @param {Record<string, any>} layout */
  #use(layout) {
    if (layout === this.picture?.layout) return;
    this.picture = new Picture(this.board, layout);
    this.camera.setNodes(this.board.nodes.map((_, node) => this.picture.centre(node)));
    this.element.dataset.layout = this.board.layouts.indexOf(layout);
  }

  /** @param {View | null} present @param {number} duration */
  #follow(present, duration) {
    this.repaint();
    if (!this.screen || this.camera.isTakenOver) return;
    const view = framed(this.picture.layout, this.shot.action, this.screen, present);
    this.camera.glideTo(view, prefersStillness() ? 0 : duration / this.speed);
  }

  #resize() {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (!width || !height) return;
    this.canvas.width = Math.round(width * devicePixelRatio);
    this.canvas.height = Math.round(height * devicePixelRatio);
    const usual = this.element.closest(".is-presenting") ? PRESENTED_SCALE : 1;
    // A question or the details can take some of the stage, and no node should move for that.
    const setting = [this.element.closest(".cover-player").clientWidth, usual].join();
    const isNewStage = setting !== this.#setting && !this.camera.isTakenOver;
    this.#setting = setting;
    // The least is a hair above what is needed, so that rounding never takes text below it.
    this.screen = { width, height, least: 1.002 * this.board.legibleScale, usual };
    if (isNewStage) this.#use(bestLayout(this.board.layouts, this.screen));
    this.camera.resize(width, height, wholeView(this.picture.layout.bounds, this.screen).scale / 2);
    this.map.invalidate("all");
    this.#follow(null, 0);
  }

  /** @param {import("./picture.js").Stamp[]} stamps @param {number} now */
  #fill(stamps, now) {
    if (!this.#filling) return;
    const { moves, duration, start } = this.#filling;
    const time = Math.max(0, now - start) / duration;
    if (time >= 1) {
      this.#filling = null;
      return;
    }
    const moving = stamps.filter(([element]) => moves.has(element));
    for (const stamp of moving) {
      stamp[1] = partlyFilled(this.#marks(moves.get(stamp[0])), stamp[1], eased(time));
    }
    if (moving.length) this.repaint();
  }

  /** @param {number} now */
  #paint(now) {
    this.#frame = 0;
    const { camera, picture, screen } = this;
    if (!screen) return;
    if (camera.advance(now)) this.repaint();
    const { scale } = camera.view;
    const seen = seenFrom(camera.view, screen);
    const toStage = ([x, y]) => [(x - seen[0]) * scale, (y - seen[1]) * scale];
    const stamps = this.stamps(picture.within(seen));
    const extras = [...this.shot.extras, ...this.pointed.extras].map(([element, stencil]) => [
      element,
      this.#marks(stencil),
    ]);
    const context = this.canvas.getContext("2d");
    context.reset();
    context.scale(devicePixelRatio, devicePixelRatio);
    const pen = new Pen(context, this.theme);
    const isLegible = scale >= this.board.legibleScale;
    context.save();
    if (isLegible || (stamps.length <= MOST_IN_DETAIL && scale > DETAIL_SCALE)) {
      this.#fill(stamps, now);
      context.transform(scale, 0, 0, scale, ...toStage([0, 0]));
      picture.paint(pen, [...stamps, ...extras], isLegible);
    } else {
      picture.paintFar(pen, [...stamps, ...extras], toStage);
    }
    context.restore();
    const signs = [...new Set([...this.shot.named, ...this.pointed.named])]
      .filter((node) => !isLegible || !holds(grown(seen, 1), picture.layout.spots[node]))
      .map((node) => [this.board.nodes[node].name, toStage(picture.centre(node))]);
    paintSignposts(pen, signs, screen);
    this.map.paint(seen, extras);
    this.element.dataset.view = JSON.stringify(camera.view);
    this.onView();
  }
}
