// A place for one of the views that the app has too.

import { html } from "../common/dom.js";
import { onThemeChange, theme } from "./theme.js";

/** @type {Set<ViewHost>} */
const filled = new Set();

onThemeChange(() => {
  for (const host of filled) {
    if (host.element.isConnected) host.refresh();
    else host.show();
  }
});

export class ViewHost {
  element = html("div", { class: "cover-host" });
  #view = null;

  /**
   * @param {(component: Record<string, any>) => import("../views/view.js").View} makeView
   * @param {(name: string, value: any) => void} [setTriggerValue] hears what the view asks for
   */
  constructor(makeView, setTriggerValue) {
    Object.assign(this, { makeView, setTriggerValue });
  }

  /** @param {Record<string, any> | undefined} data without any, the view goes @param {Uint8Array} [bulk] */
  show(data, bulk) {
    const { element: parentElement, setTriggerValue } = this;
    this.component = { data, bulk, parentElement, setTriggerValue };
    if (data) {
      this.#view ??= this.makeView(this.component);
      filled.add(this);
      this.refresh();
    } else {
      this.#view?.destroy();
      this.#view = null;
      filled.delete(this);
    }
  }

  refresh() {
    this.#view.update(this.component, theme());
  }
}
