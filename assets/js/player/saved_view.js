// A snapshot's view is in the instance's own coordinates, or else in those of the first layout.

/** @typedef {import("./camera.js").View} View */

/** @param {View} saved @param {Record<string, any>} first the first layout @returns {View} */
export function restoredView(saved, first) {
  return spread(saved, first.spread, 1);
}

/**
 * From another layout, the view keeps its place beside the nearest node.
 * @param {View} view @param {Record<string, any>} shown @param {Record<string, any>} first
 * @returns {View}
 */
export function viewToSave({ x, y, scale }, shown, first) {
  const offsets = shown.frames.flatMap(({ centre }, node) =>
    centre ? [[x - centre[0][0], y - centre[0][1], node]] : [],
  );
  const [dx, dy, node] = offsets.reduce((a, b) =>
    Math.hypot(b[0], b[1]) < Math.hypot(a[0], a[1]) ? b : a,
  );
  const [[thereX, thereY]] = first.frames[node].centre;
  const view = shown === first ? { x, y, scale } : { x: thereX + dx, y: thereY + dy, scale };
  return spread(view, first.spread, -1);
}

/** @param {View} view @param {[number, number]} factors @param {1 | -1} power */
function spread({ x, y, scale }, [across, down], power) {
  const mean = Math.sqrt(across * down);
  return { x: x * across ** power, y: y * down ** power, scale: scale / mean ** power };
}
