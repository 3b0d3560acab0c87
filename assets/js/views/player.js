import { afterFrame, html } from "../common/dom.js";
import { handKeysBack, isEmbedded, isSite } from "../common/hosting.js";
import { lookAt } from "../workspace/address.js";
import { workspace } from "../workspace/workspace.js";
import { onMention } from "../workspace/mentions.js";
import { targetNamed } from "../player/pointing.js";
import { hearPageKeys } from "../player/keys.js";
import { Player } from "../player/player.js";
import { load } from "./libraries.js";
import { workspaceView } from "./view.js";

// The libraries are slow to start, Plotly by a second or two, so the tree comes first.
const PLOTLY_DELAY_MS = 400;
const LATE_MS = 400;

/** @param {Record<string, any>} component @returns {import("./view.js").View} */
export function playerView(component) {
  const holder = html("div", { class: "cover-holder" });
  let [player, shown, latest] = [null, null, component];
  const runName = (run) => run && `${run.data.identity} ${workspace.visits}`;
  /** The run that the workspace asks for, if it has come. */
  const current = () =>
    [workspace.isAnswered && latest, workspace.ahead].find(
      (run) =>
        run && workspace.matches(run.data.stamp) && (runName(run) === shown || canStart(run)),
    );

  /** Pressed while the chosen run was on its way, each with its visit. @type {[number, string][]} */
  const earlyKeys = [];
  const press = (key) => player.root.dispatchEvent(new KeyboardEvent("keydown", { key }));
  const stopHearing = hearPageKeys(holder, (key) => {
    if (!player || !current()) earlyKeys.push([workspace.visits, key]);
    else if (player.mode === "beat")
      return false; // The game has no steps, so the page may scroll.
    else press(key);
    return true;
  });

  /** @param {Record<string, any>} run @param {string} theme */
  function rebuild(run, theme) {
    const [{ data }, payload] = [run, payloadOf(run)];
    // A first look knows only its own legend. The stage should not change its size for that.
    if (player && data.whatIf && data.firstLook !== null)
      payload.board.legend.longest = player.board.legend.longest;
    const wasPresenting = player?.presenter.isOn;
    const takesFocus =
      document.activeElement === document.body || holder.contains(document.activeElement);
    player?.destroy();
    const { step = 0, mode, view } = workspace.subject.moment;
    const mine = shown;
    const isInWorkspace = () => mine === runName(current());
    player = new Player(holder, payload, {
      ...{ theme, step, mode, view, panels: data.panels },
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
      loadVis: () => afterFrame().then(() => load("vis")),
      // A site's visitor should not have to fetch it for this chart alone.
      loadPlotly: !isSite && loadPlotly,
      ...(data.isAlone && { onExport: null, onOptimum: null, trial: null }),
    });
    if (takesFocus && (!isEmbedded || document.hasFocus()))
      player.root.focus({ preventScroll: true });
    if (wasPresenting) player.presenter.toggle();
    for (const [visit, key] of earlyKeys.splice(0)) if (visit === workspace.visits) press(key);
  }

  const view = workspaceView(component, holder, (component, theme) => {
    latest = component;
    const run = current();
    holder.classList.toggle("is-stale", !run);
    // A delayed transition would cost a new layer at once, and so hold up a quick answer.
    const dim = () => holder.classList.toggle("is-late", !current());
    if (run) dim();
    else setTimeout(dim, LATE_MS);
    if (run && shown !== runName(run)) {
      shown = runName(run);
      rebuild(run, theme);
    } else if (run?.data.firstLook === null && !player.isWhole) {
      player.complete(payloadOf(run));
    }
    player?.setTheme(theme);
    if (run?.data.optimum && player.isWhole) player.optimum.receive(run.data.optimum);
  });
  const watcher = fillScreen(holder);
  const stopPointing = onMention((place) => player?.pointing.point(targetNamed(place)));
  return {
    update: view.update,
    destroy() {
      stopHearing();
      stopPointing();
      watcher.disconnect();
      player?.destroy();
      view.destroy();
    },
  };
}

/** A first look is of use only at its own step. @param {Record<string, any>} run */
function canStart({ data: { firstLook } }) {
  const look = lookAt(workspace.subject.moment);
  return firstLook === null || (look !== null && firstLook === (look.step ?? 0));
}

/** @param {Record<string, any>} run */
function payloadOf({ bulk }) {
  return JSON.parse(new TextDecoder().decode(bulk));
}

async function loadPlotly() {
  await afterFrame();
  if (!window.Plotly) await new Promise((resolve) => setTimeout(resolve, PLOTLY_DELAY_MS));
  await load("plotly");
  return window.Plotly;
}

/** @param {Record<string, any> | null} outcome @returns {import("../player/what_if.js").Trial} */
function trialOf(outcome) {
  const { subject, work } = workspace;
  if (subject === work)
    workspace.trial = outcome?.tree && { ...outcome.tree, key: JSON.stringify(work.key) };
  const kept = ({ isLast, step, stage, ...rest }) => ({ ...rest, step: isLast ? Infinity : step });
  return {
    outcome,
    changes: subject.moment.changes,
    onChange: (changes, stage) =>
      workspace.visit(() =>
        Object.assign(subject, { moment: { ...kept(subject.moment), changes, stage } }),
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
