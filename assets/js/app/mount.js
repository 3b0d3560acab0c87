// Keeps one view alive in each Streamlit component, across the calls that every rerun brings.

import { load } from "./libraries.js";

/**
 * @typedef {object} View
 * @property {(component: Record<string, any>, theme: string) => void} update
 * @property {() => void} destroy
 */

/** @type {WeakMap<HTMLElement, {identity: string, view: View}>} */
const mounted = new WeakMap();

/** @param {Record<string, any>} component */
export async function mount(component) {
  const { data, parentElement } = component;
  const sheets = ["base", data.view, ...(data.view === "player" ? ["panels", "screens"] : [])];
  const styles = sheets.map((name) => load(`${data.folders.assets}/css/${name}.css`));
  const library = data.view === "player" && load(`${data.folders.vis}/vis-network.min.js`);
  const [{ create }] = await Promise.all([import(`./${data.view}.js`), library, ...styles]);
  if (!parentElement.isConnected || parentElement.coverNewest !== component) return;
  const theme = themeOf(parentElement);
  if (mounted.get(parentElement)?.identity !== data.identity) {
    unmount(component);
    mounted.set(parentElement, { identity: data.identity, view: create(component, theme) });
  }
  mounted.get(parentElement).view.update(component, theme);
}

/** @param {Record<string, any>} component */
export function unmount({ parentElement }) {
  mounted.get(parentElement)?.view.destroy();
  mounted.delete(parentElement);
}

/** Light text means a dark theme. @param {HTMLElement} element */
function themeOf(element) {
  const [red, green, blue] = getComputedStyle(element)
    .color.match(/[\d.]+/g)
    .map(Number);
  return red + green + blue > 384 ? "dark" : "light";
}
