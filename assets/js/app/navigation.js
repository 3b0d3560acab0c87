import { Navigation } from "../workspace/navigation.js";
import { workspaceView } from "../views/view.js";
import { Wire } from "./wire.js";

/** @param {Record<string, any>} component @returns {import("../views/view.js").View} */
export function navigationView(component) {
  const [navigation, wire] = [new Navigation(), new Wire()];
  const view = workspaceView(component, navigation.element, (latest) => {
    navigation.show();
    wire.consider(latest);
  });
  return {
    update: view.update,
    destroy() {
      wire.cut();
      view.destroy();
    },
  };
}
