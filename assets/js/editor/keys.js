// The keyboard: arrows choose an item, and letters act on it.

import { isTyping } from "../common/dom.js";
import { partOf } from "../common/geometry.js";
import { keyOf } from "../common/keyboard.js";
import { numbersOf } from "./drawing.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const NUDGE = 20;

/** @param {import("./editor.js").Editor} editor */
export function bindKeys(editor) {
  editor.root.addEventListener("keydown", (event) => {
    event.stopPropagation(); // Streamlit has single-letter shortcuts of its own.
    const activatesButton = event.target !== editor.canvas && [" ", "Enter"].includes(event.key);
    const action = isTyping(event) || activatesButton ? null : actionFor(editor, event);
    if (!action) return;
    event.preventDefault();
    action();
  });
  editor.root.addEventListener("keyup", (event) => event.stopPropagation());
}

/** @param {import("./editor.js").Editor} editor @param {KeyboardEvent} event @returns {(() => void) | undefined} */
function actionFor(editor, event) {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  const { selected, drawing } = editor;
  const letter = keyOf(event);
  const node = selected?.kind === "nodes" ? selected.index : null;
  if (ctrlKey || metaKey || altKey) {
    const toward = { z: shiftKey ? "future" : "past", y: "future" }[letter];
    return toward && (() => editor.travel(toward));
  }
  if (key in ARROWS) {
    const [dx, dy] = ARROWS[key];
    if (!shiftKey || node === null) return () => editor.select(neighbour(editor, dx, dy));
    return () =>
      editor.moveNode(node, {
        x: drawing.nodes[node].x + dx * NUDGE,
        y: drawing.nodes[node].y + dy * NUDGE,
      });
  }
  const number = selected && Object.keys(numbersOf(drawing, editor.problem, selected))[0];
  if (selected && /^[\d.]$/.test(key)) return () => editor.type(selected, number, key);
  const anywhere = {
    n: () => editor.addNode(),
    t: () => editor.tidy(),
    m: () => editor.toggleTerminals(),
    e: () => editor.toggleLinking("edges"),
    d: () => editor.addDemand(),
    Escape: () =>
      editor.linking ? editor.toggleLinking(editor.linking.kind) : editor.select(null),
  };
  const onItem = selected && {
    Enter: () =>
      editor.linking && node !== null ? editor.pick(node) : editor.type(selected, number),
    Delete: () => editor.removeSelected(),
    Backspace: () => editor.removeSelected(),
    p: () => editor.type(selected, "penalty"),
  };
  const onNode = node !== null && {
    c: () => editor.addChild(node),
    r: () => editor.setRoot(),
    F2: () => editor.type(selected, "name"),
  };
  return { ...anywhere, ...onItem, ...onNode }[letter];
}

/**
 * The nearest item in a direction; only nodes while a link is being made.
 * @param {import("./editor.js").Editor} editor @param {number} dx @param {number} dy
 */
function neighbour({ arranged, drawing, selected, linking, viewport }, dx, dy) {
  const kinds = linking ? ["nodes"] : Object.keys(arranged);
  const items = kinds.flatMap((kind) =>
    arranged[kind].slice(0, drawing[kind].length).map((_, index) => ({ kind, index })),
  );
  if (!selected) return items[0] ?? null;
  const spotOf = ({ kind, index }) => {
    const { centre, pills, line } = arranged[kind][index];
    const [x, y] = centre ?? pills[0]?.at ?? partOf(line, 0, 0.5).at(-1);
    return { x, y };
  };
  const from = spotOf(selected);
  let [best, least] = [selected, Number.POSITIVE_INFINITY];
  for (const item of items) {
    const { x, y } = spotOf(item);
    const ahead = (x - from.x) * dx + (y - from.y) * dy;
    const cost = ahead + 1.5 * Math.abs((x - from.x) * dy - (y - from.y) * dx);
    if (ahead > 1 && cost < least) [best, least] = [item, cost];
  }
  viewport.reveal(spotOf(best));
  return best;
}
