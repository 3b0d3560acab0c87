// An element for each widget of cover/backend/widgets.py and forms.py.

import { button, html, svgImage } from "../common/dom.js";
import { pictureView } from "../views/picture.js";
import { typesetView } from "../views/typeset.js";
import { download } from "../workspace/download.js";
import { workspace } from "../workspace/workspace.js";
import { painted } from "./painting.js";
import { ViewHost } from "./view_host.js";

/** @typedef {import("../common/dom.js").Child} Child */
/** @typedef {Record<string, any>} Widget */

const SHOWN_ROWS = 4;
const LARGEST_TYPED = 10 ** 6;
const NOT_PAINTED =
  "The browser could not paint the PNG, which needs blob: images to be allowed. Take the SVG.";
const PREVIEW = { class: "cover-preview", "data-testid": "preview" };
const STYLES = {
  heading: (text) => html("h3", {}, text),
  caption: (text) => html("p", { class: "cover-muted" }, text),
  text: (text) => html("p", {}, text),
  note: (text) => message(text),
  fault: (text) => message(text, true),
  link: linkRow,
  file: (text) => html("pre", PREVIEW, text),
  svg: (text) => svgImage(text, { ...PREVIEW, alt: "Preview" }),
};

/**
 * Each gives its element, and a way to read its value.
 * @type {Record<string, (widget: Widget, start: any) => [HTMLElement, () => any]>}
 */
export const FIELDS = {
  Choice({ label, options }, start) {
    const option = ([value, title]) => html("option", { value, selected: value === start }, title);
    const box = html("select", { "aria-label": label }, ...options.map(option));
    return [labelled(label, box), () => box.value];
  },
  Number({ label, least, most }, start) {
    const box = wholeNumber(label, start, least, most);
    return [labelled(label, box), () => box.valueAsNumber];
  },
  Span({ label }, start) {
    const [low, high] = ["from", "to"].map((end, at) =>
      wholeNumber(`${label} ${end}`, start[at], 0, LARGEST_TYPED),
    );
    const both = html("span", {}, low, " to ", high);
    return [labelled(label, both), () => [low.valueAsNumber, high.valueAsNumber]];
  },
  Flag({ label }, start) {
    const box = html("input", { type: "checkbox", checked: start });
    return [html("label", { class: "cover-check" }, box, label), () => box.checked];
  },
  Text({ label, placeholder, instead_of: upload }, start) {
    const oninput = () => {
      if (upload) box.closest(".cover-form").querySelector(`[name="${upload}"]`).value = "";
    };
    const box = html("textarea", { rows: 5, placeholder, oninput }, start);
    return [labelled(label, box), () => box.value];
  },
  Upload({ name, label, is_multiple: multiple, most_bytes: most }) {
    const box = html("input", { type: "file", name, multiple });
    // Of a file past the limit, just enough is read for it to be refused.
    const start = (file) => new File([file.slice(0, most + 1)], file.name);
    return [labelled(label, box), () => [...box.files].map(start)];
  },
};

/** @type {Record<string, (widget: Widget, form: import("./forms.js").FormView) => Child>} */
export const OTHERS = {
  StyledText: ({ style, text }) => STYLES[style](text),
  Picture: (data) => hosted(pictureView, data),
  Typeset: (data) => hosted(typesetView, data),
  Table({ columns, rows, is_whole: isWhole }) {
    const line = (tag, cells) => html("tr", {}, ...cells.map((cell) => html(tag, {}, cell)));
    const body = rows.slice(0, isWhole ? undefined : SHOWN_ROWS).map((row) => line("td", row));
    const table = html("table", {}, line("th", columns), ...body);
    return html("div", { class: "cover-glance", tabindex: 0 }, table);
  },
  Download({ label, name, media_type: type, zoom }, { bulk }) {
    const save = async () => {
      const file = zoom ? await painted(bulk, zoom).catch(() => null) : new Blob([bulk], { type });
      if (file) download(file, name);
      else offer.replaceWith(message(NOT_PAINTED, true));
    };
    const offer = button(label, save, { class: "cover-primary" });
    return offer;
  },
  Delivery({ label, graphs: [tree, ...others], is_edit: isEdit, page }, form) {
    const deliver = () => {
      form.element.closest("dialog")?.close();
      workspace.accept({ tree, others, isEdit, page });
    };
    if (!label) deliver();
    return label && button(label, deliver, { class: !page && "cover-primary" });
  },
  Row: ({ parts }, form) => html("div", { class: "cover-fields" }, ...form.build(parts)),
  Folded: ({ label, parts }, form) =>
    html("details", {}, html("summary", {}, label), ...form.build(parts)),
  When(condition, form) {
    const element = html("div", {}, ...form.build(condition.parts));
    form.conditions.set(element, condition);
    return element;
  },
};

/** @param {string | undefined} text @param {boolean} isFault @param {Child[]} controls */
export function message(text, isFault = false, ...controls) {
  if (!text) return "";
  const about = { class: `cover-message${isFault ? " is-fault" : ""}`, "data-testid": "message" };
  return html(
    "div",
    { ...about, role: isFault ? "alert" : "status" },
    html("p", {}, text),
    ...controls,
  );
}

/** @param {typeof pictureView} makeView @param {Widget} data */
function hosted(makeView, data) {
  const host = new ViewHost(makeView);
  host.show(data);
  return host.element;
}

/** @param {string} address */
function linkRow(address) {
  const box = html("input", { type: "text", readonly: "", "aria-label": "Link", value: address });
  const copy = button("Copy", async () => {
    box.select();
    // A frame, or a page without HTTPS, may have no clipboard. The older command often works there.
    const isCopied = await navigator.clipboard?.writeText(address).then(
      () => true,
      () => false,
    );
    copy.textContent = isCopied || document.execCommand("copy") ? "Copied" : "Press Ctrl+C or ⌘C";
  });
  return html("div", { class: "cover-link" }, box, copy);
}

/** @param {string} label @param {Child} control */
function labelled(label, control) {
  return html("label", { class: "cover-labelled" }, html("span", {}, label), control);
}

/** @param {string} label @param {number} value @param {number} min @param {number} max */
function wholeNumber(label, value, min, max) {
  return html("input", { type: "number", required: "", "aria-label": label, value, min, max });
}
