// The panels beside the picture. On a small screen they are the details, and the legend joins them.

import { html } from "../common/dom.js";
import { Chart } from "./chart.js";
import { CloseUp } from "./closeup.js";
import { Duals } from "./duals.js";
import { Script } from "./script.js";

export class Side {
  /** @param {import("./player.js").Player} player */
  constructor(player) {
    const { payload, host, root } = player;
    this.player = player;
    this.closeUp = new CloseUp();
    this.script = new Script(player);
    this.duals = new Duals(player);
    this.chart = new Chart(payload.chart, host.loadPlotly, (step) => player.jump(step));
    const panels = [this.closeUp, this.script, this.duals, this.chart];
    this.element = html("div", { class: "cover-side" }, ...panels.map(({ element }) => element));
    this.watcher = new ResizeObserver(() => requestAnimationFrame(() => this.arrange()));
    for (const part of [root, this.element]) this.watcher.observe(part);
  }

  destroy() {
    this.watcher.disconnect();
    this.chart.destroy();
    this.closeUp.bars.destroy();
  }

  /** @param {import("../common/theme.js").Theme} theme */
  setTheme(theme) {
    this.chart.draw(theme);
    this.closeUp.bars.setTheme(theme);
  }

  /** @param {number} number @param {number} duration of the bars' movement, in ms */
  show(number, duration) {
    const step = this.player.board.steps[number];
    this.closeUp.show(step.closeUp, duration);
    this.script.show(step);
    this.duals.show(step);
    this.chart.show(number);
  }

  /** Reads the layout, so it comes after all else that a step changes. */
  arrange() {
    const { toolbar, stage, legend } = this.player;
    const { element } = toolbar.details.offsetParent ? this.closeUp : stage;
    if (element.nextSibling !== legend.element) element.after(legend.element);
    this.script.scrollToCurrent();
    this.duals.scrollToCurrent();
    this.closeUp.arrange();
  }
}
