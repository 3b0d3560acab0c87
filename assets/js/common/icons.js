import { html, svg } from "./dom.js";

// Strokes on a 24 by 24 grid.
const ICONS = {
  first: "M6 5v14M18 5l-8 7 8 7z",
  last: "M18 5v14M6 5l8 7-8 7z",
  back: "M15 5l-7 7 7 7",
  forward: "M9 5l7 7-7 7",
  up: "M6 15l6-6 6 6",
  down: "M6 9l6 6 6-6",
  phaseBack: "M12 6l-6 6 6 6M19 6l-6 6 6 6",
  phaseForward: "M12 6l6 6-6 6M5 6l6 6-6 6",
  play: "M8 5l11 7-11 7z",
  pause: "M8 5v14M16 5v14",
  zoomIn: "M12 6v12M6 12h12",
  zoomOut: "M6 12h12",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  undo: "M9 5L4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3",
  rename: "M4 20l1-5L16 4l4 4L9 19zM13 7l4 4",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  save: "M12 4v11M7 10l5 5 5-5M5 20h14",
  delete: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13",
  contrast: "M12 4a8 8 0 1 0 0 16a8 8 0 1 0 0-16v16M14 5v14M16 6v12M18 8v8",
  redo: "M15 5l5 5-5 5M20 10H10a5 5 0 0 0 0 10h3",
};

/** @param {keyof ICONS} name */
export function icon(name) {
  const attributes = { viewBox: "0 0 24 24", class: "cover-icon", "aria-hidden": "true" };
  return svg("svg", attributes, svg("path", { d: ICONS[name] }));
}

/** @param {keyof ICONS} name @param {string} label @param {string} keys @param {() => void} action */
export function iconButton(name, label, keys, action) {
  const title = keys ? `${label} (${keys})` : label;
  const attributes = { type: "button", class: "cover-square", title, "aria-label": label };
  return html("button", { ...attributes, onclick: () => action() }, icon(name));
}
