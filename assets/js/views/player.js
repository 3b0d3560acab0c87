import { html } from "../common/dom.js";
import { handKeysBack, isEmbedded } from "../common/hosting.js";
import { workspace } from "../workspace/workspace.js";
import { hearPageKeys } from "../player/keys.js";
import { Player } from "../player/player.js";
import { addresses, load } from "./libraries.js";
import { workspaceView } from "./view.js";

// The libraries are slow to start, Plotly by a second or two, so the tree comes first.
const PLOTLY_DELAY_MS = 400;

/** @param {Record<string, any>} component @returns {import("./view.js").View} */
export function playerView(component) {
  const holder = html("div", { class: "cover-holder" });
  let [player, shown, latest] = [null, null, component];
  const isCurrent = () => workspace.isAnswered && workspace.matches(latest.data.stamp);

  /** Pressed while the chosen run was on its way, each with its visit. @type {[number, string][]} */
  const earlyKeys = [];
  const press = (key) => player.root.dispatchEvent(new KeyboardEvent("keydown", { key }));
  const stopHearing = hearPageKeys(holder, (key) => {
    if (!player || !isCurrent()) earlyKeys.push([workspace.visits, key]);
    else if (player.mode === "beat")
      return false; // The game has no steps, so the page may scroll.
    else press(key);
    return true;
  });

  /** @param {string} theme */
  function rebuild(theme) {
    const { data, bulk } = latest;
    const wasPresenting = player?.presenter.isOn;
    const takesFocus =
      document.activeElement === document.body || holder.contains(document.activeElement);
    player?.destroy();
    const { step = 0, mode, view } = workspace.subject.moment;
    const mine = shown;
    const isInWorkspace = () => isCurrent() && mine === `${data.identity} ${workspace.visits}`;
    player = new Player(holder, JSON.parse(new TextDecoder().decode(bulk)), {
      ...{ theme, step, mode, view },
      onMove: (moment) => isInWorkspace() && workspace.note(moment),
      onExport: (moment) =>
        latest.setTriggerValue("export", {
          ...moment,
          identity: data.identity,
          theme: holder.dataset.theme,
        }),
      onOptimum: () => latest.setTriggerValue("optimum", data.identity),
      onLeave: isEmbedded && handKeysBack,
      trial: trialOf(data.whatIf),
      async loadVis() {
        await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
        await load("vis");
      },
      loadPlotly: addresses.plotly && loadPlotly,
      ...(data.isAlone && { onExport: null, onOptimum: null, trial: null }),
    });
    if (takesFocus && (!isEmbedded || document.hasFocus()))
      player.root.focus({ preventScroll: true });
    if (wasPresenting) player.presenter.toggle();
    for (const [visit, key] of earlyKeys.splice(0)) if (visit === workspace.visits) press(key);
  }

  const view = workspaceView(component, holder, (component, theme) => {
    latest = component;
    const { identity, optimum } = component.data;
    holder.classList.toggle("is-stale", !isCurrent());
    if (isCurrent() && shown !== `${identity} ${workspace.visits}`) {
      shown = `${identity} ${workspace.visits}`;
      rebuild(theme);
    }
    player?.setTheme(theme);
    if (optimum && isCurrent()) player.optimum.receive(optimum);
  });
  const watcher = fillScreen(holder);
  return {
    update: view.update,
    destroy() {
      stopHearing();
      watcher.disconnect();
      player?.destroy();
      view.destroy();
    },
  };
}

async function loadPlotly() {
  if (!window.Plotly) await new Promise((resolve) => setTimeout(resolve, PLOTLY_DELAY_MS));
  await load("plotly");
  return window.Plotly;
}

/** @param {Record<string, any> | null} outcome @returns {import("../player/what_if.js").Trial} */
function trialOf(outcome) {
  const { subject, work } = workspace;
  if (subject === work)
    workspace.trial = outcome?.tree && { ...outcome.tree, key: JSON.stringify(work.key) };
  const kept = ({ isLast, step, ...rest }) => ({ ...rest, step: isLast ? Infinity : step });
  return {
    outcome,
    changes: subject.moment.changes,
    onChange: (changes) =>
      workspace.visit(() =>
        Object.assign(subject, { moment: { ...kept(subject.moment), changes } }),
      ),
    onKeep: () =>
      workspace.visit(() => {
        const moment = kept(subject.moment);
        work.take(outcome.tree);
        Object.assign(work.moment, moment, { changes: "" });
        workspace.page = "Play";
      }),
  };
}

/**
 * Let the player end where the screen does. Far down a page it is scrolled to, and gets it all.
 * @param {HTMLElement} root @returns {ResizeObserver}
 */
function fillScreen(root) {
  const page = root.closest("[data-testid=stMainBlockContainer], body");
  const measure = () => {
    const above = root.getBoundingClientRect().top - page.getBoundingClientRect().top;
    root.style.setProperty("--cover-above", `${above < innerHeight / 2 ? above : 0}px`);
  };
  measure();
  const watcher = new ResizeObserver(() => requestAnimationFrame(measure));
  watcher.observe(page);
  return watcher;
}
