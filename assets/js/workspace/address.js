// The address bar. docs/formats.md lists its parameters.

import { hasNoOrigin, isOnCommunityCloud, isSite } from "../common/hosting.js";

/** @typedef {Record<string, string>} Parameters */
/**
 * Where a player stands. `changes` is what is being tried; `isLast` and `stage`, the number of its
 * layout, outlast a new run.
 * @typedef {{step?: number, mode?: string, view?: object | null, changes: string, isLast?: boolean, stage?: number}} Moment
 */

export const PAGES = ["Play", "Draw", "Learn", "Practice", "Relaxations", "Reductions"];
const MODES = ["watch", "predict", "beat"];
// Browsers ignore or refuse a page that rewrites its address too often.
const [BURST, BURST_MS, CALM_MS] = [40, 20_000, 500];
const AFTER_FRAME_MS = 40;
const PAST_THE_END = 999_999_999;

/** @returns {{page: string, parameters: Parameters}} */
export function readAddress() {
  const last = location.pathname.split("/").at(-1);
  const parameters = Object.fromEntries(new URLSearchParams(location.search));
  return {
    page: [parameters.on, last].find((name) => PAGES.includes(name)) ?? PAGES[0],
    parameters,
  };
}

/** @param {string} page @param {Parameters} parameters @returns {string} */
export function addressOf(page, parameters) {
  const name = page === PAGES[0] ? "" : page;
  // A static server has no routes, so a published site names its page in the query.
  const address = new URL(isSite ? location.pathname : `./${name}`, location.href);
  const embedding = [...new URLSearchParams(location.search)].filter(([name]) =>
    name.startsWith("embed"),
  );
  const given = Object.entries({ on: isSite && name, ...parameters }).filter(([, value]) => value);
  const query = String(new URLSearchParams([...given, ...embedding]));
  address.search = query.replace(/%2C|%3A|%2F/g, decodeURIComponent);
  return address.href;
}

/** @param {Parameters} parameters @returns {Moment} */
export function momentIn({ step = "", mode, view = "", if: changes = "" }) {
  const [x, y, scale] = view.split(",").map(Number);
  return {
    step: /^\d+$/.test(step) ? Number(step) : undefined,
    mode: MODES.find((known) => known === mode),
    view:
      [x, y, scale].every((number) => Math.abs(number) < 1e12) && scale > 0
        ? { x, y, scale }
        : undefined,
    changes,
  };
}

/** @param {Moment} moment @returns {Parameters} */
export function momentParameters({ step, mode, view, changes }) {
  return {
    step: Number.isFinite(step) ? String(step) : "",
    mode,
    view: view
      ? [view.x, view.y, view.scale].map((part) => Number(part.toPrecision(7))).join()
      : "",
    if: changes,
  };
}

/** As `FirstLook` in cover/backend/answering.py. Questions and the game need the whole run. @param {Moment} moment */
export function lookAt({ step, mode = "watch", view, stage }) {
  if (mode !== "watch") return null;
  return { step: step && Math.min(step, PAST_THE_END), stage: view && stage ? 0 : stage };
}

export class AddressBar {
  #timer = 0;
  #writes = [];

  /** @param {() => string} wanted */
  constructor(wanted) {
    this.wanted = wanted;
  }

  /** @param {boolean} isNewEntry in the browser's history */
  write(isNewEntry = false) {
    this.cancel();
    const address = this.wanted();
    if (address === location.href) return;
    this.#writes = [...this.#writes.slice(-BURST), performance.now()];
    try {
      history[isNewEntry ? "pushState" : "replaceState"](null, "", address);
    } catch {
      // It is tried again below.
    }
    // A sandboxed frame may never change its address.
    if (address !== location.href && !hasNoOrigin)
      this.#timer = setTimeout(() => this.write(), CALM_MS);
    if (isOnCommunityCloud) {
      const message = { stCommVersion: 1, type: "SET_QUERY_PARAM", queryParams: location.search };
      window.parent.postMessage(message, location.origin);
    }
  }

  /** For steps and views, which come quickly and should not wait for this. */
  writeSoon() {
    const isBusy = performance.now() - this.#writes.at(-BURST) < BURST_MS;
    this.#timer ||= setTimeout(() => this.write(), isBusy ? CALM_MS : AFTER_FRAME_MS);
  }

  cancel() {
    clearTimeout(this.#timer);
    this.#timer = 0;
  }
}
