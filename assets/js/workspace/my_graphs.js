// The list of the visitor's graphs.

import { button, html } from "../common/dom.js";
import { iconButton } from "../common/icons.js";
import { restore, saveAll } from "./backup.js";
import { workspace } from "./workspace.js";
import { saveToFile } from "./download.js";
import { keepingRemark, otherAddresses } from "./keeping.js";
import { freshToken, titleOf } from "./graph_store.js";

/** @typedef {import("./graph_store.js").Entry} Entry */

const EMPTY = "What you draw, generate, edit or open is kept here.";
const WHERE = "They are saved in this browser only.";

/** For Undo; they outlast a visit to another page. @type {Map<string, Entry & {wasOpen: boolean}>} */
const deleted = new Map();

export class MyGraphs {
  #renaming = null;

  /** @param {import("./chooser.js").Chooser} chooser */
  constructor(chooser) {
    this.chooser = chooser;
    this.list = html("ul");
    this.remark = html("p", { class: "cover-muted" });
    this.warning = html("div");
    this.outcome = html("p", { role: "status" });
    this.saveAll = button("Save all to a file", () => saveAll(workspace.store));
    const onchange = () => this.#restore();
    this.picker = html("input", { type: "file", multiple: "", hidden: "", onchange });
    const about = { class: "cover-trees", "data-testid": "my-graphs", "aria-label": "My graphs" };
    const onbeforetoggle = ({ newState }) => newState === "open" && this.#open();
    this.panel = html(
      "section",
      { ...about, popover: "", onbeforetoggle, onkeydown: (event) => event.stopPropagation() },
      this.list,
      html(
        "footer",
        {},
        this.remark,
        this.warning,
        html(
          "div",
          { class: "cover-row" },
          this.saveAll,
          button("Restore", () => this.picker.click(), { title: "Add the graphs of such a file" }),
          button("Draw a new graph", () => this.#startAfresh()),
        ),
        this.outcome,
        otherAddresses(),
        this.picker,
      ),
    );
    this.button = html("button", { type: "button", class: "cover-menu" }, "My graphs");
    this.button.popoverTargetElement = this.panel;
  }

  show() {
    this.button.classList.toggle("is-own", Boolean(workspace.work.version));
    if (this.panel.matches(":popover-open") && !this.#renaming) this.#fill();
  }

  #startAfresh() {
    if (!workspace.work.document) return;
    this.panel.hidePopover();
    workspace.visit(() => {
      workspace.work.startAfresh();
      workspace.page = "Draw";
    });
  }

  async #restore() {
    const outcomes = [];
    for (const file of [...this.picker.files]) outcomes.push(await restore(workspace.store, file));
    this.picker.value = "";
    workspace.change(() => {});
    this.panel.togglePopover(true);
    this.outcome.textContent = outcomes.join(" ");
  }

  #open() {
    const { left, bottom } = this.button.getBoundingClientRect();
    this.panel.style = `--left: ${left}px; --top: ${bottom + 4}px`;
    this.#renaming = null;
    this.outcome.textContent = "";
    this.#fill();
  }

  /** Rows that have not changed are left alone, and keep the focus or a click under way. */
  #fill() {
    for (const id of deleted.keys()) if (workspace.store.get(id)) deleted.delete(id); // Back restores too.
    const entries = [...workspace.store.all(), ...deleted.values()].sort(
      (a, b) => b.changed - a.changed,
    );
    const old = [...this.list.children];
    const rows = entries
      .map((entry) => (deleted.has(entry.id) ? this.#deletedRow(entry) : this.#row(entry)))
      .map((row) => old.find((other) => other.isEqualNode(row)) ?? row);
    const focused = old.findIndex((row) => row.contains(document.activeElement));
    for (const row of old) if (!rows.includes(row)) row.remove();
    rows.forEach((row, at) => {
      if (this.list.children[at] !== row) this.list.insertBefore(row, this.list.children[at]);
    });
    if (focused >= 0 && !this.list.contains(document.activeElement))
      rows[focused]?.querySelector("button").focus();
    this.remark.textContent = entries.length ? WHERE : EMPTY;
    this.saveAll.hidden = this.warning.hidden = entries.length === deleted.size;
    if (!this.warning.hidden && !this.warning.firstChild) this.warning.append(keepingRemark());
  }

  /** @param {Entry} entry */
  #row({ id, version, document, changed }) {
    const { work, store } = workspace;
    const title = titleOf(document);
    const when = new Date(changed).toLocaleString("en-GB", {
      dateStyle: "medium",
      timeStyle: "short",
    });
    const count = document.nodes.length;
    const facts = [
      this.chooser.catalogue.problems[document.problem]?.title,
      `${count.toLocaleString("en")} node${count === 1 ? "" : "s"}`,
      store.unsaved.has(id) ? "not saved" : when,
    ];
    const onclick = () => {
      this.panel.hidePopover();
      workspace.visit(() => work.open(store.get(id)));
    };
    const row = html(
      "li",
      { "data-tree": `${id}.${version}`, "aria-current": id === work.entryId && "true" },
      html(
        "button",
        { type: "button", class: "cover-tree", onclick },
        html("b", {}, title),
        html("small", {}, facts.filter(Boolean).join(" · ")),
      ),
      iconButton("rename", "Rename", "", () => this.#askName(row, store.get(id))),
      iconButton("copy", "Copy", "", () => this.#copy(store.get(id))),
      iconButton("save", "Save to a file", "", () => saveToFile(store.get(id).document)),
      iconButton("delete", "Delete", "", () => this.#delete(store.get(id))),
    );
    return row;
  }

  /** @param {Entry & {wasOpen: boolean}} entry */
  #deletedRow(entry) {
    const undo = () => {
      deleted.delete(entry.id);
      const back = workspace.store.put(entry);
      if (entry.wasOpen) workspace.visit(() => workspace.work.open(back));
      else workspace.change(() => {});
    };
    const words = html("span", {}, `Deleted “${titleOf(entry.document)}”.`);
    return html("li", { "data-deleted": entry.id }, words, button("Undo", undo));
  }

  /** @param {HTMLElement} row @param {Entry} entry */
  #askName(row, { id, document }) {
    const about = { type: "text", "aria-label": "Name", maxlength: 200, value: titleOf(document) };
    const input = html("input", about);
    const finish = (isWanted) => {
      if (this.#renaming !== input) return;
      this.#renaming = null;
      const title = input.value.trim();
      workspace.change(() => isWanted && title && title !== about.value && rename(id, title));
    };
    input.addEventListener("blur", () => setTimeout(() => finish(true)));
    input.addEventListener("keydown", (event) => {
      if (event.isComposing || !["Enter", "Escape"].includes(event.key)) return;
      event.preventDefault();
      finish(event.key === "Enter");
    });
    this.#renaming = input;
    row.firstChild.replaceWith(input);
    input.focus();
    input.select();
  }

  /** @param {Entry} entry */
  #copy({ document, typed }) {
    workspace.change(() => workspace.store.add(workspace.store.copyOf(document), typed));
  }

  /** @param {Entry} entry */
  #delete(entry) {
    const wasOpen = entry.id === workspace.work.entryId;
    deleted.set(entry.id, { ...entry, wasOpen });
    workspace.change(() => workspace.store.remove(entry.id));
    if (wasOpen) this.chooser.openExample(this.chooser.examplesOf(this.chooser.problem)[0]);
  }
}

/** @param {string} id @param {string} title */
function rename(id, title) {
  const { work, store } = workspace;
  const entry = store.get(id);
  if (id === work.entryId && !work.isOvertaken) work.rename(title);
  else if (entry)
    store.put({ ...entry, version: freshToken(), document: { ...entry.document, title } });
}
