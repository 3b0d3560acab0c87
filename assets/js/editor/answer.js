// Under the canvas: what the server makes of the drawing, and the way to the player.

import { button, html } from "../common/dom.js";
import { workspace } from "../workspace/workspace.js";
import { saveToFile } from "../workspace/download.js";

export class Answer {
  /** The solution's edges and nodes, each as JSON. They stay for a moment after an edit, so as not to flicker. */
  chosen = new Set();
  /** @type {(string | number)[][]} */
  edges = [];
  #wantsToPlay = false;

  /** @param {boolean} offersFile a challenge has its own way to save one */
  constructor(offersFile) {
    this.words = html("p", { role: "status", "data-testid": "solution" });
    this.element = html(
      "div",
      { class: "cover-footer" },
      this.words,
      offersFile &&
        button(
          "Save to a file",
          () => workspace.work.document && saveToFile(workspace.work.document),
        ),
      button("Play this run", () => this.#play(), { class: "cover-primary" }),
    );
  }

  /** @param {{edges: (string | number)[][], nodes?: (string | number)[], text: string, isError: boolean} | null} answer if it is up to date */
  show(answer) {
    const { work, isWaiting } = workspace;
    if (answer || isWaiting) {
      this.edges = answer?.edges ?? [];
      this.chosen = new Set(
        [...this.edges, ...(answer?.nodes ?? [])].map((part) => JSON.stringify(part)),
      );
    }
    const pending = isWaiting
      ? "Not solved yet: the server does not answer. Your edits are kept."
      : "Solving…";
    const text = answer?.text ?? pending;
    if (this.words.textContent !== text) this.words.textContent = text;
    this.words.className = answer ? (answer.isError ? "cover-wrong" : "") : "cover-muted";
    if (!this.#wantsToPlay || (work.isSubmitted && !workspace.isAnswered)) return;
    this.#wantsToPlay = false;
    if (work.typed === null) queueMicrotask(() => workspace.go("Play"));
  }

  /** Text that has been typed is read first. If it has a fault, that stays on screen. */
  #play() {
    this.#wantsToPlay = true;
    workspace.change(() => workspace.work.submit());
  }
}
