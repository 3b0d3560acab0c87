import { isTyping } from "../common/dom.js";
import { ZOOM } from "./toolbar.js";

/** @param {import("./player.js").Player} player */
export function bindKeys(player) {
  const { root, controls, presenter, stage } = player;
  const pan = (dx, dy) => () => {
    const { x, y, scale } = stage.camera.view;
    stage.camera.takeOver({ x: x + (80 * dx) / scale, y: y + (80 * dy) / scale, scale });
  };
  const stepping = {
    // Clickers send Page Up and Page Down, or any pair of arrows.
    ...Object.fromEntries(
      ["ArrowRight", "ArrowDown", "PageDown"].map((key) => [
        key,
        () => player.forward(key === "PageDown"),
      ]),
    ),
    ...Object.fromEntries(
      ["ArrowLeft", "ArrowUp", "PageUp"].map((key) => [key, () => player.back()]),
    ),
    Home: () => player.jump(0),
    End: () => player.jump(player.last),
    " ": () => player.togglePlay(),
    "[": () => controls.skipPhase(-1),
    "]": () => controls.skipPhase(1),
    "+": () => controls.changeSpeed(1),
    "=": () => controls.changeSpeed(1),
    "-": () => controls.changeSpeed(-1),
    f: () => presenter.toggle(),
    b: () => presenter.blank(),
    ".": () => presenter.blank(),
  };
  const looking = {
    z: () => stage.camera.zoom(ZOOM),
    x: () => stage.camera.zoom(1 / ZOOM),
    0: () => stage.follow(),
    w: () => stage.showWhole(),
    Escape: () => presenter.leave(),
  };
  const panning = {
    ArrowLeft: pan(-1, 0),
    ArrowRight: pan(1, 0),
    ArrowUp: pan(0, -1),
    ArrowDown: pan(0, 1),
  };

  root.addEventListener("keydown", (event) => {
    event.stopPropagation(); // Streamlit has single-letter shortcuts of its own.
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    if (key === "Escape") player.glossary.hide();
    // A clicker's start button sends F5, which would reload the page.
    if (key === "F5" && presenter.isOn) event.preventDefault();
    if (isForControl(event) || event.ctrlKey !== event.altKey || event.metaKey) return;
    const action =
      (event.shiftKey && panning[key]) || looking[key] || (player.mode !== "beat" && stepping[key]);
    if (!action) return;
    event.preventDefault();
    action();
  });
  root.addEventListener("keyup", (event) => event.stopPropagation());
}

/** @param {KeyboardEvent} event */
function isForControl(event) {
  // An empty answer box has no use for the arrows, and a clicker may send nothing else.
  if (isTyping(event)) return !(event.target.value ? /^Page/ : /^(Page|Arrow)/).test(event.key);
  if (event.key === " ") return event.target.matches("button, select, [type=checkbox]");
  return /^Arrow(Up|Down)$/.test(event.key) && event.target.matches("select, ul, aside");
}
