// The storyboard's state at one step. Its shape is described in cover/render/board.py.

/** @typedef {Record<string, any>} Board */
/** @typedef {"node" | "edge"} Kind */

export const NO_FOCUS = {
  nodes: [],
  edges: [],
  demands: [],
  nodeTags: [],
  edgeTags: [],
  flows: [],
};

export class Cells {
  /** @param {Board} board */
  constructor(board) {
    this.board = board;
    this.hasPaths = board.hasPaths;
    this.step = -1;
    /** Each cell's present change: [cell, amount, text, figure]. */
    this.readings = board.initial.map((reading, cell) => [cell, ...reading]);
    /** What each step replaced, for going back. */
    this.replaced = [];
    /** Amounts on their way to a new value, while a step is animated. */
    this.moving = new Map();
    /** cellsOf[kind][place] is a cell, or for "mu" and "nu" a list of [demand, cell]. */
    this.cellsOf = {};
    board.cells.forEach(([kind, place, demand], cell) => {
      this.cellsOf[kind] ??= [];
      this.cellsOf[kind][place] ??= demand === undefined ? cell : [];
      if (demand !== undefined) this.cellsOf[kind][place].push([demand, cell]);
    });
    for (const shares of [...(this.cellsOf.mu ?? []), ...(this.cellsOf.nu ?? [])]) {
      shares?.sort((a, b) => a[0] - b[0]);
    }
    this.seek(board.steps.length - 1);
    this.seek(0);
  }

  /** @param {number} target */
  seek(target) {
    while (this.step < target) {
      const { changes } = this.board.steps[++this.step];
      this.replaced[this.step] ??= changes.map(([cell]) => this.readings[cell]);
      for (const change of changes) this.readings[change[0]] = change;
    }
    while (this.step > target) {
      for (const change of this.replaced[this.step--]) this.readings[change[0]] = change;
    }
  }

  /** @param {number | undefined} cell @returns {number} */
  amountIn(cell) {
    return cell === undefined ? 0 : (this.moving.get(cell) ?? this.readings[cell][1]);
  }

  /** @param {string} kind @param {number} place */
  amount(kind, place) {
    return this.amountIn(this.cellsOf[kind]?.[place]);
  }

  /** @param {string} kind @param {number} place @returns {string} */
  text(kind, place) {
    return this.readings[this.cellsOf[kind]?.[place]]?.[2] ?? "";
  }

  /** @param {Kind} kind @param {number} place @returns {number | null} null is infinite */
  capacity(kind, place) {
    const { weight } = this.board[`${kind}s`][place];
    const isEndless = weight === null || this.text(`${kind} lent`, place) === "∞";
    return isEndless ? null : weight + this.amount(`${kind} lent`, place);
  }

  /** @param {{cell: number | null, text: string}} label @returns {string} */
  figure(label) {
    return label.cell === null ? label.text : this.readings[label.cell][3];
  }

  /** @param {number} edge @returns {string} the most telling of its looks, if it has any */
  edgeLook(edge) {
    const owed = this.hasPaths ? "" : this.text("owed", edge);
    return (
      this.text("edge aside", edge) || owed || this.text("role", edge) || this.text("status", edge)
    );
  }

  /** @param {number} node @returns {string[]} */
  nodeLooks(node) {
    return [this.text("core", node), this.text("node role", node)].filter(Boolean);
  }

  /** @param {Kind} kind @param {number} place @returns {[number | null, number][]} [payer, cell] */
  shares(kind, place) {
    if (!this.hasPaths) return [[null, this.cellsOf[`${kind} paid`][place]]];
    return this.cellsOf[kind === "node" ? "mu" : "nu"]?.[place] ?? [];
  }

  /** @param {Kind} kind @param {number} place @param {number} demand */
  shareText(kind, place, demand) {
    const share = this.shares(kind, place).find(([payer]) => payer === demand);
    return share ? this.readings[share[1]][2] : "0";
  }
}
