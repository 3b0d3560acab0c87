// The dialog that opens a file or pasted text, with a picture of it and a choice of columns.

import { button, html } from "../common/dom.js";
import { workspace } from "../workspace/workspace.js";
import { pictureView } from "../views/picture.js";
import { field, message, openDialog, selection } from "./forms.js";
import { ViewHost } from "./view_host.js";

const TYPING_MS = 350;
const SHOWN_ROWS = 4;
const PROMISE = "A picture of the tree will show here, before anything is replaced.";
const FLAGS = " The flags that it names are the choices in this dialog.";

export class Opening {
  #columns = {};
  #timer = 0;
  #picture = new ViewHost(pictureView);
  #table = html("div");
  #outcome = html("div", { class: "cover-stack" }, html("p", { class: "cover-muted" }, PROMISE));

  /** @param {import("./python.js").Python} python @param {Record<string, any>} choices @param {string} problem */
  constructor(python, choices, problem) {
    const onchange = () => this.#read({});
    const upload = () => html("input", { type: "file", onchange });
    const detected = (label, known) => selection(label, [["", "Detect"], ...known], { onchange });
    const uploads = {
      main: Object.assign(upload(), { multiple: true }),
      nodes: upload(),
      demands: upload(),
    };
    const settings = {
      format: detected("Format", Object.entries(choices.formats)),
      header: selection(
        "Header",
        choices.headers.map((name) => [name]),
        { onchange },
      ),
      encoding: detected(
        "Encoding",
        choices.encodings.map((name) => [name]),
      ),
    };
    const placeholder = "Ash -> Birch: 4\nAsh -> Cedar: 7";
    const pasted = html("textarea", { rows: 5, placeholder, oninput: () => this.#readSoon() });
    Object.assign(this, { python, choices, problem, uploads, settings, pasted });
    const entry = html(
      "div",
      { class: "cover-stack" },
      field("Tables, workbooks, or graphs in a common format: one or several", uploads.main),
      field("Or paste it", pasted),
      html(
        "div",
        { class: "cover-fields" },
        ...Object.values(settings).map((box) => field(box.ariaLabel, box)),
      ),
      html(
        "details",
        {},
        html("summary", {}, "Tables of nodes and demands"),
        field("Node table", uploads.nodes),
        field("Demand table", uploads.demands),
      ),
      this.#table,
    );
    const display = html("div", { class: "cover-stack" }, this.#picture.element, this.#outcome);
    this.dialog = openDialog(
      "Open a file",
      () => this.#end(),
      html("div", { class: "cover-halves" }, entry, display),
    );
  }

  #end() {
    clearTimeout(this.#timer);
    this.python.cancel("look", "look_at_several");
    this.#picture.show();
  }

  #readSoon() {
    this.uploads.main.value = "";
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#read({}), TYPING_MS);
  }

  /** @param {Record<string, string>} columns those that were picked */
  async #read(columns) {
    this.#columns = columns;
    this.#outcome.inert = true;
    const choices = Object.fromEntries(
      Object.entries(this.settings).map(([name, box]) => [name, box.value]),
    );
    const files = await this.#files().catch(() => null);
    if (!this.dialog.open) return;
    this.python.cancel("look", "look_at_several");
    const mains = files?.filter(({ role }) => role.startsWith("main")) ?? [];
    if (!mains.length) {
      this.#show(
        files ? { caption: PROMISE } : { fault: "The file cannot be read. Choose it again." },
      );
      return;
    }
    if (!this.uploads.main.files.length) choices.encoding = "";
    if (mains.length > 1) {
      const given = { choices, problem: this.problem };
      this.#showSeveral((await this.python.call("look_at_several", given, "Reading", mains)).head);
      return;
    }
    const given = { choices, columns, problem: this.problem };
    const { head } = await this.python.call("look", given, "Reading", files);
    // Cover's own files leave nothing to decide.
    if (head.tree && !head.notes.length && this.uploads.main.files.length) this.#accept(head);
    else this.#show(head);
  }

  /** Of a file past the limit, just enough is read for it to be refused. */
  #files() {
    const text = this.pasted.value.trim() && new File([this.pasted.value], "Pasted text");
    const given = Object.entries(this.uploads).flatMap(([role, { files }]) =>
      [...files].map((file, at) => [role + (at || ""), file]),
    );
    if (!this.uploads.main.files.length) given.push(["main", text]);
    const read = async ([role, file]) => {
      const data = await file.slice(0, this.choices.mostBytes + 1).arrayBuffer();
      return { role, name: file.name, data };
    };
    return Promise.all(given.filter(([, file]) => file).map(read));
  }

  /** @param {Record<string, any>} head */
  #show(head) {
    const { fault, tree, size, notes, glimpse, caption, roles = {}, rows = [] } = head;
    this.#picture.show(glimpse);
    this.#outcome.inert = false;
    this.#outcome.replaceChildren(
      caption ? html("p", { class: "cover-muted" }, caption) : "",
      tree ? button("Use this graph", () => this.#accept(head), { class: "cover-primary" }) : "",
      message(tree && [`${size}.`, ...notes].join(" ")),
      message(fault && fault + (fault.includes("--") ? FLAGS : ""), true),
    );
    const pickers = Object.entries(roles).map((role) => this.#picker(...role));
    this.#table.replaceChildren(html("div", { class: "cover-fields" }, ...pickers), table(rows));
  }

  /** @param {Record<string, any>} head */
  #showSeveral({ fault, trees: [tree, ...others] = [], reports = [], label }) {
    this.#show({ fault });
    this.#outcome.append(
      tree ? button(label, () => this.#accept({ tree, others }), { class: "cover-primary" }) : "",
      ...reports.map((report) => message(...report)),
    );
  }

  /** @param {string} role @param {[string, string[]]} columns the usual one, and all */
  #picker(role, [usual, all]) {
    const title = this.choices.roles[role];
    const onchange = () => this.#read({ ...this.#columns, [role]: box.value });
    const box = selection(
      title,
      all.map((name) => [name]),
      { onchange },
    );
    box.value = this.#columns[role] ?? usual;
    return field(title, box);
  }

  /** @param {Record<string, any>} head */
  #accept(head) {
    this.dialog.close();
    workspace.accept(head);
  }
}

/** @param {Record<string, string>[]} rows */
function table(rows) {
  if (!rows.length) return "";
  const line = (tag, cells) => html("tr", {}, ...cells.map((cell) => html(tag, {}, cell)));
  const body = rows.slice(0, SHOWN_ROWS).map((row) => line("td", Object.values(row)));
  return html(
    "div",
    { class: "cover-glance", tabindex: 0 },
    html("table", {}, line("th", Object.keys(rows[0])), ...body),
  );
}
