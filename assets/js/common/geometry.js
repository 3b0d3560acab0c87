/** @typedef {[number, number]} Point */
/** @typedef {[number, number, number, number]} Box left, top, right, bottom */

/** @param {Point} start @param {Point} end @param {number} fraction @returns {Point} */
export function between([x1, y1], [x2, y2], fraction) {
  return [x1 + (x2 - x1) * fraction, y1 + (y2 - y1) * fraction];
}

/** @param {Box[]} boxes @returns {Box} */
export function union(boxes) {
  return boxes.reduce((a, b) =>
    a.map((value, side) => (side < 2 ? Math.min : Math.max)(value, b[side])),
  );
}

/** @param {Box} box @param {number} margin @returns {Box} */
export function grown(box, margin) {
  return box.map((value, side) => value + (side < 2 ? -margin : margin));
}

/** @param {Box} a @param {Box} b */
export function meet(a, b) {
  return a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
}

/** @param {Box} outer @param {Box} inner */
export function holds(outer, inner) {
  return inner.every((value, side) => (side < 2 ? value >= outer[side] : value <= outer[side]));
}

/** @param {number} value @param {number} low @param {number} high */
export function clamp(value, low, high) {
  return Math.max(low, Math.min(high, value));
}

/** @param {Point} point @param {Point} start @param {Point} end */
export function distanceToSegment([x, y], start, end) {
  const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
  const along = ((x - start[0]) * dx + (y - start[1]) * dy) / (dx * dx + dy * dy || 1);
  const nearest = between(start, end, clamp(along, 0, 1));
  return Math.hypot(x - nearest[0], y - nearest[1]);
}

/** Slow at both ends. @param {number} time from 0 to 1 */
export function eased(time) {
  return time * time * (3 - 2 * time);
}
