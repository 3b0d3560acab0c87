// Keeps one view alive in each Streamlit component, across the calls that every rerun brings.

import { load } from "./libraries.js";

/**
 * @typedef {object} View
 * @property {(component: Record<string, any>, theme: string) => void} update
 * @property {() => void} destroy
 */

const STYLES = {
  navigation: ["desk"],
  chooser: ["desk"],
  lesson: ["desk", "prose"],
  player: ["player", "panels", "screens"],
  editor: ["editor", "sheets"],
  picture: ["picture"],
  reply: [],
};

/** @type {WeakMap<HTMLElement, View>} */
const mounted = new WeakMap();

/** @param {Record<string, any>} component */
export async function mount(component) {
  const { data, parentElement } = component;
  const styles = ["base", ...STYLES[data.view]].map((name) =>
    load(`${data.folders.assets}/css/${name}.css`),
  );
  const library = data.view === "player" && load(`${data.folders.vis}/vis-network.min.js`);
  const [{ create }] = await Promise.all([import(`./${data.view}.js`), library, ...styles]);
  if (!parentElement.isConnected || parentElement.coverNewest !== component) return;
  if (!mounted.has(parentElement)) mounted.set(parentElement, create(component));
  mounted.get(parentElement).update(component, themeOf(parentElement));
}

/** @param {Record<string, any>} component */
export function unmount({ parentElement }) {
  mounted.get(parentElement)?.destroy();
  mounted.delete(parentElement);
}

/** Light text means a dark theme. @param {HTMLElement} element */
function themeOf(element) {
  const [red, green, blue] = getComputedStyle(element)
    .color.match(/[\d.]+/g)
    .map(Number);
  return red + green + blue > 384 ? "dark" : "light";
}
