import { Chooser } from "../workspace/chooser.js";
import { workspaceView } from "./view.js";

/** @param {Record<string, any>} component @returns {import("./view.js").View} */
export function chooserView(component) {
  const chooser = new Chooser(component.data);
  return workspaceView(component, chooser.element, () => chooser.show());
}
