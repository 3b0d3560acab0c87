// The nodes, the clients, the edges or the demands as a table. Its last row is empty, and adds one.

import { enable, html } from "../common/dom.js";
import { iconButton } from "../common/icons.js";
import { hasClients, sidesOf } from "./clients.js";
import {
  addNode,
  fieldsOf,
  isSite,
  nodeNoun,
  numbersOf,
  Refusal,
  remove,
  rename,
  requireBothSides,
  setNumber,
} from "./drawing.js";

/** @typedef {import("./drawing.js").Drawing} Drawing */

const TITLES = {
  id: "Name",
  source: "From",
  target: "To",
  weight: "Weight",
  penalty: "Penalty",
  label: "Label",
};
const SHIFTS = { up: -1, down: 1 };
const NAMING = ["id", "source", "target"];

export class Table {
  /** @param {import("./editor.js").Editor} editor @param {import("./drawing.js").Item["kind"]} kind @param {boolean} isClient */
  constructor(editor, kind, isClient = false) {
    const { problem } = editor;
    const numbers = fieldsOf(problem, kind, isClient);
    const fields =
      kind === "nodes" ? ["id", ...numbers, "label"] : ["source", "target", ...numbers];
    const name = kind === "nodes" ? `${nodeNoun(problem, isClient)}s` : kind;
    const title = name[0].toUpperCase() + name.slice(1);
    Object.assign(this, { editor, problem, kind, isClient, fields, title });
    // The rows of the problem's own demands can be reordered.
    this.list = isClient ? "clients" : kind;
    this.isOrdered = this.list === problem.demand_list;
    const heads = fields.map((field) => html("th", {}, TITLES[field]));
    this.body = html("tbody", {
      oninput: ({ target }) => target.classList.add("is-typed"),
      onchange: ({ target }) => this.#apply(target.closest("tr")),
    });
    this.complaint = html("p", { role: "status", class: "cover-wrong" });
    const table = html(
      "table",
      {},
      html("thead", {}, html("tr", {}, ...heads, html("td"))),
      this.body,
    );
    this.element = html(
      "div",
      { class: "cover-sheet", role: "tabpanel", "aria-label": name },
      html("div", { class: "cover-table" }, table),
      this.isOrdered &&
        html("p", { class: "cover-muted" }, `${problem.order} The arrows change the order.`),
      this.complaint,
    );
  }

  /** A cell keeps what was typed in it until that is applied, or the rows shift. @param {Drawing} drawing */
  show(drawing) {
    const [{ kind, problem }, { rows }] = [this, this.body];
    const parts = this.#indices(drawing).map((index) => ({
      ...drawing[kind][index],
      penalty: numbersOf(drawing, problem, { kind, index }).penalty?.penalty,
    }));
    const hasShifted = rows.length !== parts.length + 1;
    while (rows.length > parts.length + 1) this.body.deleteRow(-1);
    while (rows.length <= parts.length) this.body.append(this.#row(rows.length));
    [...rows].forEach((row, at) => {
      for (const control of row.querySelectorAll("button")) {
        const place = at + Number(control.dataset.shift ?? 0);
        control.hidden = at === parts.length;
        enable(control, place >= 0 && place < parts.length);
      }
      row.querySelectorAll("input").forEach((input, column) => {
        const value = String(parts[at]?.[this.fields[column]] ?? "");
        if (hasShifted) input.className = "";
        if (!input.className && input.value !== value) input.value = value;
      });
    });
    if (hasShifted) this.complaint.textContent = "";
  }

  /** @param {Drawing} drawing @returns {number[]} of the rows' nodes, edges or demands */
  #indices(drawing) {
    if (this.kind !== "nodes" || !hasClients(this.problem)) return [...drawing[this.kind].keys()];
    return sidesOf(drawing)[this.isClient ? "clients" : "sites"];
  }

  /** @param {number} index */
  #row(index) {
    const { kind, editor } = this;
    const cells = this.fields.map((field) => {
      const about = {
        type: "text",
        "aria-label": `${TITLES[field]}, row ${index + 1}`,
        autocomplete: "off",
      };
      return html("td", {}, html("input", { ...about, placeholder: field === "penalty" && "∞" }));
    });
    const drop = () =>
      editor.edit((drawing) =>
        remove(drawing, this.problem, { kind, index: this.#indices(drawing)[index] }),
      );
    const arrows = Object.entries(this.isOrdered ? SHIFTS : {}).map(([way, shift]) => {
      const arrow = iconButton(way, `Move row ${index + 1} ${way}`, "", () =>
        this.#move(index, shift),
      );
      arrow.dataset.shift = shift;
      return arrow;
    });
    const buttons = [...arrows, iconButton("delete", `Delete row ${index + 1}`, "", drop)];
    return html("tr", {}, ...cells, html("td", {}, html("div", {}, ...buttons)));
  }

  /** The focus follows the row, so that it can be moved again at once. @param {number} at @param {number} shift */
  #move(at, shift) {
    if (!this.editor.drawing[this.list][at + shift]) return;
    this.editor.edit((drawing) => {
      drawing[this.list].splice(at + shift, 0, ...drawing[this.list].splice(at, 1));
      return { kind: this.kind, index: this.#indices(drawing)[at + shift] };
    });
    this.body.rows[at + shift].querySelector(`[data-shift="${shift}"]`).focus();
  }

  /** @param {HTMLTableRowElement} row */
  #apply(row) {
    const { kind, editor, fields, problem, isClient } = this;
    const [at, inputs] = [row.sectionRowIndex, [...row.querySelectorAll("input")]];
    const cells = Object.fromEntries(fields.map((field, at) => [field, inputs[at].value.trim()]));
    const known = this.#indices(editor.drawing)[at];
    const [isNew, index] = [known === undefined, known ?? editor.drawing[kind].length];
    if (isNew && NAMING.some((field) => cells[field] === "")) return;
    const isMade = editor.edit((drawing) => {
      if (isNew && kind === "nodes") addNode(drawing, problem, { isClient });
      else if (isNew) drawing[kind].push(kind === "edges" ? { weight: 1 } : {});
      if (kind === "nodes") setNode(drawing, index, cells);
      else setEnds(drawing, problem, { kind, index }, cells);
      if (isNew && kind === "demands") drawing.problem = editor.problemWithPairs;
      const usualWeight = kind === "nodes" ? problem.node_weights[0] : 1;
      for (const [field, holder] of Object.entries(numbersOf(drawing, problem, { kind, index }))) {
        const text = cells[field] || (field === "weight" ? String(usualWeight) : "");
        if (text !== String(holder[field] ?? "")) setNumber(holder, field, text);
      }
      return { kind, index };
    });
    this.complaint.textContent = isMade ? "" : `Row ${at + 1}: ${editor.complaint}`;
    if (!isMade) return;
    for (const input of inputs) input.className = "";
    this.show(editor.drawing);
  }
}

/** @param {Drawing} drawing @param {number} index @param {Record<string, string>} cells */
function setNode(drawing, index, { id, label }) {
  const node = drawing.nodes[index];
  if (id !== String(node.id ?? "") || !id) rename(drawing, index, "id", id);
  node.label = label || undefined;
}

/**
 * An edge may name a new node.
 * @param {Drawing} drawing @param {import("./drawing.js").Problem} problem
 * @param {import("./drawing.js").Item} item @param {Record<string, string>} cells
 */
function setEnds(drawing, problem, { kind, index }, cells) {
  const named = (name) => drawing.nodes.find(({ id }) => String(id) === name);
  const [source, target] = [cells.source, cells.target].map((name, at, names) => {
    if (named(name)) return named(name).id;
    if (!name || kind === "demands") throw new Refusal(`There is no node “${name}”.`);
    const other = named(names[1 - at]);
    addNode(drawing, problem, { id: name, isClient: other && isSite(drawing, problem, other.id) });
    return name;
  });
  const joins = (edge) => [source, target].every((end) => [edge.source, edge.target].includes(end));
  if (source === target) throw new Refusal("Its two ends are the same node.");
  if (kind === "edges" && drawing.edges.some((edge, at) => at !== index && joins(edge)))
    throw new Refusal(`${source} and ${target} are joined already.`);
  requireBothSides(drawing, problem, [source, target]);
  Object.assign(drawing[kind][index], { source, target });
}
