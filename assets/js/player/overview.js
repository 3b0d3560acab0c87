// A large graph from far away: hairlines and dots, one pass for each colour.

import { demandColour } from "../common/theme.js";

const EDGE_COLOURS = {
  chosen: "chosen",
  witness: "alert",
  companion: "alert",
  owed: "alert",
  aside: "panel",
};

/**
 * @param {import("./painter.js").Painter} painter
 * @param {import("./painter.js").Part} part
 * @param {number} pixel the size of one screen pixel in the picture's units
 */
export function paintOverview({ pen, geometry, cells, focus, theme, board }, part, pixel) {
  const { context } = pen;
  for (const edge of focus.edges) pen.line(geometry.line(edge), theme.star, 4 * pixel);
  for (const node of focus.nodes) pen.disc(geometry.points[node], 7 * pixel, theme.star);
  // Short paths of hairlines paint many times faster than one long or wide path.
  context.lineWidth = pixel / devicePixelRatio;
  context.setLineDash([]);
  const edgeColour = (edge) => EDGE_COLOURS[cells.edgeLook(edge)] ?? "track";
  for (const [colour, edges] of Map.groupBy(part.edges, edgeColour)) {
    context.strokeStyle = theme[colour];
    for (const edge of edges) {
      const [start, end] = geometry.line(edge);
      context.beginPath();
      context.moveTo(start[0], start[1]);
      context.lineTo(end[0], end[1]);
      context.stroke();
    }
  }
  for (const demand of cells.hasPaths ? focus.demands : []) {
    for (const edge of board.demands[demand].edges) {
      pen.line(geometry.line(edge), demandColour(theme, demand), 2.5 * pixel);
    }
  }
  const side = Math.max(2.5 * pixel, 30);
  for (const [colour, nodes] of Map.groupBy(part.nodes, (node) => nodeColour(cells, node))) {
    context.fillStyle = theme[colour];
    for (const node of nodes) {
      const [x, y] = geometry.points[node];
      context.fillRect(x - side / 2, y - side / 2, side, side);
    }
  }
}

/** @param {import("./cells.js").Cells} cells @param {number} node */
function nodeColour(cells, node) {
  if (cells.text("node aside", node)) return "track";
  if (cells.text("node role", node)) return "chosen";
  return cells.amount("node paid", node) ? "paid" : "muted";
}
