// Shows the dialogs and forms of cover/backend/forms.py, and asks Python for their answers.

import { button, form, html } from "../common/dom.js";
import { FIELDS, message, OTHERS } from "./widgets.js";

/** @typedef {import("./python.js").Python} Python */
/** @typedef {import("./widgets.js").Widget} Widget */

const TYPING_MS = 350;
const UNREADABLE = "The file cannot be read. Choose it again.";

/**
 * @param {{title: string, forms: Record<string, any>[]}} description @param {Python} python
 * @param {() => object} subject @param {Record<string, any>} [kept]
 */
export function openDialog({ title, forms }, python, subject, kept) {
  const views = forms.map((each) => new FormView(each, python, subject, kept));
  const onclose = () => {
    for (const view of views) view.cancel();
    dialog.remove();
  };
  const dialog = html(
    "dialog",
    { class: "cover-dialog", "aria-label": title, closedby: "any", onclose },
    html("h2", {}, title),
    stack(...views.map((view) => view.element)),
    button("×", () => dialog.close(), { class: "cover-close", "aria-label": "Close" }),
  );
  document.querySelector(".cover-site").append(dialog);
  dialog.showModal();
}

export class FormView {
  /** @type {Map<HTMLElement, Widget>} */
  conditions = new Map();
  /** @type {Map<string, {element: HTMLElement, read: () => any, usual: any}>} */
  #fields = new Map();
  #addedFields = stack();
  #outcome = stack();
  #timer = 0;
  #askings = 0;

  /**
   * @param {Record<string, any>} description @param {Python} python
   * @param {() => object} subject what Python needs besides the values
   * @param {Record<string, any>} kept the values to start from, which a button's form keeps up to date
   */
  constructor(description, python, subject, kept = {}) {
    Object.assign(this, { description, python, subject, kept });
    const fields = this.build(description.fields);
    const oninput = ({ target }) => this.#hear(target);
    if (description.button) {
      const submit = html("button", { class: "cover-primary" }, description.button);
      const about = { class: "cover-form cover-stack", oninput };
      this.element = form(() => this.#ask(), about, ...fields, submit, this.#outcome);
    } else {
      const entry = fields.length > 0 && stack(...fields, this.#addedFields);
      this.element = html(
        "div",
        { class: "cover-form cover-halves", oninput },
        entry,
        this.#outcome,
      );
    }
    this.#applyConditions();
    if (!description.button) this.#ask();
  }

  /** @param {Widget[]} widgets @returns {import("../common/dom.js").Child[]} */
  build(widgets) {
    return widgets.map((widget) => {
      const { kind, name, default: usual } = widget;
      if (kind in OTHERS) return OTHERS[kind](widget, this);
      const [element, read] = FIELDS[kind](widget, this.kept[name] ?? usual);
      this.#fields.set(name, { element, read, usual });
      return element;
    });
  }

  cancel() {
    this.#askings++;
    clearTimeout(this.#timer);
    this.python.cancel(this.description.answer);
  }

  /** @param {HTMLElement} control that was changed */
  #hear(control) {
    this.#applyConditions();
    if (this.description.button) {
      Object.assign(this.kept, this.#values());
      return;
    }
    this.cancel();
    const isAdded = this.#addedFields.contains(control);
    this.#outcome.inert = true;
    this.#addedFields.inert = !isAdded;
    this.#timer = setTimeout(() => this.#ask(isAdded), control.type === "textarea" ? TYPING_MS : 0);
  }

  #applyConditions() {
    for (const [element, { field, values }] of this.conditions)
      element.hidden = !values.includes(this.#values()[field] ?? null);
  }

  #values() {
    const counts = ({ element, read, usual }) =>
      this.element.contains(element) &&
      !element.closest("[hidden], [inert]") &&
      !(this.#addedFields.contains(element) && read() === usual);
    const fields = [...this.#fields].filter(([, field]) => counts(field));
    return Object.fromEntries(fields.map(([name, { read }]) => [name, read()]));
  }

  /** @param {boolean} keepsFields those that the last response added */
  async #ask(keepsFields = false) {
    const { answer, activity } = this.description;
    const [values, asking] = [this.#values(), ++this.#askings];
    const files = await takeFiles(values).catch(() => null);
    if (asking !== this.#askings) return;
    const { head, bulk } = files
      ? await this.python.call(answer, { ...this.subject(), values }, activity, files)
      : { head: { fault: UNREADABLE } };
    this.bulk = bulk;
    if (!keepsFields) this.#addedFields.replaceChildren(...this.build(head.fields ?? []));
    this.#outcome.replaceChildren(...this.build(head.outcome ?? []), message(head.fault, true));
    this.#addedFields.inert = this.#outcome.inert = false;
  }
}

/** @param {import("../common/dom.js").Child[]} children */
function stack(...children) {
  return html("div", { class: "cover-stack" }, ...children);
}

/** Files cannot go as JSON, so they leave the values. @param {Record<string, any>} values */
function takeFiles(values) {
  const uploads = Object.entries(values).filter(([, value]) => value[0] instanceof File);
  const read = async (field, file) => ({ field, name: file.name, data: await file.arrayBuffer() });
  return Promise.all(
    uploads.flatMap(([field, files]) => files.splice(0).map((file) => read(field, file))),
  );
}
