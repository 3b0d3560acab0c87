// Shows the pages of cover/backend/reports. Python describes one anew whenever a field changes.

import { button, html } from "../common/dom.js";
import { addresses, load } from "../views/libraries.js";
import { download } from "../workspace/download.js";
import { scriptFault } from "./fetching.js";
import { keepFrom } from "./offline.js";
import { ViewHost } from "./view_host.js";
import { FIELDS, message, OTHERS } from "./widgets.js";

/** @typedef {import("./widgets.js").Widget} Widget */

const TYPING_MS = 600;

export class Report {
  element = html("div", { class: "cover-host cover-report cover-stack" });
  /** For each page, the fields that were changed. They outlast a visit to another. */
  #changed = {};
  /** One that is described as before stays, with its caret. @type {Map<string, {look: string, element: HTMLElement, read: () => any}>} */
  #fields = new Map();
  #timer = 0;

  /** @param {import("./python.js").Python} python @param {() => object} request @param {boolean} isAlone whether the site lacks Python */
  constructor(python, request, isAlone) {
    Object.assign(this, { python, request, isAlone });
  }

  /** @param {string | false | undefined} page whose report is asked for @param {Widget[]} [parts] to show instead */
  show(page, parts) {
    if (!page || page !== this.page) this.#fill(() => this.build(parts ?? []));
    this.page = page;
    clearTimeout(this.#timer);
    this.python.cancel("report", "offered");
    if (page) this.#ask();
  }

  /** @param {Widget[]} widgets @returns {import("../common/dom.js").Child[]} */
  build(widgets) {
    return widgets.map((widget) =>
      widget.kind in FIELDS
        ? this.#field(widget)
        : { ...OTHERS, ...PARTS }[widget.kind](widget, this),
    );
  }

  /** @param {string} name @param {any} value @param {number} delay */
  set(name, value, delay = 0) {
    this.#changed[this.page] = { ...this.#changed[this.page], [name]: value };
    this.python.cancel("report");
    this.element.ariaBusy = "true";
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#ask(), delay);
  }

  /** @param {string} name a method of cover/publishing/calls.py @param {string} activity @param {object} [more] arguments */
  call(name, activity, more) {
    const given = { request: this.request(), values: this.#changed[this.page] ?? {}, ...more };
    return this.python.call(name, given, activity);
  }

  async #ask() {
    this.element.ariaBusy = "true";
    const { head } = await this.call("report", "Solving");
    this.#fill(() => (head.fault ? this.#failure(head.fault) : this.build(head.parts)));
  }

  /** The fields stay, so that a smaller task can be chosen. @param {string} fault */
  #failure(fault) {
    const fields = [...this.#fields.values()].map(({ element }) => element);
    return [
      message(
        fault,
        true,
        button("Try again", () => this.#ask()),
      ),
      html("div", { class: "cover-fields" }, ...fields.filter((field) => field.isConnected)),
    ];
  }

  /** @param {() => import("../common/dom.js").Child[]} make */
  #fill(make) {
    const focused = this.element.contains(document.activeElement) && document.activeElement;
    const [old, top] = [[...this.element.querySelectorAll(".js-plotly-plot")], scrollY];
    this.element.replaceChildren(...make().filter(Boolean));
    for (const plot of old) window.Plotly.purge(plot);
    this.element.ariaBusy = null;
    const tab = focused?.role === "tab" && this.element.querySelector("[aria-selected=true]");
    if (focused) (tab || focused).focus({ preventScroll: true });
    if (scrollY !== top) scrollTo({ top });
  }

  /** @param {Widget} widget */
  #field(widget) {
    const { name, kind, default: value } = widget;
    const look = JSON.stringify({ ...widget, default: null });
    const kept = this.#fields.get(name);
    if (kept?.look === look && kept.read() === value) return kept.element;
    const [element, read] = FIELDS[kind](widget, value);
    element.addEventListener("input", () =>
      this.set(name, read(), kind === "Text" ? TYPING_MS : 0),
    );
    this.#fields.set(name, { look, element, read });
    return element;
  }
}

/** @type {Record<string, (widget: Widget, report: Report) => import("../common/dom.js").Child>} */
const PARTS = {
  SideBySide({ columns, widths }, report) {
    const column = (parts, at) =>
      html(
        "div",
        { class: "cover-stack", style: `flex-grow: ${widths[at] ?? 1}` },
        ...report.build(parts),
      );
    return html("div", { class: "cover-columns" }, ...columns.map(column));
  },
  Tabs({ name, titles, default: open, parts }, report) {
    const tab = (title) =>
      button(title, () => report.set(name, title), {
        role: "tab",
        "aria-selected": String(title === open),
      });
    return html(
      "div",
      { class: "cover-stack" },
      html("div", { class: "cover-tabs", role: "tablist" }, ...titles.map(tab)),
      html(
        "div",
        { class: "cover-stack", role: "tabpanel", "aria-label": open },
        ...report.build(parts),
      ),
    );
  },
  Chart({ figure }) {
    const host = new ViewHost(chartView);
    host.element.classList.add("cover-report-chart");
    host.element.style.height = `${figure.layout.height}px`;
    host.show(figure);
    return host.element;
  },
  Metrics({ values }) {
    const metric = ([name, number]) =>
      html("p", { class: "cover-metric" }, name, html("strong", {}, number));
    return html("div", { class: "cover-columns" }, ...values.map(metric));
  },
  Formula: ({ title, tex }) =>
    html("div", { class: "cover-titled-formula" }, html("h3", {}, title), typeset(tex, true)),
  Prose: ({ text }) =>
    html("p", {}, ...text.split("$").map((piece, at) => (at % 2 ? typeset(piece, false) : piece))),
  Offer({ label, name }, report) {
    const save = async () => {
      const { head, bulk } = await report.call("offered", "Writing", { name });
      if (head.fault) offer.after(message(head.fault, true));
      else download(new Blob([bulk], { type: "text/plain" }), name);
    };
    const offer = button(label, save);
    return !report.isAlone && offer;
  },
};

/** @param {Record<string, any>} component @returns {import("../views/view.js").View} */
function chartView({ parentElement: holder }) {
  const plot = html("div");
  holder.append(plot);
  async function update({ data: { data, layout } }) {
    if (!(await library("plotly", holder)) || !holder.isConnected) return;
    const colour = (name) => getComputedStyle(holder).getPropertyValue(`--cover-${name}`);
    const axis = {
      ticklabelstandoff: 5,
      gridcolor: colour("track"),
      zerolinecolor: colour("track"),
      automargin: true,
    };
    const themed = {
      ...{
        ...layout,
        xaxis: { ...axis, ...layout.xaxis },
        yaxis: { ...axis, ...layout.yaxis, title: { standoff: 12, ...layout.yaxis.title } },
      },
      ...{ paper_bgcolor: colour("paper"), plot_bgcolor: colour("paper") },
      font: { ...layout.font, color: colour("ink"), family: getComputedStyle(holder).fontFamily },
    };
    window.Plotly.react(plot, data, themed, { displayModeBar: false, responsive: true });
  }
  return { update, destroy() {} };
}

/** As MathML, which needs no fonts or styles of its own. @param {string} tex @param {boolean} displayMode */
function typeset(tex, displayMode) {
  const holder = html(displayMode ? "div" : "span");
  library("katex", holder).then(
    (isThere) => isThere && window.katex.render(tex, holder, { displayMode, output: "mathml" }),
  );
  return holder;
}

/** @param {"plotly" | "katex"} name @param {HTMLElement} place where its absence is told @returns {Promise<boolean>} */
async function library(name, place) {
  const address = new URL(addresses[name], location.href).href;
  try {
    await load(name);
  } catch {
    place.replaceChildren(
      place.matches("span") ? "…" : message((await scriptFault(address)).message, true),
    );
    return false;
  }
  keepFrom(location.href, address);
  return true;
}
