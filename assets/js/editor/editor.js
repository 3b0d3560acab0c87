// The canvas editor. It owns the drawing while the user works, and sends each edit to be solved.

import { button, html, svg } from "../common/dom.js";
import { applyTheme } from "../common/theme.js";
import {
  addLink,
  addNode,
  describe,
  nameOf,
  numeral,
  pathBetween,
  remove,
  rename,
} from "./drawing.js";
import { openField } from "./field.js";
import { bindGestures } from "./gestures.js";
import { bindKeys } from "./keys.js";
import { drawScene } from "./scene.js";
import { Tools } from "./tools.js";
import { Viewport } from "./viewport.js";

/** @typedef {import("./drawing.js").Drawing} Drawing */
/** @typedef {import("./drawing.js").Item} Item */
/** @typedef {import("./drawing.js").Spot} Spot */

const HINTS = {
  empty: "Click anywhere, or press N, to place the first node.",
  none: "Click + for a child. Drag a node to move it, or onto another for an edge. Click a number to change it.",
  nodes:
    "Type a weight. C adds a child, E an edge, D a demand; F2 or a double click renames; Shift+arrows move.",
  edges: "Type a weight, press P for its penalty, or Delete.",
  demands: "Type a penalty, or press Delete.",
};

export class Editor {
  /** @type {Item | null} */
  selected = null;
  /** @type {{kind: "edges" | "demands", from?: number} | null} */
  linking = null;
  cycle = [];
  chosen = new Set();

  /**
   * @param {HTMLElement} parent @param {import("./history.js").History} history
   * @param {{problems: Record<string, any>, pairsProblem: string}} rules from cover/model/problems.py
   * @param {(drawing: Drawing, wishes: {tidy?: boolean, play?: boolean}) => void} onSend
   */
  constructor(parent, history, { problems, pairsProblem }, onSend) {
    Object.assign(this, { history, problems, pairsProblem, onSend });
    const world = svg("g");
    const label = "Drawing canvas. The arrow keys choose a node or an edge.";
    this.canvas = svg(
      "svg",
      { class: "cover-canvas", tabindex: 0, role: "application", "aria-label": label },
      world,
    );
    this.viewport = new Viewport(this.canvas, world);
    this.tools = new Tools(this);
    this.hint = html("p", {
      class: "cover-editor-hint",
      role: "status",
      "data-testid": "editor-hint",
    });
    this.solution = html("p", { role: "status", "data-testid": "solution" });
    this.frame = html("div", { class: "cover-frame" }, this.canvas);
    const play = button("Play this run", () => this.send({ play: true }), {
      class: "cover-primary",
    });
    const footer = html("div", { class: "cover-footer" }, this.solution, play);
    this.root = html(
      "div",
      { class: "cover cover-editor", "data-testid": "editor" },
      this.tools.element,
      this.frame,
      this.hint,
      footer,
    );
    parent.append(this.root);
    bindGestures(this);
    bindKeys(this);
  }

  /** @returns {Record<string, any>} the rules of the drawing's problem */
  get problem() {
    return this.problems[this.drawing.problem];
  }

  /** @returns {Drawing} */
  get drawing() {
    return this.history.present;
  }

  /** @param {string} name @param {import("../common/theme.js").Theme} theme */
  setTheme(name, theme) {
    this.theme = theme;
    this.root.dataset.theme = name;
    applyTheme(this.root, theme);
  }

  /** A change made outside the canvas; it can be undone here too. @param {Drawing} drawing */
  adopt(drawing) {
    if (this.history.push({ demands: [], ...drawing })) this.#forgetSelection();
  }

  /** @param {{edges: (string | number)[][], text: string, isError: boolean}} answer */
  showAnswer({ edges, text, isError }) {
    this.chosen = new Set(edges.map((edge) => JSON.stringify(edge)));
    this.solution.textContent = text;
    this.solution.className = isError ? "cover-wrong" : "";
    this.root.dataset.settled = "true";
  }

  /** @param {({index: number} & Spot) | null} dragged a node that is on its way */
  render(dragged = null) {
    const nodes = this.drawing.nodes.map((node, index) =>
      index === dragged?.index ? { ...node, x: dragged.x, y: dragged.y } : node,
    );
    const { selected, cycle, chosen, theme } = this;
    const marks = { selected, cycle, chosen, theme, anchor: this.linking?.from };
    this.viewport.world.replaceChildren(
      ...drawScene({ ...this.drawing, nodes }, this.problem, marks),
    );
    this.tools.show();
    const hint = this.complaint ?? this.#advice();
    if (this.hint.textContent !== hint) this.hint.textContent = hint;
    this.hint.classList.toggle("cover-wrong", Boolean(this.complaint));
  }

  /** @param {{tidy?: boolean, play?: boolean}} wishes */
  send(wishes = {}) {
    this.root.dataset.settled = "false";
    this.onSend(this.drawing, wishes);
  }

  /** @param {Item | null} item */
  select(item) {
    Object.assign(this, { selected: item, complaint: null, cycle: [] });
    this.render();
  }

  /** @param {"past" | "future"} toward */
  travel(toward) {
    if (!this.history.travel(toward)) return;
    this.#forgetSelection();
    this.send();
    this.render();
  }

  /** @param {Spot} [spot] */
  addNode(spot) {
    const { x, y } = this.viewport.centre();
    const place =
      spot ?? this.viewport.freeSpot(this.drawing.nodes, { x, y: y - 260 / this.viewport.scale });
    this.#edit((drawing) => ({ kind: "nodes", index: addNode(drawing, place) }));
  }

  /** @param {number} parent @param {Spot} [spot] */
  addChild(parent, spot) {
    this.#edit((drawing) => {
      const index = addNode(
        drawing,
        spot ?? this.viewport.freeSpot(drawing.nodes, drawing.nodes[parent]),
      );
      addLink(drawing, "edges", parent, index);
      return { kind: "nodes", index };
    });
  }

  /** @param {number} index @param {Spot} spot */
  moveNode(index, { x, y }) {
    this.#edit((drawing) => {
      Object.assign(drawing.nodes[index], { x: Math.round(x), y: Math.round(y) });
      return { kind: "nodes", index };
    });
  }

  /** @param {"edges" | "demands"} kind */
  toggleLinking(kind) {
    const isFromKeys = document.activeElement === this.canvas && this.selected?.kind === "nodes";
    this.linking =
      this.linking?.kind === kind
        ? null
        : { kind, from: isFromKeys ? this.selected.index : undefined };
    this.select(this.selected);
  }

  /** One end of the edge or demand that is being made. @param {number} node */
  pick(node) {
    const { kind, from } = this.linking;
    if (from !== undefined && from !== node) {
      this.link(kind, from, node);
      return;
    }
    this.linking.from = from === node ? undefined : node;
    this.select({ kind: "nodes", index: node });
  }

  /** @param {"edges" | "demands"} kind @param {number} from @param {number} to */
  link(kind, from, to) {
    this.linking = null;
    const path = kind === "edges" ? pathBetween(this.drawing, from, to) : null;
    const names = path?.map((node) => nameOf(this.drawing.nodes[node]));
    if (path?.length === 2) {
      this.#refuse(`${names.join(" and ")} are joined already.`);
    } else if (path && this.problem.needs_forest) {
      this.#refuse(
        `That edge would close the cycle ${[...names, names[0]].join(" – ")}, and ${this.problem.title.toLowerCase()} needs a tree.`,
        path,
      );
    } else {
      this.#edit((drawing) => {
        if (kind === "demands") drawing.problem = this.pairsProblem;
        return { kind, index: addLink(drawing, kind, from, to) };
      });
    }
  }

  setRoot() {
    if (this.selected?.kind !== "nodes") return;
    this.#edit((drawing) => {
      drawing.root = drawing.nodes[this.selected.index].id;
      return this.selected;
    });
  }

  removeSelected() {
    this.linking = null;
    if (this.selected) this.#edit((drawing) => remove(drawing, this.selected));
  }

  clear() {
    this.linking = null;
    this.#edit((drawing) => {
      Object.assign(drawing, { nodes: [], edges: [], demands: [], root: undefined });
    });
  }

  /** @param {Item} item @param {"weight" | "penalty" | "name"} field @param {string} [firstKey] */
  type(item, field, firstKey) {
    this.select(item);
    const group = this.canvas.querySelector(
      `[data-kind="${item.kind}"][data-index="${item.index}"]`,
    );
    const over = group.querySelector(`.cover-${field}`);
    if (!over) return;
    const part = this.drawing[item.kind][item.index];
    const value = firstKey ?? (field === "name" ? nameOf(part) : String(part[field] ?? "inf"));
    const about = {
      label: `${field} of ${describe(this.drawing, item)}`,
      value,
      isStarted: Boolean(firstKey),
    };
    const accept = (text) =>
      field === "name" ? this.#setName(item, text.trim()) : this.#setNumber(item, field, text);
    openField(this.frame, over, about, accept, () => this.canvas.focus({ preventScroll: true }));
  }

  /** @param {Item} item @param {string} name */
  #setName(item, name) {
    const isTaken = this.drawing.nodes.some(
      (node, index) => index !== item.index && [String(node.id), node.label].includes(name),
    );
    if (!name || isTaken)
      return this.#refuse(name ? `Another node is called ${name}.` : "A node needs a name.");
    return this.#edit((drawing) => rename(drawing, item.index, name) ?? item);
  }

  /** @param {Item} item @param {string} field @param {string} text */
  #setNumber(item, field, text) {
    const number = numeral(text || (field === "penalty" ? "inf" : ""));
    if (!number)
      return this.#refuse(
        `“${text}” is not a ${field}. Type a number from 0, like 3, 0.5, 1/3 or inf.`,
      );
    return this.#edit((drawing) => {
      drawing[item.kind][item.index][field] = number;
      return item;
    });
  }

  /** @param {(drawing: Drawing) => Item | undefined} change edits a copy, and says what to select */
  #edit(change) {
    const drawing = { ...structuredClone(this.drawing), title: undefined };
    const selected = change(drawing);
    if (this.history.push(drawing)) this.send();
    this.select(selected ?? null);
    return true;
  }

  /** @param {string} complaint @param {number[]} cycle */
  #refuse(complaint, cycle = []) {
    Object.assign(this, { complaint, cycle });
    this.render();
    return false;
  }

  #forgetSelection() {
    Object.assign(this, { selected: null, linking: null, complaint: null, cycle: [] });
  }

  #advice() {
    const { linking, selected, drawing } = this;
    if (linking) {
      const which = linking.from === undefined ? "first" : "second";
      return `Pick the ${which} node of the ${linking.kind.slice(0, -1)}: click it, or use the arrows and Enter. Esc cancels.`;
    }
    if (!selected) return drawing.nodes.length ? HINTS.none : HINTS.empty;
    return `Selected ${describe(drawing, selected)}. ${HINTS[selected.kind]}`;
  }
}
