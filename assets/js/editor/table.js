// The nodes, the edges or the demands as a table. Its last row is empty, and adds one.

import { html } from "../common/dom.js";
import { iconButton } from "../common/icons.js";
import { Refusal, remove, rename, setNumber } from "./drawing.js";

/** @typedef {import("./drawing.js").Drawing} Drawing */

const COLUMNS = {
  nodes: { id: "Name", weight: "Weight", label: "Label" },
  edges: { source: "From", target: "To", weight: "Weight", penalty: "Penalty" },
  demands: { source: "From", target: "To", penalty: "Penalty" },
};
const NAMING = ["id", "source", "target"];
const USUAL = { nodes: { weight: "0" }, edges: { weight: "1" }, demands: {} };

export class Table {
  /** @param {import("./editor.js").Editor} editor @param {keyof COLUMNS} kind */
  constructor(editor, kind) {
    Object.assign(this, { editor, kind, fields: Object.keys(COLUMNS[kind]) });
    const heads = Object.values(COLUMNS[kind]).map((title) => html("th", {}, title));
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
      { class: "cover-sheet", role: "tabpanel", "aria-label": kind },
      html("div", { class: "cover-table" }, table),
      this.complaint,
    );
  }

  /** A cell keeps what was typed in it until that is applied, or the rows shift. @param {Drawing} drawing */
  show(drawing) {
    const [parts, { rows }] = [drawing[this.kind], this.body];
    const hasShifted = rows.length !== parts.length + 1;
    while (rows.length > parts.length + 1) this.body.deleteRow(-1);
    while (rows.length <= parts.length) this.body.append(this.#row(rows.length));
    [...rows].forEach((row, at) => {
      row.querySelector("button").hidden = at === parts.length;
      row.querySelectorAll("input").forEach((input, column) => {
        const value = String(parts[at]?.[this.fields[column]] ?? "");
        if (hasShifted) input.className = "";
        if (!input.className && input.value !== value) input.value = value;
      });
    });
    if (hasShifted) this.complaint.textContent = "";
  }

  /** @param {number} index */
  #row(index) {
    const { kind, editor } = this;
    const cells = Object.entries(COLUMNS[kind]).map(([field, title]) => {
      const about = {
        type: "text",
        "aria-label": `${title}, row ${index + 1}`,
        autocomplete: "off",
      };
      return html("td", {}, html("input", { ...about, placeholder: field === "penalty" && "∞" }));
    });
    const drop = () => editor.edit((drawing) => remove(drawing, { kind, index }));
    return html(
      "tr",
      {},
      ...cells,
      html("td", {}, iconButton("delete", `Delete row ${index + 1}`, "", drop)),
    );
  }

  /** @param {HTMLTableRowElement} row */
  #apply(row) {
    const { kind, editor, fields } = this;
    const [index, inputs] = [row.sectionRowIndex, [...row.querySelectorAll("input")]];
    const cells = Object.fromEntries(fields.map((field, at) => [field, inputs[at].value.trim()]));
    const isNew = index === editor.drawing[kind].length;
    if (isNew && NAMING.some((field) => cells[field] === "")) return;
    const isMade = editor.edit((drawing) => {
      if (isNew) drawing[kind].push({});
      if (kind === "nodes") setNode(drawing, index, cells);
      else setEnds(drawing, kind, index, cells);
      if (isNew && kind === "demands") drawing.problem = editor.pairsProblem;
      for (const field of fields.filter((field) => ["weight", "penalty"].includes(field))) {
        const [part, text] = [drawing[kind][index], cells[field] || USUAL[kind][field] || ""];
        if (text !== String(part[field] ?? "")) setNumber(part, field, text);
      }
      return { kind, index };
    });
    this.complaint.textContent = isMade ? "" : `Row ${index + 1}: ${editor.complaint}`;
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
 * @param {Drawing} drawing @param {"edges" | "demands"} kind @param {number} index @param {Record<string, string>} cells
 */
function setEnds(drawing, kind, index, cells) {
  const [source, target] = [cells.source, cells.target].map((name) => {
    const known = drawing.nodes.find(({ id }) => String(id) === name);
    if (known) return known.id;
    if (!name || kind === "demands") throw new Refusal(`There is no node “${name}”.`);
    drawing.nodes.push({ id: name, weight: 0 });
    return name;
  });
  const joins = (edge) => [source, target].every((end) => [edge.source, edge.target].includes(end));
  if (source === target) throw new Refusal("Its two ends are the same node.");
  if (kind === "edges" && drawing.edges.some((edge, at) => at !== index && joins(edge)))
    throw new Refusal(`${source} and ${target} are joined already.`);
  Object.assign(drawing[kind][index], { source, target });
}
