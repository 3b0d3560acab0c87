// The graph at one step. cover/render/graph_shapes.py draws the same for exported pictures.

import { demandColour } from "../common/theme.js";
import { between, normal } from "./geometry.js";

/** @typedef {import("./cells.js").Kind} Kind */
/** @typedef {{nodes: number[], edges: number[]}} Part the nodes and edges to be painted */

/** @param {Record<string, any>} looks @param {number} demand @returns {number[]} */
export function demandDash(looks, demand) {
  const round = Math.floor(demand / looks.themes.light.demands.length);
  return looks.laneDashes[round % looks.laneDashes.length];
}

export class Painter {
  /**
   * @param {import("./pen.js").Pen} pen @param {import("./geometry.js").Geometry} geometry
   * @param {import("./cells.js").Cells} cells @param {Record<string, any[]>} focus
   */
  constructor(pen, geometry, cells, focus) {
    const { theme, sizes, looks } = pen;
    Object.assign(this, {
      pen,
      geometry,
      cells,
      focus,
      theme,
      sizes,
      looks,
      board: geometry.board,
    });
  }

  /** @param {Part} part @param {boolean} withText */
  paint({ nodes, edges }, withText) {
    const { pen, geometry, focus, theme, sizes } = this;
    for (const edge of focus.edges) pen.line(geometry.line(edge), theme.glow, sizes.glow + 8);
    for (const node of focus.nodes) pen.disc(geometry.points[node], sizes.glow + 2, theme.glow);
    for (const edge of edges) this.#edge(edge);
    if (this.cells.hasPaths) this.#lanes(new Set(edges));
    for (const node of nodes) this.#node(node, withText);
    const tags = new Map(withText ? focus.edgeTags : []);
    for (const edge of edges) this.#marks(edge, tags.get(edge));
    for (const flow of focus.flows) this.#arrow(...flow);
    if (!withText) return;
    for (const [node, text] of focus.nodeTags) pen.tag(this.board.nodes[node].tagAt, text);
    for (const node of nodes) this.#labels("node", node);
    for (const edge of edges) this.#labels("edge", edge);
  }

  /** @param {Kind} kind @param {number} place @returns {Generator<[number, number, string]>} */
  *#portions(kind, place) {
    const weight = this.cells.capacity(kind, place);
    let filled = 0;
    for (const [payer, cell] of weight ? this.cells.shares(kind, place) : []) {
      const share = this.cells.amountIn(cell) / weight;
      if (share > 0) yield [filled, filled + share, demandColour(this.theme, payer)];
      filled += share;
    }
  }

  /** @param {number} edge */
  #edge(edge) {
    const { pen, theme, sizes } = this;
    const look = this.cells.edgeLook(edge);
    const line = this.geometry.line(edge);
    if (look) pen.lookStrokes(look, line);
    if (look === "aside") return;
    if (this.cells.capacity("edge", edge) === 0) pen.line(line, theme.muted, sizes.thin);
    else pen.line(line, theme.track, sizes.bar);
    for (const [start, end, colour] of this.#portions("edge", edge)) {
      const bar = this.geometry.line(edge, 0, sizes.node);
      pen.line([between(bar, start), between(bar, end)], colour, sizes.bar);
    }
  }

  /** @param {Set<number>} edges */
  #lanes(edges) {
    const { pen, geometry, looks, sizes } = this;
    const active = this.focus.demands.slice(0, looks.lanes.length);
    this.board.demands.forEach((demand, index) => {
      const lane = demand.lane ?? active.indexOf(index);
      if (lane < 0) return;
      const colour = demandColour(this.theme, index);
      const width = sizes.lane * (active.includes(index) ? 1.4 : 0.7);
      for (const edge of demand.edges.filter((edge) => edges.has(edge))) {
        pen.line(geometry.line(edge, looks.lanes[lane]), colour, width, demandDash(looks, index));
        geometry.line(edge, looks.lanes[lane], sizes.node + 5).forEach((tip, end) => {
          if (demand.ends.includes(this.board.edges[edge].ends[end])) pen.disc(tip, 4, colour);
        });
      }
    });
  }

  /** @param {number} node @param {boolean} withText */
  #node(node, withText) {
    const { pen, theme, sizes } = this;
    const at = this.geometry.points[node];
    const { weight, inside } = this.board.nodes[node];
    const isAside = Boolean(this.cells.text("node aside", node));
    if (isAside) {
      pen.disc(at, sizes.node - 2, theme.paper, theme.muted, 1.5, [3, 5]);
    } else {
      for (const look of this.cells.nodeLooks(node)) pen.nodeLook(look, at);
      if (weight === 0) pen.disc(at, sizes.node - 1, theme.paper, theme.muted, sizes.thin);
      else pen.disc(at, sizes.node - sizes.ring / 2, theme.paper, theme.track, sizes.ring);
      for (const portion of this.#portions("node", node)) pen.arc(at, ...portion);
    }
    const colour = isAside ? theme.muted : theme.ink;
    if (withText) pen.text(at, inside, colour, { bold: !isAside, width: 26 });
  }

  /** @param {number} edge @param {string | undefined} tag */
  #marks(edge, tag) {
    const look = this.cells.edgeLook(edge);
    const glyph = this.looks.edges[look]?.glyph;
    if (!glyph && !tag) return;
    const line = this.geometry.line(edge);
    const length = Math.hypot(line[1][0] - line[0][0], line[1][1] - line[0][1]);
    const apart = glyph && tag ? 14 / Math.max(length, 1) : 0;
    if (glyph) this.pen.lookGlyph(look, between(line, 0.5 - apart));
    if (tag) this.pen.tag(between(line, 0.5 + apart), tag);
  }

  /** @param {number} edge @param {number} from @param {number} demand */
  #arrow(edge, from, demand) {
    const line = this.geometry.line(edge, 0, this.sizes.node + 4);
    if (this.board.edges[edge].ends[0] !== from) line.reverse();
    const [[x, y], [nx, ny]] = [line[1], normal(line)];
    const head = [11, -11].map((side) => [x - ny * 18 + nx * side, y + nx * 18 + ny * side]);
    this.pen.polygon([[x, y], ...head], demandColour(this.theme, demand), this.theme.ink, 2);
  }

  /** @param {Kind} kind @param {number} place */
  #labels(kind, place) {
    if (this.cells.text(`${kind} aside`, place)) return;
    for (const label of this.board[`${kind}s`][place].labels) {
      const text = this.cells.figure(label);
      let colour = label.style === "penalty" || text === "0 / 0" ? "muted" : "ink";
      if (label.style === "gauge") {
        const demand = this.board.cells[label.cell][1];
        this.#penaltyGauge(label, demand);
        if (this.cells.text("owed", demand)) colour = "alert";
      }
      this.pen.text([label.x, label.y], text, this.theme[colour], { width: label.width });
    }
  }

  /** @param {{x: number, y: number, width: number}} label @param {number} demand */
  #penaltyGauge({ x, y, width }, demand) {
    const { penalty } = this.board.demands[demand];
    const colour = demandColour(this.theme, demand);
    const full = penalty ? this.cells.amount("xi", demand) / penalty : 1;
    this.pen.box([x - width / 2, y + 9], [width, 5], this.theme.paper, colour, 1);
    this.pen.box([x - width / 2, y + 9], [width * full, 5], colour);
  }
}
