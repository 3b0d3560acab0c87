/** @typedef {import("./pen.js").Point} Point */
/** @typedef {[number, number, number, number]} Box left, top, right, bottom */

/** Where the storyboard's nodes and edges lie, and how much room each takes. */
export class Geometry {
  /** @param {import("./cells.js").Board} board */
  constructor(board) {
    this.board = board;
    /** @type {Point[]} */
    this.points = board.nodes.map(({ x, y }) => [x, y]);
    this.boxes = {
      node: board.nodes.map((node, v) => around([this.points[v]], node.labels, 54)),
      edge: board.edges.map((edge, e) => around(this.line(e), edge.labels, 26)),
    };
  }

  /**
   * @param {number} edge @param {number} offset to the side @param {number} inset from each end
   * @returns {[Point, Point]}
   */
  line(edge, offset = 0, inset = 0) {
    const [start, end] = this.board.edges[edge].ends.map((node) => this.points[node]);
    if (!offset && !inset) return [start, end];
    const [nx, ny] = normal([start, end]);
    const shifted = ([x, y], along) => [x + nx * offset + ny * along, y + ny * offset - nx * along];
    return [shifted(start, inset), shifted(end, -inset)];
  }

  /** @param {Record<string, any[]>} focus @returns {Box[]} */
  boxesOf(focus) {
    const demands = focus.demands.map((demand) => this.board.demands[demand]);
    const edges = [...focus.edges, ...demands.flatMap((demand) => demand.edges)];
    const nodes = [
      ...focus.nodes,
      ...focus.nodeTags.map(([node]) => node),
      ...demands.flatMap((demand) => demand.ends),
    ];
    return [
      ...nodes.map((node) => this.boxes.node[node]),
      ...edges.map((edge) => this.boxes.edge[edge]),
    ];
  }

  /** @param {number} cell @returns {Box[]} where the cell shows */
  boxesOfCell(cell) {
    const [kind, place] = this.board.cells[cell];
    if (kind.startsWith("node") || kind === "mu" || kind === "core")
      return [this.boxes.node[place]];
    const isDemand = this.board.hasPaths && (kind === "xi" || kind === "owed");
    if (!isDemand) return [this.boxes.edge[place]];
    return this.board.demands[place].ends.map((node) => this.boxes.node[node]);
  }
}

/** @param {Point[]} line @returns {Point} */
export function normal([[x1, y1], [x2, y2]]) {
  const length = Math.hypot(x2 - x1, y2 - y1);
  return length ? [(y1 - y2) / length, (x2 - x1) / length] : [1, 0];
}

/** @param {Point[]} line @param {number} fraction @returns {Point} */
export function between([[x1, y1], [x2, y2]], fraction) {
  return [x1 + (x2 - x1) * fraction, y1 + (y2 - y1) * fraction];
}

/** @param {Box[]} boxes @returns {Box} */
export function union(boxes) {
  return boxes.reduce((a, b) =>
    a.map((value, side) => (side < 2 ? Math.min : Math.max)(value, b[side])),
  );
}

/** @param {Box} a @param {Box} b */
export function meet(a, b) {
  return a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
}

/** @param {Point[]} points @param {{x: number, y: number, width: number}[]} labels @param {number} margin */
function around(points, labels, margin) {
  return union([
    ...points.map(([x, y]) => [x - margin, y - margin, x + margin, y + margin]),
    ...labels.map(({ x, y, width }) => [x - width / 2 - 2, y - 16, x + width / 2 + 2, y + 16]),
  ]);
}
