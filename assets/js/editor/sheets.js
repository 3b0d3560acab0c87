// Beside the canvas: the same drawing as text, and as three tables.

import { button, html } from "../common/dom.js";
import { workspace } from "../workspace/workspace.js";
import { Table } from "./table.js";
import { drawingText } from "./text.js";

const SYNTAX = [
  ["a b 3", " is an edge; a fourth word is its penalty. "],
  ["node a 2", " weighs a node. "],
  ["demand a b", " is a demand. Arrows, tables and matrices work too."],
];

export class Sheets {
  #open = 0;

  /** @param {import("./editor.js").Editor} editor */
  constructor(editor) {
    this.editor = editor;
    this.sheets = [
      new TextSheet(),
      ...["nodes", "edges", "demands"].map((kind) => new Table(editor, kind)),
    ];
    this.tabs = ["Text", "Nodes", "Edges", "Demands"].map((name, at) =>
      button(name, () => this.#turnTo(at), { role: "tab" }),
    );
    this.element = html(
      "div",
      { class: "cover-sheets", onkeydown: (event) => event.stopPropagation() },
      html("div", { role: "tablist", "aria-label": "The drawing as" }, ...this.tabs),
      ...this.sheets.map(({ element }) => element),
    );
  }

  show() {
    this.sheets.forEach((sheet, at) => {
      this.tabs[at].ariaSelected = String(at === this.#open);
      sheet.element.hidden = at !== this.#open;
    });
    // The text follows every change, to tell the user's own spelling from an outdated one.
    for (const at of new Set([0, this.#open])) this.sheets[at].show(this.editor.drawing);
  }

  /** Text that could not be read must not be overlooked. */
  showFault() {
    this.#turnTo(0);
  }

  /** @param {number} at */
  #turnTo(at) {
    this.#open = at;
    this.show();
  }
}

class TextSheet {
  /** The drawing whose text is in the box, be it in the user's own spelling. */
  #told = null;

  constructor() {
    const submit = () => workspace.change(() => workspace.work.submit());
    this.box = html("textarea", {
      ...{ "aria-label": "The instance as text", spellcheck: "false", wrap: "off" },
      oninput: () => workspace.change(() => workspace.work.type(this.box.value)),
      onblur: () => workspace.work.typed !== null && submit(),
      onkeydown: ({ key, ctrlKey, metaKey }) => key === "Enter" && (ctrlKey || metaKey) && submit(),
    });
    this.remark = html("p", { role: "status", "data-testid": "text-remark" });
    this.discard = button("Discard the text", () => {
      this.#told = null;
      workspace.change(() => workspace.work.type(null));
    });
    const syntax = SYNTAX.flatMap(([sample, meaning]) => [html("code", {}, sample), meaning]);
    this.element = html(
      "div",
      { class: "cover-sheet", role: "tabpanel", "aria-label": "Text" },
      this.box,
      html("div", { class: "cover-remark" }, this.remark, this.discard),
      html("p", { class: "cover-muted" }, ...syntax),
    );
  }

  /** @param {import("./drawing.js").Drawing} drawing */
  show(drawing) {
    const { typed, isSubmitted, openings, remark, version } = workspace.work;
    const fault = workspace.isAnswered && workspace.reply.typedFault;
    const told = `${openings} ${drawingText(drawing)}`;
    // Text that was just read keeps its spelling, and the caret its place.
    const wasRead = this.#told === `${openings}`;
    const text = typed ?? (wasRead || told === this.#told ? this.box.value : drawingText(drawing));
    if (this.box.value !== text) this.box.value = text;
    this.#told = typed === null ? told : `${openings}`;
    const pending = isSubmitted ? "Reading…" : "Ctrl+Enter, or a click elsewhere, draws it.";
    const done = remark.version === version ? remark.text : "";
    const usual = typed === null ? done : pending;
    this.remark.textContent = fault
      ? `${fault} The drawing is unchanged until this is mended.`
      : usual;
    this.remark.className = fault ? "cover-wrong" : "cover-muted";
    this.discard.hidden = !fault;
  }
}
