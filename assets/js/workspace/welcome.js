// What a newcomer should know first. It stays above the examples until it is dismissed.

import { button, html } from "../common/dom.js";
import { isEmbedded } from "../common/hosting.js";
import { recall, remember } from "../common/storage.js";
import { workspace } from "./workspace.js";

const DISMISSED = "cover-welcomed";
const PAPER = "Covering problems in edge- and node-weighted graphs";

export class Welcome {
  // A frame is part of someone's own page, which does the introducing.
  #isOver = isEmbedded || Boolean(recall("localStorage", DISMISSED));

  constructor() {
    const leave = (action) => () => {
      this.#isOver = true;
      remember("localStorage", DISMISSED, true);
      action();
    };
    const words = html(
      "span",
      {},
      html("b", {}, "Watch a primal-dual algorithm work"),
      html(
        "span",
        { class: "cover-roomy" },
        ": the textbook's vertex cover, set cover, Steiner forest and facility location, and two problems from ",
        html("cite", { title: PAPER }, "Takuro Fukunaga's paper"),
        ".",
      ),
      html("span", { class: "cover-cramped" }, ", from the textbook or Fukunaga's paper."),
    );
    this.element = html(
      "p",
      { class: "cover-welcome", "data-testid": "welcome", hidden: "" },
      words,
      button(
        "Start with Learn",
        leave(() => workspace.go("Learn")),
        { class: "cover-primary" },
      ),
      button(
        "✕",
        leave(() => this.show()),
        { "aria-label": "Dismiss the welcome", title: "Dismiss" },
      ),
    );
  }

  show() {
    const { page, work } = workspace;
    this.element.hidden =
      this.#isOver || page !== "Play" || Boolean(work.version || (work.payload && !work.example));
  }
}
