// The choice of mode, the small map, and the camera's buttons.

import { button, html } from "../common/dom.js";
import { iconButton } from "../common/icons.js";
import { demandFinder } from "./finder.js";

// A small screen shows only the first part of each name.
const MODES = { watch: ["Watch"], predict: ["Predict"], beat: ["Beat", " the algorithm"] };
export const ZOOM = 1.4;

export class Toolbar {
  /** @param {import("./player.js").Player} player */
  constructor(player) {
    const { stage, root } = player;
    this.modes = Object.entries(MODES).map(([mode, [name, rest = ""]]) => {
      const about = { "data-mode": mode, "aria-label": name + rest };
      const choice = button(name, () => player.setMode(mode), about);
      choice.append(html("span", { class: "cover-wide" }, rest));
      return choice;
    });
    const giveBack = () => {
      root.focus({ preventScroll: true }); // The button is about to go, and the keys should not.
      stage.follow();
    };
    this.follow = button("Follow the action", giveBack, {
      class: "cover-follow cover-primary",
      title: "Follow the action (0)",
      hidden: "",
    });
    const toggle = () => {
      this.details.ariaExpanded = String(root.classList.toggle("has-details"));
    };
    this.details = button("Details", toggle, { class: "cover-details", "aria-expanded": "false" });
    this.element = html(
      "div",
      { class: "cover-toolbar" },
      html("div", { class: "cover-modes", role: "group", "aria-label": "Mode" }, ...this.modes),
      stage.map.element,
      demandFinder(player),
      player.whatIf?.button,
      html(
        "div",
        { class: "cover-zoom" },
        iconButton("zoomOut", "Zoom out", "X", () => stage.camera.zoom(1 / ZOOM)),
        iconButton("zoomIn", "Zoom in", "Z", () => stage.camera.zoom(ZOOM)),
        iconButton("fit", "Fit to view", "W", () => stage.showWhole()),
      ),
      this.details,
      this.follow,
    );
  }

  /** @param {string} mode */
  show(mode) {
    for (const choice of this.modes) choice.ariaPressed = String(choice.dataset.mode === mode);
  }

  /** @param {boolean} isTakenOver */
  offerFollowing(isTakenOver) {
    if (this.follow.hidden === isTakenOver) this.follow.hidden = !isTakenOver;
  }
}
