import { isTyping } from "../common/dom.js";
import { isCommand, keyOf } from "../common/keyboard.js";
import { ZOOM } from "./toolbar.js";

const CLICKER_KEYS = /^(Arrow(Left|Right|Up|Down)|Page(Up|Down))$/;
const OTHER_PAGE_KEYS = /^(Home|End|f|\[|\])$/;
// Where the arrows have a use of their own, whichever way one came there.
const OWN_KEYS =
  "textarea, input:not([type=checkbox]), [contenteditable], [role=slider], [role=menu], dialog, [role=dialog], [popover], [data-testid=stPopoverBody]";

// A list that was reached by keyboard keeps ↑ and ↓ for choosing. After a click they step.
const lastMove = { isByPointer: false };
addEventListener("pointerdown", () => Object.assign(lastMove, { isByPointer: true }), true);
addEventListener(
  "keydown",
  ({ key }) => key === "Tab" && Object.assign(lastMove, { isByPointer: false }),
  true,
);

/**
 * Hear the keys that are meant for a player while the focus is elsewhere on its page.
 * @param {Element} holder @param {(key: string) => boolean} hear says whether it took the key
 * @returns {() => void} which ends it
 */
export function hearPageKeys(holder, hear) {
  const listener = (event) => {
    const [{ target, shiftKey }, key] = [event, keyOf(event)];
    if (holder.contains(target) || target.closest(OWN_KEYS) || isCommand(event)) return;
    if (document.querySelector("dialog[open], [role=dialog]")) return;
    const isClicker = CLICKER_KEYS.test(key) && !shiftKey && !isForControl(event);
    const isPlay = key === " " && (lastMove.isByPointer || target === document.body);
    if (!isClicker && !isPlay && (!OTHER_PAGE_KEYS.test(key) || isChoosing(target))) return;
    if (!hear(key)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener("keydown", listener, true);
  return () => removeEventListener("keydown", listener, true);
}

/** @param {Element} target */
function isChoosing(target) {
  return target.matches("select") && !lastMove.isByPointer;
}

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
    const key = keyOf(event);
    if (key === "Escape") player.glossary.hide();
    // A clicker's start button sends F5, which would reload the page.
    if (key === "F5" && presenter.isOn) event.preventDefault();
    if (isForControl(event) || isCommand(event)) return;
    if (player.host.onLeave && isWayOut(player, key) && !event.repeat && !event.shiftKey) {
      event.preventDefault();
      player.host.onLeave();
      return;
    }
    const action =
      (event.shiftKey && panning[key]) || looking[key] || (player.mode !== "beat" && stepping[key]);
    if (!action) return;
    event.preventDefault();
    action();
  });
  root.addEventListener("keyup", (event) => event.stopPropagation());
}

/** Esc, or a step past either end. @param {import("./player.js").Player} player @param {string} key */
function isWayOut({ presenter, quiz, mode, step, last }, key) {
  if (presenter.isOn) return false;
  if (!CLICKER_KEYS.test(key)) return key === "Escape";
  const end = /Right|Down/.test(key) ? last : 0;
  return mode === "beat" || (step === end && quiz.element.hidden);
}

/** @param {KeyboardEvent} event */
function isForControl(event) {
  // An empty answer box has no use for the arrows, and a clicker may send nothing else.
  if (isTyping(event)) return !(event.target.value ? /^Page/ : /^(Page|Arrow)/).test(event.key);
  if (event.key === " ") return event.target.matches("button, select, [type=checkbox]");
  const hasUse = isChoosing(event.target) || event.target.matches("ul, aside");
  return hasUse && /^Arrow(Up|Down)$/.test(event.key);
}
