import { Exhibit } from "../exhibits/exhibit.js";
import { onMention } from "../workspace/mentions.js";
import { workspaceView } from "./view.js";

/** @param {Record<string, any>} component @returns {import("./view.js").View} */
export function exhibitView(component) {
  const exhibit = new Exhibit();
  const view = workspaceView(component, exhibit.element, ({ data }, theme) =>
    exhibit.show(data, theme),
  );
  const stopPointing = onMention((place) => exhibit.point(place));
  return {
    update: view.update,
    destroy() {
      stopPointing();
      exhibit.destroy();
      view.destroy();
    },
  };
}
