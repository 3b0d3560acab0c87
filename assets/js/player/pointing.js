// Pointing at the picture or at a dual value lights up the other, and shows a constraint.

import { html } from "../common/dom.js";
import { placeTip } from "../common/glossary.js";
import { NO_FOCUS } from "./cells.js";

/** @typedef {import("./camera.js").Target} Target */

const MOST_LINES = 5;

export class Pointing {
  /** @param {import("./player.js").Player} player */
  constructor(player) {
    const { stage, root } = player;
    Object.assign(this, { player, board: player.board, cells: player.cells, target: null });
    this.tip = html("div", { class: "cover-tip cover-constraint", hidden: "" });
    root.append(this.tip);
    const look = (event) => {
      const { left, top } = stage.surface.getBoundingClientRect();
      const point = { x: event.clientX - left, y: event.clientY - top };
      const isDragging = event.type === "pointermove" && event.buttons;
      this.point(isDragging ? null : stage.camera.targetAt(point), [event.clientX, event.clientY]);
    };
    stage.surface.addEventListener("pointermove", look);
    stage.surface.addEventListener("pointerdown", look);
    stage.surface.addEventListener("pointerleave", ({ pointerType }) => {
      if (pointerType !== "touch") this.point(null);
    });
    stage.camera.network.on("click", ({ pointer }) => {
      const target = stage.camera.targetAt(pointer.DOM);
      if (target?.kind === "edge") player.pickEdge(target.place);
    });
  }

  /** @param {Target | null} target @param {[number, number]} [at] where to show its constraint */
  point(target, at) {
    if (target?.kind !== this.target?.kind || target?.place !== this.target?.place) {
      const isPath = target?.kind === "demand";
      const edges = isPath ? this.board.demands[target.place].edges : [];
      const lit = target ? { ...NO_FOCUS, edges, [`${target.kind}s`]: [target.place] } : NO_FOCUS;
      this.player.stage.highlight("pointed", lit);
      this.player.duals.lightUp(target);
    }
    Object.assign(this, { target, at });
    this.refresh();
  }

  refresh() {
    this.tip.hidden = true;
    if (!this.target || !this.at || this.player.mode === "beat") return;
    this.tip.replaceChildren(
      ...this.#constraints(this.target).map((line) => html("div", {}, line)),
    );
    placeTip(this.tip, this.player.root, this.at[0] + 14, this.at[1] - 8);
  }

  /** @param {Target} target @returns {string[]} */
  #constraints({ kind, place }) {
    const { cells, board } = this;
    const { name, weightText, ends } = board[`${kind}s`][place];
    const terms = cells
      .shares(kind, place)
      .filter(([payer, cell]) => payer !== null && cells.readings[cell][1])
      .map(([payer, cell]) => `${cells.readings[cell][2]} (${board.demands[payer].name})`);
    const total = cells.text(`${kind} paid`, place);
    const shares =
      terms.length && terms.length <= MOST_LINES ? `${terms.join(" + ")} = ${total}` : total;
    const lines = [
      this.#filled(kind, {
        name,
        shares,
        weight: weightText,
        lent: cells.text("edge lent", place) || "0",
      }),
    ];
    if (kind === "node") return lines;
    if (!cells.hasPaths) {
      const values = { xi: cells.text("xi", place), penalty: board.demands[place].penaltyText };
      return [...lines, this.#filled("demand", values)];
    }
    const passing = [...board.demands.keys()].filter((demand) =>
      board.demands[demand].edges.includes(place),
    );
    passing.sort((a, b) => cells.amount("xi", b) - cells.amount("xi", a));
    for (const demand of passing.slice(0, MOST_LINES)) {
      const [upper, lower] = ends.map((node) => cells.shareText("node", node, demand));
      const paid = { nu: cells.shareText("edge", place, demand), upper, lower };
      lines.push(
        this.#filled("demand", {
          demand: board.demands[demand].name,
          xi: cells.text("xi", demand),
          ...paid,
        }),
      );
    }
    return lines;
  }

  /** @param {string} template @param {Record<string, string>} values */
  #filled(template, values) {
    const { constraints } = this.board.chapters[this.board.steps[this.cells.step].chapter];
    return constraints[template].replace(/\{(\w+)\}/g, (_, key) => values[key]);
  }
}
