import { recall, remember } from "../common/storage.js";
import { Player } from "../player/player.js";
import { load } from "./libraries.js";

// Plotly takes a second or two to start, so the tree comes first.
const PLOTLY_DELAY_MS = 400;

/** @param {Record<string, any>} component @param {string} theme @returns {import("./mount.js").View} */
export function create(component, theme) {
  const { data, parentElement } = component;
  let latest = component;
  const slot = `cover-step-${data.slot}`;
  const saved = recall("sessionStorage", slot);
  const player = new Player(parentElement, JSON.parse(data.payload), {
    ...{ theme, view: data.camera, mode: data.mode },
    step: saved?.identity === data.identity ? saved.step : data.step,
    onStep: (step) => remember("sessionStorage", slot, { identity: data.identity, step }),
    onExport: (moment) =>
      latest.setTriggerValue("export", { ...moment, theme: player.root.dataset.theme }),
    onOptimum: () => latest.setTriggerValue("optimum", true),
    async loadPlotly() {
      if (!window.Plotly) await new Promise((resolve) => setTimeout(resolve, PLOTLY_DELAY_MS));
      await load(`${data.folders.plotly}/plotly.min.js`);
      return window.Plotly;
    },
  });
  const watcher = fillScreen(player.root);
  if (document.activeElement === document.body) player.root.focus({ preventScroll: true });
  return {
    update(component, theme) {
      latest = component;
      player.setTheme(theme);
      if (component.data.optimum) player.optimum.receive(component.data.optimum);
    },
    destroy() {
      watcher.disconnect();
      player.destroy();
    },
  };
}

/**
 * Let the player end where the screen does. Far down a page it is scrolled to, and gets it all.
 * @param {HTMLElement} root @returns {ResizeObserver}
 */
function fillScreen(root) {
  const page = root.closest("[data-testid=stMainBlockContainer]");
  const measure = () => {
    const above = root.getBoundingClientRect().top - page.getBoundingClientRect().top;
    root.style.setProperty("--cover-above", `${above < innerHeight / 2 ? above : 0}px`);
  };
  measure();
  const watcher = new ResizeObserver(() => requestAnimationFrame(measure));
  watcher.observe(page);
  return watcher;
}
