// The picture on its canvas. It is told what to show, and chooses the layout and the view.

import { html } from "../common/dom.js";
import { prefersStillness } from "../common/theme.js";
import { Camera } from "./camera.js";
import { Painter } from "./painter.js";
import { bestLayout, framed, seenFrom, wholeView } from "./framing.js";
import { Minimap } from "./minimap.js";
import { measureFont } from "./pen.js";
import { Picture } from "./picture.js";
import { regionAt } from "./regions.js";
import { restoredView, viewToSave } from "./saved_view.js";

/** @typedef {import("./camera.js").View} View */
/** @typedef {[number, number[]][]} MarkLists elements, each with the numbers of its marks */
/** @typedef {{extras: MarkLists, action: number[], named: number[], overview?: string, regions?: number[]}} Shot */

export const NO_SHOT = { extras: [], action: [], named: [] };
const GLIDE_MS = 450;
const PRESENTED_SCALE = 1.3;
const NUMBERS_LEFT_OUT = "Zoom in to see the numbers.";

export class Stage {
  /** @type {Shot} */
  shot = NO_SHOT;
  /** What the pointer adds to it. @type {Shot} */
  pointed = NO_SHOT;
  /** @type {import("./framing.js").Screen | null} */
  screen = null;
  /** How long the regions have grown for. */
  time = 0;
  /** Whether they give way to the solution. */
  isFaded = false;
  #frame = 0;
  #setting = "";

  /** @param {import("./values.js").Board} board @param {View | null} savedView @param {() => void} onView */
  constructor(board, savedView, onView) {
    Object.assign(this, { board, onView, markLists: board.plain });
    this.painter = new Painter(this);
    this.surface = html("div", { class: "cover-surface" });
    const label = `${board.title}: ${board.nodes.length} nodes and ${board.edges.length} edges`;
    const about = { class: "cover-stage", role: "img", "aria-label": label };
    this.remark = html("p", { class: "cover-stage-remark", hidden: "" }, NUMBERS_LEFT_OUT);
    this.hasNumbers = board.plain.some((own) => own.some((at) => isPlate(board.marks[at])));
    this.element = html("div", about, this.surface, this.painter.canvas, this.remark);
    this.camera = new Camera(this.surface, () => this.repaint());
    this.map = new Minimap(this);
    if (savedView) {
      this.#use(board.layouts[0]);
      this.camera.takeOver(restoredView(savedView, board.layouts[0]));
    }
    this.watcher = new ResizeObserver(() => this.#resize());
    this.watcher.observe(this.element);
    measureFont();
    document.fonts.ready.then(measureFont).then(() => this.#paintAfresh());
  }

  /** The board has become whole, with other numbers for its marks. */
  renew() {
    this.pointed = NO_SHOT;
    this.#paintAfresh();
  }

  destroy() {
    cancelAnimationFrame(this.#frame);
    this.watcher.disconnect();
    this.screen = null;
    this.camera.destroy();
  }

  /** @param {import("../common/theme.js").Theme} theme */
  setTheme(theme) {
    this.theme = theme;
    this.#paintAfresh();
  }

  /**
   * @param {number[][]} markLists for each element @param {{time?: number, isFaded?: boolean}} step
   * @param {MarkLists} [before] those that differ from a moment ago; their shares run to the new sizes
   * @param {number} duration in ms
   */
  setMarkLists(markLists, { time = 0, isFaded = false } = {}, before = undefined, duration = 0) {
    const earlier = this.time;
    Object.assign(this, { markLists, time, isFaded });
    this.painter.fillFrom(before ?? [], earlier, duration);
    if (before) this.map.invalidate(before.map(([element]) => element));
    else this.map.invalidateSoon();
    this.repaint();
  }

  /** @param {Shot} shot @param {number} speed of the glide there */
  show(shot, speed = 1) {
    this.shot = shot;
    this.#follow(this.camera.goal, GLIDE_MS / speed);
  }

  /** @param {Shot} shot */
  point(shot) {
    this.pointed = shot;
    this.repaint();
  }

  /** @param {number} time @returns {import("./regions.js").Clock} */
  clock(time) {
    return { time, isFaded: this.isFaded, lit: this.shot.regions ?? [] };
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
    const edge = this.picture.edgeAt(this.#inPicture(point), this.markLists);
    if (edge !== null) return { kind: "edge", place: edge };
    const region = regionAt(this.picture, this.clock(this.time), this.#inPicture(point));
    return region === null ? null : { kind: "region", place: region };
  }

  /** @param {{x: number, y: number}} point on the stage @returns {{element: number, text: string} | null} */
  numberAt(point) {
    if (this.camera.view.scale < this.board.legibleScale) return null;
    const spot = this.#inPicture(point);
    return this.picture.rowAt(spot, this.marksOf(this.picture.within([...spot, ...spot])));
  }

  /** @param {number[]} elements @returns {import("./picture.js").ElementMarks[]} */
  marksOf(elements) {
    return this.lookUp(elements.map((element) => [element, this.markLists[element]]));
  }

  /** @param {MarkLists} markLists @returns {import("./picture.js").ElementMarks[]} */
  lookUp(markLists) {
    const { marks } = this.board;
    return markLists.map(([element, markList]) => [element, markList.map((mark) => marks[mark])]);
  }

  repaint() {
    this.#frame ||= requestAnimationFrame((now) => this.#paint(now));
  }

  /** @param {{x: number, y: number}} point on the stage @returns {import("../common/geometry.js").Point} */
  #inPicture({ x, y }) {
    const { view } = this.camera;
    const [left, top] = seenFrom(view, this.screen);
    return [left + x / view.scale, top + y / view.scale];
  }

  #paintAfresh() {
    this.painter.invalidate();
    this.map.invalidate("all");
    this.repaint();
  }

  /** @param {Record<string, any>} layout */
  #use(layout) {
    if (layout === this.picture?.layout) return;
    this.picture = new Picture(this.board, layout);
    this.camera.setNodes(this.board.nodes.map((_, node) => this.picture.centre(node)));
    this.element.dataset.layout = layout.number ?? 0;
  }

  /** @param {View | null} present @param {number} duration */
  #follow(present, duration) {
    this.repaint();
    if (!this.screen || this.camera.isTakenOver) return;
    const view = framed(this.picture.layout, this.shot, this.screen, present);
    this.camera.glideTo(view, prefersStillness() ? 0 : duration);
  }

  #resize() {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (!width || !height) return;
    this.painter.canvas.width = Math.round(width * devicePixelRatio);
    this.painter.canvas.height = Math.round(height * devicePixelRatio);
    const usual = this.element.closest(".is-presenting") ? PRESENTED_SCALE : 1;
    // A question or the details can take some of the stage, and no node should move for that.
    const setting = [this.element.closest(".cover-player").clientWidth, usual].join();
    const isNewStage = setting !== this.#setting && !this.camera.isTakenOver;
    this.#setting = setting;
    // The least is a hair above what is needed, so that rounding never takes text below it.
    this.screen = { width, height, least: 1.002 * this.board.legibleScale, usual };
    if (isNewStage) this.#use(bestLayout(this.board.layouts, this.screen));
    this.camera.resize(width, height, wholeView(this.picture.layout.bounds, this.screen).scale / 2);
    this.#paintAfresh();
    this.#follow(null, 0);
    // A canvas of a new size is empty, and this frame's callbacks are past.
    cancelAnimationFrame(this.#frame);
    this.#paint(performance.now());
  }

  /** @param {number} now */
  #paint(now) {
    this.#frame = 0;
    const { camera, screen, shot, pointed } = this;
    if (!screen) return;
    if (camera.advance(now)) this.repaint();
    const extras = [...shot.extras, ...pointed.extras];
    this.painter.paint(extras, [...new Set([...shot.named, ...pointed.named])], now);
    this.map.paint(seenFrom(camera.view, screen), this.lookUp(extras));
    const isComplete = camera.goal.scale >= this.board.legibleScale || !this.hasNumbers;
    if (this.remark.hidden !== isComplete) this.remark.hidden = isComplete;
    this.element.dataset.view = JSON.stringify(camera.view);
    this.onView();
  }
}

/** Whether it is what a number is written on. @param {import("./pen.js").Mark} mark */
function isPlate({ kind, on }) {
  return kind === "Box" && on === "label";
}
