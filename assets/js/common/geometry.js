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

/** @param {Point} a @param {Point} b */
export function distance(a, b) {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** @param {Point[]} line @param {Point} point @returns {Point} */
export function nearestOn(line, point) {
  let [nearest] = line;
  for (let at = 1; at < line.length; at++) {
    const [start, end] = [line[at - 1], line[at]];
    const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
    const along = (point[0] - start[0]) * dx + (point[1] - start[1]) * dy;
    const foot = between(start, end, clamp(along / (dx * dx + dy * dy || 1), 0, 1));
    if (distance(foot, point) < distance(nearest, point)) nearest = foot;
  }
  return nearest;
}

/** @param {Point[]} line @param {Point} point */
export function distanceTo(line, point) {
  return distance(nearestOn(line, point), point);
}

/** Between two fractions of its length. @param {Point[]} line @param {number} first @param {number} last @returns {Point[]} */
export function partOf(line, first, last) {
  const passed = [0];
  for (const point of line.slice(1))
    passed.push(passed.at(-1) + distance(line[passed.length - 1], point));
  const [[startAt, start], [endAt, end]] = [first, last].map((fraction) => {
    const way = fraction * passed.at(-1);
    const at = passed.findIndex((own, at) => own > way || at === line.length - 1);
    const share = (way - passed[at - 1]) / (passed[at] - passed[at - 1] || 1);
    return [at, between(line[at - 1], line[at], share)];
  });
  return [start, ...line.slice(startAt, endAt), end];
}

/** Slow at both ends. @param {number} time from 0 to 1 */
export function eased(time) {
  return time * time * (3 - 2 * time);
}
