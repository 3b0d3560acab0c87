// The stage's canvas. While the view stands still, a change is first painted as a patch.

import { html } from "../common/dom.js";
import { isShare, partlyFilled } from "./filling.js";
import { seenFrom } from "./framing.js";
import { eased, grown, holds, meet, union } from "../common/geometry.js";
import { Pen } from "./pen.js";
import { grownMarks } from "./regions.js";
import { paintSignposts, placeSignposts } from "./signposts.js";

/** @typedef {import("../common/geometry.js").Box} Box */
/** @typedef {import("./picture.js").ElementMarks} ElementMarks */
/** @typedef {import("./stage.js").MarkLists} MarkLists */

const MOST_IN_DETAIL = 500;
const DETAIL_SCALE = 0.15;
// Hairlines and dots are sized in pixels, and so reach past an element's box.
const FAR_REACH = 6;

export class Painter {
  canvas = html("canvas", { class: "cover-paint" });
  /** What the canvas holds. */
  #shown = null;
  #filling = null;

  /** @param {import("./stage.js").Stage} stage */
  constructor(stage) {
    this.stage = stage;
  }

  invalidate() {
    this.#shown = null;
  }

  /** @param {MarkLists} before their shares run to the present sizes @param {number} time likewise @param {number} duration in ms */
  fillFrom(before, time, duration) {
    const shares = (markList) =>
      markList.filter((at) => isShare(this.stage.board.marks[at])).join();
    const moves = before.filter(([at, old]) => shares(old) !== shares(this.stage.markLists[at]));
    const [start, isMoving] = [performance.now(), moves.length || time !== this.stage.time];
    this.#filling = duration && isMoving ? { moves: new Map(moves), time, duration, start } : null;
  }

  /** @param {MarkLists} extras @param {number[]} named @param {number} now */
  paint(extras, named, now) {
    const { stage, canvas } = this;
    const context = canvas.getContext("2d");
    const before = this.#shown;
    const frame = this.#frame(extras, named, now, context);
    const whole = [0, 0, stage.screen.width, stage.screen.height];
    const isStill = frame.sight === before?.sight && frame.regions === before.regions;
    const changes = isStill ? this.#changes(before, frame) : null;
    // Smoothing differs a little along a patch's rim, so a picture at rest is painted whole.
    const isPatch = changes && (changes.length > 0 || !frame.sight.isDetailed);
    const visible = isPatch ? changes.filter((box) => meet(box, whole)) : [whole];
    this.#shown = frame;
    if (
      frame.moving.length ||
      frame.clock.time !== stage.time ||
      (isPatch && frame.sight.isDetailed)
    )
      stage.repaint();
    if (!visible.length) return;
    if (!isPatch) context.reset();
    context.save();
    const region = clear(context, union(visible));
    context.scale(devicePixelRatio, devicePixelRatio);
    this.#paintTree(new Pen(context, stage.theme), frame, region, now);
    paintSignposts(context, stage.theme, frame.signs);
    context.restore();
  }

  /** @param {MarkLists} extras @param {number[]} named @param {number} now @param {CanvasRenderingContext2D} context */
  #frame(extras, named, now, context) {
    const { board, picture, screen, markLists } = this.stage;
    const sight = this.#sight();
    if (now >= this.#filling?.start + this.#filling?.duration) this.#filling = null;
    const unread = named
      .filter(
        (node) => !sight.isLegible || !holds(grown(sight.seen, 1), picture.layout.spots[node]),
      )
      .map((node) => [board.nodes[node].name, sight.toStage(picture.centre(node))]);
    const inView = unread.length && sight.isLegible ? picture.within(sight.seen) : [];
    const labels = picture
      .labelBoxes([
        ...this.stage.marksOf(inView),
        ...this.stage.lookUp(inView.length ? extras : []),
      ])
      .map((box) => [...sight.toStage(box), ...sight.toStage(box.slice(2))]);
    const clock = this.stage.clock(this.#time(now));
    return {
      ...{
        sight,
        markLists: [...markLists],
        signs: placeSignposts(context, unread, screen, labels),
      },
      clock,
      regions: board.regions.length ? JSON.stringify(clock) : "",
      extras: new Map(extras.map((extra) => [extra.join(), extra])),
      moving: sight.isDetailed ? [...(this.#filling?.moves.keys() ?? [])] : [],
    };
  }

  /** The regions' clock, on its way to the step's. @param {number} now */
  #time(now) {
    if (!this.#filling) return this.stage.time;
    const { time, duration, start } = this.#filling;
    return time + (this.stage.time - time) * eased(Math.max(0, now - start) / duration);
  }

  /** All that follows from the view alone; the same object for as long as that stands still. */
  #sight() {
    const { board, picture, screen, camera } = this.stage;
    const { x, y, scale } = camera.view;
    const key = [x, y, scale].join();
    if (key === this.#shown?.sight.key) return this.#shown.sight;
    const seen = seenFrom(camera.view, screen);
    const isLegible = scale >= board.legibleScale;
    return {
      ...{ key, seen, scale, isLegible },
      isDetailed:
        isLegible || (scale > DETAIL_SCALE && picture.within(seen).length <= MOST_IN_DETAIL),
      toStage: ([x, y]) => [(x - seen[0]) * scale, (y - seen[1]) * scale],
    };
  }

  /** @param {Record<string, any>} before @param {Record<string, any>} after @returns {Box[]} on the stage */
  #changes(before, after) {
    const { picture } = this.stage;
    const boxes = [...before.moving, ...after.moving].map((element) => picture.boxes[element]);
    after.markLists.forEach((markList, element) => {
      if (markList !== before.markLists[element]) boxes.push(picture.boxes[element]);
    });
    for (const [key, [element]] of [...before.extras, ...after.extras]) {
      if (before.extras.has(key) !== after.extras.has(key)) boxes.push(picture.reach(element));
    }
    const { toStage } = after.sight;
    const onStage = (box) => grown([...toStage(box), ...toStage(box.slice(2))], FAR_REACH);
    const isSigned = JSON.stringify(before.signs) === JSON.stringify(after.signs);
    const signs = isSigned ? [] : [...before.signs, ...after.signs];
    return [...boxes.map(onStage), ...signs.map(({ box }) => grown(box, 1))];
  }

  /** @param {Pen} pen @param {Record<string, any>} frame @param {Box} region @param {number} now */
  #paintTree(pen, { sight, extras, clock }, region, now) {
    const { stage } = this;
    const { seen, scale, toStage } = sight;
    const needed = grown(region, FAR_REACH).map((side, at) => seen[at % 2] + side / scale);
    const placed = [
      ...this.#filled(stage.marksOf(stage.picture.within(needed)), now),
      ...stage.lookUp([...extras.values()]),
    ];
    const regions = grownMarks(stage.picture, clock, needed);
    pen.context.save();
    pen.context.transform(scale, 0, 0, scale, ...toStage([0, 0]));
    stage.picture.paint(pen, sight.isDetailed ? [...placed, ...regions] : regions, scale);
    pen.context.restore();
    if (!sight.isDetailed) stage.picture.paintFar(pen, placed, toStage);
  }

  /** @param {ElementMarks[]} placed @param {number} now @returns {ElementMarks[]} */
  #filled(placed, now) {
    if (!this.#filling) return placed;
    const { moves, duration, start } = this.#filling;
    const [old, time] = [new Map(this.stage.lookUp([...moves])), Math.max(0, now - start)];
    return placed.map(([element, marks]) => [
      element,
      old.has(element) ? partlyFilled(old.get(element), marks, eased(time / duration)) : marks,
    ]);
  }
}

/**
 * Empty the box and keep all painting inside it. Whole device pixels leave no seam.
 * @param {CanvasRenderingContext2D} context @param {Box} box @returns {Box} what was emptied
 */
function clear(context, box) {
  const { width, height } = context.canvas;
  const [left, top] = box.map((side) => Math.max(0, Math.floor(side * devicePixelRatio)));
  const [right, bottom] = [width, height].map((most, at) =>
    Math.min(most, Math.ceil(box[at + 2] * devicePixelRatio)),
  );
  context.beginPath();
  context.rect(left, top, right - left, bottom - top);
  context.clip();
  context.clearRect(0, 0, width, height);
  return [left, top, right, bottom].map((side) => side / devicePixelRatio);
}
