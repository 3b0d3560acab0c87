// Which part of the picture the stage shows. cover/render/pictures/framing.py does the same for slides.

import { clamp, grown, holds, union } from "../common/geometry.js";

/** @typedef {import("../common/geometry.js").Box} Box */
/** @typedef {import("./camera.js").View} View */
/** @typedef {{width: number, height: number, least: number, usual: number}} Screen with its scales */

const LARGEST_FIT = 1.5;
const MARGIN = 22;

/** @param {Box} box @param {Screen} screen */
export function fittingScale([left, top, right, bottom], { width, height }) {
  return Math.min(width / (right - left), height / (bottom - top));
}

/**
 * Of those that can be read whole, the one made for the most similar stage. Those whose arcs fit
 * too come first. If none can be read whole, it is the one that fits best.
 * @param {Record<string, any>[]} layouts @param {Screen} screen
 */
export function bestLayout(layouts, screen) {
  const unlikeness = ({ stage }) => {
    const [across, down] = [Math.log(stage[0] / screen.width), Math.log(stage[1] / screen.height)];
    return Math.abs(across - down) + Math.abs(across + down) / 10;
  };
  const scale = ({ overviews }) => fittingScale(overviews.start, screen);
  const whole = [
    layouts.filter((layout) => scale(layout) >= screen.least),
    layouts.filter(({ bounds }) => fittingScale(bounds, screen) >= screen.least),
  ].find(({ length }) => length);
  if (whole) return whole.toSorted((a, b) => unlikeness(a) - unlikeness(b))[0];
  return layouts.toSorted((a, b) => scale(b) - scale(a))[0];
}

/** @param {View} view @param {Screen} screen @returns {Box} */
export function seenFrom({ x, y, scale }, { width, height }) {
  const [across, down] = [width / scale / 2, height / scale / 2];
  return [x - across, y - down, x + across, y + down];
}

/** @param {Box} bounds @param {Screen} screen @returns {View} */
export function wholeView(bounds, screen) {
  const scale = Math.min(LARGEST_FIT * screen.usual, fittingScale(bounds, screen));
  return { x: (bounds[0] + bounds[2]) / 2, y: (bounds[1] + bounds[3]) / 2, scale };
}

/**
 * The overview that a shot asks for. Otherwise all of the picture if that can be read, or else as
 * much of the action as can.
 * @param {Record<string, any>} layout @param {import("./stage.js").Shot} shot @param {Screen} screen
 * @param {View | null} present stays, if it will do
 */
export function framed({ bounds, overviews, spots }, { action, overview }, screen, present) {
  if (overview) return wholeView(overviews[overview], screen);
  if (fittingScale(bounds, screen) >= screen.least) return wholeView(bounds, screen);
  const least = screen.least * screen.usual;
  const wanted = (action.length ? action : [0])
    .map((element) => grown(spots[element], MARGIN))
    .reduce((held, spot) => {
      const both = union([held, spot]);
      return fittingScale(both, screen) >= least ? both : held;
    });
  const needed = grown(wanted, 8 - MARGIN);
  const isReadable = present?.scale >= screen.least;
  if (isReadable && (!action.length || holds(seenFrom(present, screen), needed))) return present;
  const scale = Math.max(screen.least, Math.min(fittingScale(wanted, screen), screen.usual));
  // Centred on what is wanted, as far as that leaves no empty margin.
  const [x, y] = [screen.width, screen.height].map((side, at) => {
    const [half, low, high] = [side / scale / 2, bounds[at], bounds[at + 2]];
    const middle = (wanted[at] + wanted[at + 2]) / 2;
    return high - low > 2 * half ? clamp(middle, low + half, high - half) : (low + high) / 2;
  });
  return { x, y, scale };
}
