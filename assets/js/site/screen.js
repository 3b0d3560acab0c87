// The site's one screen: the app's views, around which stand a toolbar and messages.

import { button, form, html } from "../common/dom.js";
import { workspace } from "../workspace/workspace.js";
import { Navigation } from "../workspace/navigation.js";
import { chooserView } from "../views/chooser.js";
import { editorView } from "../views/editor.js";
import { exhibitView } from "../views/exhibit.js";
import { lessonView } from "../views/lesson.js";
import { playerView } from "../views/player.js";
import { workspaceView } from "../views/view.js";
import { Exporting } from "./exporting.js";
import { message, wholeNumber } from "./forms.js";
import { Generating } from "./generating.js";
import { Opening } from "./opening.js";
import { ViewHost } from "./view_host.js";
import { themeSwitch } from "./theme.js";

export class Screen {
  #player = new ViewHost(playerView, (name, value) => this.#hear(name, value));
  #editor = new ViewHost(editorView);
  #lesson = new ViewHost(lessonView);
  #exhibit = new ViewHost(exhibitView);
  #caption = html("p", { class: "cover-caption" });
  #messages = html("div", { class: "cover-host" });

  /** @param {Record<string, any>} site from cover/publishing/site.py @param {import("./python.js").Python} python */
  constructor(site, python) {
    Object.assign(this, { site, python });
    const generating = new Generating(python, site.dialogs);
    const chooser = new ViewHost(chooserView);
    this.toolbar = html(
      "div",
      { class: "cover-choosing" },
      chooser.element,
      site.python && button("Generate", () => generating.open(this.#problem())),
      site.python &&
        button("Open a file", () => new Opening(python, site.dialogs, this.#problem().key)),
      this.#caption,
    );
    const stage = [
      this.#messages,
      ...[this.#player, this.#editor, this.#exhibit].map((host) => host.element),
    ];
    this.main = html(
      "main",
      {},
      this.#lesson.element,
      html("div", { class: "cover-stack" }, ...stage),
    );
    const navigation = new Navigation(themeSwitch());
    const frame = new ViewHost((component) =>
      workspaceView(component, this.element, () => navigation.show()),
    );
    this.element = html(
      "div",
      { class: "cover cover-site" },
      navigation.element,
      this.toolbar,
      this.main,
    );
    this.element.classList.toggle("has-no-editor", !site.python);
    document.body.append(frame.element);
    frame.show(site.catalogue);
    chooser.show(site.catalogue);
  }

  /** What a page has before its answer comes. @param {string} page */
  turnTo(page) {
    document.title = `${page} · Cover`;
    this.main.dataset.page = page;
    this.toolbar.hidden = !["Play", "Draw"].includes(page);
    this.show({ head: {} });
  }

  /** @param {import("./answers.js").Answer} answer */
  show({ head, bulk }) {
    const { key } = workspace.subject;
    const stamp = head.reply?.stamp ?? { page: workspace.page, asked: key, shown: key };
    this.hasReply = Boolean(head.reply);
    const isAlone = !this.site.python;
    const isDrawing = workspace.page === "Draw" && !isAlone;
    const answer =
      head.editor ?? (head.fault ? { edges: [], text: head.fault, isError: true } : null);
    this.#caption.textContent = head.caption ?? "";
    this.#messages.replaceChildren(
      message(!isDrawing && head.fault, true),
      message(head.note),
      head.lack && !isAlone ? this.#remedy(head.lack) : message(head.lack?.text),
    );
    if (head.lesson || workspace.page !== "Learn") this.#lesson.show(head.lesson);
    this.#exhibit.show(head.exhibit);
    this.#editor.show(isDrawing && { ...this.site.editor, stamp, answer });
    this.#player.show(head.player && { ...head.player, stamp, isAlone }, bulk);
  }

  /** @returns {Record<string, any>} the record of the problem in the workspace */
  #problem() {
    const { problems } = this.site.catalogue;
    return problems[workspace.work.document?.problem] ?? Object.values(problems)[0];
  }

  /** @param {{text: string, remedy: string, demands: number}} lack */
  #remedy({ text, remedy, demands }) {
    const count = demands && wholeNumber("Demands", demands, 1, 10_000);
    const mend = async () => {
      const given = { request: request(), demands: demands && count.valueAsNumber };
      const { head } = await this.python.call("mend", given, "Working");
      if (head.tree) workspace.accept(head);
      else this.#messages.replaceChildren(message(head.fault, true));
    };
    return message(
      text,
      !demands,
      form(mend, {}, count, html("button", { class: "cover-primary" }, remedy)),
    );
  }

  /** @param {"export" | "optimum"} name what the player asks for @param {any} value */
  async #hear(name, value) {
    if (!workspace.isAnswered) return; // This player is on its way out.
    if (name === "export") {
      new Exporting(this.python, this.site.dialogs, { request: request(), moment: value });
      return;
    }
    const { head } = await this.python.call("optimum", { request: request() }, "Solving");
    const { data, bulk } = this.#player.component;
    const optimum = head.fault ? { sentence: head.fault, items: null } : head;
    this.#player.show({ ...data, optimum }, bulk);
  }
}

/** What Python needs to know of the workspace. */
export function request() {
  return { ...workspace.request(), page: workspace.page };
}
