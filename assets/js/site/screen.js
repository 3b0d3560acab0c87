// The site's one screen: the app's views, around which stand a toolbar and messages.

import { button, html } from "../common/dom.js";
import { workspace } from "../workspace/workspace.js";
import { Navigation } from "../workspace/navigation.js";
import { chooserView } from "../views/chooser.js";
import { editorView } from "../views/editor.js";
import { exhibitView } from "../views/exhibit.js";
import { lessonView } from "../views/lesson.js";
import { playerView } from "../views/player.js";
import { practiceView } from "../views/practice.js";
import { workspaceView } from "../views/view.js";
import { FormView, openDialog } from "./forms.js";
import { Preview } from "./preview.js";
import { Report } from "./report.js";
import { ViewHost } from "./view_host.js";
import { themeSwitch } from "./theme.js";
import { message } from "./widgets.js";

export class Screen {
  #player = new ViewHost(playerView, (name, value) => this.#hear(name, value));
  #editor = new ViewHost(editorView);
  #lesson = new ViewHost(lessonView);
  #exhibit = new ViewHost(exhibitView);
  #practice = new ViewHost(practiceView);
  #preview;
  #caption = html("p", { class: "cover-caption" });
  #messages = html("div", { class: "cover-host" });
  /** The generator's settings outlast its dialog. */
  #settings = {};

  /**
   * @param {Record<string, any>} site from cover/publishing/site.py @param {import("./python.js").Python} python
   * @param {() => void} retry asks for the page again
   */
  constructor(site, python, retry) {
    Object.assign(this, { site, python, retry });
    this.#preview = new Preview(site.editor);
    this.report = new Report(python, request, !site.python);
    const { generating, opening } = site.dialogs;
    const open = (dialog, kept) =>
      openDialog(dialog, python, () => ({ problem: this.#problem() }), kept);
    const generate = () => open(generating[this.#problem()], this.#settings);
    const chooser = new ViewHost(chooserView);
    this.toolbar = html(
      "div",
      { class: "cover-choosing" },
      chooser.element,
      site.python && button(generating[this.#problem()].title, generate),
      site.python && button(opening.title, () => open(opening)),
      this.#caption,
    );
    const stage = [
      this.#messages,
      this.#preview.element,
      this.report.element,
      ...[this.#player, this.#editor, this.#exhibit, this.#practice].map((host) => host.element),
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
    this.toolbar.hidden = !["Play", "Draw", "Relaxations"].includes(page);
    this.show({ head: {} });
  }

  /** @param {import("./answers.js").Answer} answer */
  show({ head, bulk }) {
    const { key } = workspace.subject;
    const stamp = head.reply?.stamp ?? { page: workspace.page, asked: key, shown: key };
    const isAlone = !this.site.python;
    const isDrawing = workspace.page === "Draw" && !isAlone;
    const answer =
      head.editor ?? (head.fault ? { edges: [], text: head.fault, isError: true } : null);
    this.#caption.textContent = head.caption ?? "";
    this.#messages.replaceChildren(
      message(
        (!isDrawing || head.isPythonDown) && head.fault,
        true,
        head.isPythonDown && button("Try again", this.retry),
      ),
      message(head.note),
      head.lack && !isAlone ? this.#remedy(head.lack) : message(head.lack?.text),
    );
    if (head.lesson || workspace.page !== "Learn") this.#lesson.show(head.lesson);
    this.#preview.hide();
    this.report.show(head.hasReport && workspace.page, head.parts);
    if (head.exhibit || !head.fault) this.#exhibit.show(head.exhibit);
    // After a fault, the task and its answer stay on screen.
    if (head.practice || workspace.page !== "Practice")
      this.#practice.show(head.practice && { ...head.practice, stamp });
    this.#editor.show(isDrawing && { ...this.site.editor, stamp, answer });
    this.#player.show(head.player && { ...head.player, stamp, isAlone }, bulk);
  }

  /** A player that is there already stays until the next one comes. */
  preview() {
    if (!this.#player.component?.data) this.#preview.show();
  }

  /** @returns {string} the key of the problem in the workspace */
  #problem() {
    const { problems } = this.site.catalogue;
    return (problems[workspace.work.document?.problem] ?? Object.values(problems)[0]).key;
  }

  /** @param {{text: string, isFault: boolean, form: Record<string, any>}} lack */
  #remedy({ text, isFault, form }) {
    const view = new FormView(form, this.python, () => ({ request: request() }));
    return message(text, isFault, view.element);
  }

  /** @param {"export" | "optimum"} name what the player asks for @param {any} value */
  async #hear(name, value) {
    if (!workspace.isAnswered) return; // This player is on its way out.
    if (name === "export") {
      const subject = { request: request(), moment: { ...value, address: location.href } };
      openDialog(this.site.dialogs.exporting, this.python, () => subject);
      return;
    }
    const { data, bulk } = this.#player.component;
    data.optimum = null; // An earlier try may have failed.
    const { head } = await this.python.call("optimum", { request: request() }, "Solving");
    const optimum = head.fault ? { sentence: head.fault, mayRetry: true } : head;
    this.#player.show({ ...data, optimum }, bulk);
  }
}

/** What Python needs to know of the workspace. */
export function request() {
  return { ...workspace.request(), page: workspace.page };
}
