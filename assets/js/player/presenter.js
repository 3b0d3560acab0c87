// Full screen, with what a room needs. It fills the window where full screen is refused.

import { button } from "../common/dom.js";

export class Presenter {
  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    this.exit = button("Leave (Esc)", () => this.leave(), { class: "cover-exit" });
    root.addEventListener("fullscreenchange", () => {
      if (!document.fullscreenElement) this.leave();
    });
  }

  get isOn() {
    return this.root.classList.contains("is-presenting");
  }

  toggle() {
    if (this.isOn) {
      this.leave();
      return;
    }
    this.root.classList.add("is-presenting");
    this.root.focus();
    this.root.requestFullscreen?.().catch(() => {});
  }

  leave() {
    if (!this.isOn) return;
    this.root.classList.remove("is-presenting", "is-blank");
    this.root.focus();
    if (document.fullscreenElement) document.exitFullscreen();
  }

  blank() {
    if (this.isOn) this.root.classList.toggle("is-blank");
  }
}
