// A text box laid over a label, for typing in place.

import { html } from "../common/dom.js";

/**
 * @param {HTMLElement} frame @param {Element} over
 * @param {{label: string, value: string, isStarted: boolean}} about
 * @param {(text: string) => boolean} accept applies the text, or says why not and returns false
 * @param {(onward: -1 | 0 | 1) => void} onKeyboardExit told which way Tab leads, if that was the key
 */
export function openField(frame, over, { label, value, isStarted }, accept, onKeyboardExit) {
  const [box, origin] = [over.getBoundingClientRect(), frame.getBoundingClientRect()];
  const [left, top] = [
    box.left + box.width / 2 - origin.left,
    box.top + box.height / 2 - origin.top,
  ];
  const attributes = {
    type: "text",
    class: "cover-field",
    "aria-label": label,
    autocomplete: "off",
  };
  const input = html("input", { ...attributes, value, style: `left: ${left}px; top: ${top}px` });
  let isClosed = false;
  const close = () => {
    isClosed = true;
    input.remove();
  };
  const finish = () => (!isStarted && input.value === value) || accept(input.value);
  input.addEventListener("keydown", (event) => {
    const { key, isComposing, shiftKey } = event;
    if (isComposing || !["Escape", "Enter", "Tab"].includes(key)) return;
    event.preventDefault();
    if (key !== "Escape" && !finish()) {
      input.ariaInvalid = "true";
      return;
    }
    close();
    onKeyboardExit(key === "Tab" ? (shiftKey ? -1 : 1) : 0);
  });
  input.addEventListener("blur", () => {
    if (isClosed) return;
    close();
    finish();
  });
  frame.append(input);
  input.focus({ preventScroll: true });
  input.setSelectionRange(isStarted ? value.length : 0, value.length);
}
