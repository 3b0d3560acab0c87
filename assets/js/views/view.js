import { applyTheme } from "../common/theme.js";
import { workspace } from "../workspace/workspace.js";

/**
 * @typedef {object} View
 * @property {(component: Record<string, any>, theme: string) => void} update
 * @property {() => void} destroy
 */

/**
 * A view that is shown again whenever the workspace or the server's data changes.
 * @param {Record<string, any>} component @param {HTMLElement} element
 * @param {(component: Record<string, any>, theme: string) => void} show
 * @returns {View}
 */
export function workspaceView({ parentElement }, element, show) {
  let latest = null;
  const unsubscribe = workspace.subscribe(() => show(...latest));
  parentElement.append(element);
  return {
    update(component, theme) {
      latest = [component, theme];
      if (component.data.themes) applyTheme(element, component.data.themes[theme]);
      element.dataset.theme = theme;
      show(component, theme);
    },
    destroy() {
      unsubscribe();
      element.remove();
    },
  };
}
