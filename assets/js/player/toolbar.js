// The choice of mode, and the camera's buttons.

import { button, html } from "../common/dom.js";
import { iconButton } from "../common/icons.js";

const MODES = { watch: "Watch", predict: "Predict", beat: "Beat the algorithm" };
const EASILY_SEEN = 15;
export const ZOOM = 1.4;

export class Toolbar {
  /** @param {import("./player.js").Player} player */
  constructor(player) {
    const { stage } = player;
    this.modes = Object.entries(MODES).map(([mode, text]) =>
      button(text, () => player.setMode(mode), { "data-mode": mode }),
    );
    const follow = iconButton("follow", "Follow the action", "", () => {
      stage.isFollowing = !stage.isFollowing;
      follow.ariaPressed = String(stage.isFollowing);
      stage.highlight("focus", stage.focus);
    });
    follow.ariaPressed = "false";
    this.element = html(
      "div",
      { class: "cover-toolbar" },
      html("div", { class: "cover-modes", role: "group", "aria-label": "Mode" }, ...this.modes),
      html(
        "div",
        { class: "cover-row" },
        player.board.nodes.length > EASILY_SEEN && follow,
        iconButton("zoomOut", "Zoom out", "X", () => stage.camera.zoom(1 / ZOOM)),
        iconButton("zoomIn", "Zoom in", "Z", () => stage.camera.zoom(ZOOM)),
        iconButton("fit", "Fit to view", "0", () => stage.camera.fit()),
      ),
    );
  }

  /** @param {string} mode */
  show(mode) {
    for (const choice of this.modes) choice.ariaPressed = String(choice.dataset.mode === mode);
  }
}
