// @ts-check
// The task "Write the dual".

import { html } from "../../common/dom.js";

export class DualView {
  /** @param {any} posed @param {(answer: string) => void} onAnswer */
  constructor({ placeholder }, onAnswer) {
    const about = { "aria-label": "Your dual", placeholder, rows: 8 };
    this.box = /** @type {HTMLTextAreaElement} */ (html("textarea", about));
    this.box.addEventListener("input", () => onAnswer(this.box.value));
    this.message = html("p", { role: "status" });
    this.element = html("div", {}, this.box, this.message);
  }

  /** @param {import("../written_answer.js").Shown} shown */
  show({ answer, response }) {
    if (this.box.value !== answer) this.box.value = answer;
    if (response) this.message.textContent = response.message;
  }

  point() {}

  destroy() {}
}
