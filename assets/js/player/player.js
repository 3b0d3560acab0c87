// The player: it owns the step and the mode, and tells its parts what to show.

import { html } from "../common/dom.js";
import { Glossary } from "../common/glossary.js";
import { applyTheme, prefersStillness } from "../common/theme.js";
import { Cells } from "./cells.js";
import { Chart } from "./chart.js";
import { Controls } from "./controls.js";
import { Duals } from "./duals.js";
import { Game } from "./game.js";
import { bindKeys } from "./keys.js";
import { legendItems } from "./legend.js";
import { Optimum } from "./optimum.js";
import { Pointing } from "./pointing.js";
import { Presenter } from "./presenter.js";
import { Quiz } from "./quiz.js";
import { Script } from "./script.js";
import { Stage } from "./stage.js";
import { Toolbar } from "./toolbar.js";

/**
 * What the page around the player provides.
 * @typedef {object} Host
 * @property {string} theme "light" or "dark"
 * @property {number} step
 * @property {import("./camera.js").View | null} [view]
 * @property {string} [mode] "watch", "predict" or "beat"
 * @property {() => Promise<any>} [loadPlotly]
 * @property {(step: number) => void} [onStep]
 * @property {(moment: {step: number, view: object | null}) => void} [onExport]
 * @property {() => void} [onOptimum]
 */

const FILL_MS = 700;

export class Player {
  /** @param {HTMLElement} parent @param {Record<string, any>} payload @param {Host} host */
  constructor(parent, payload, host) {
    const { board } = payload;
    Object.assign(this, {
      payload,
      board,
      host,
      last: board.steps.length - 1,
      timer: 0,
      mode: "watch",
    });
    this.root = html("div", {
      ...{ class: "cover cover-player", tabindex: 0, role: "group" },
      ...{ "data-testid": "player", "data-steps": board.steps.length },
      "aria-label": "Algorithm player. The arrow keys step, and the space bar plays.",
    });
    this.cells = new Cells(board);
    this.glossary = new Glossary(payload.glossary, this.root);
    this.stage = new Stage(payload, this.cells);
    this.presenter = new Presenter(this.root);
    this.chart = new Chart(payload.chart, host.loadPlotly, (step) => this.jump(step));
    this.pointing = new Pointing(this);
    this.toolbar = new Toolbar(this);
    this.controls = new Controls(this);
    this.optimum = new Optimum(this);
    this.script = new Script(this);
    this.duals = new Duals(this);
    this.quiz = new Quiz(this);
    this.#assemble(parent);
    bindKeys(this);
    this.cells.seek(Math.max(0, Math.min(this.last, host.step)));
    if (host.view) this.stage.camera.moveTo(host.view);
    this.setTheme(host.theme);
    this.setMode(host.mode ?? "watch");
  }

  get step() {
    return this.cells.step;
  }

  destroy() {
    this.pause();
    this.stage.destroy();
    this.chart.destroy();
    this.root.remove();
  }

  /** @param {string} name */
  setTheme(name) {
    if (this.root.dataset.theme === name) return;
    this.root.dataset.theme = name;
    this.theme = this.stage.theme = this.board.looks.themes[name];
    applyTheme(this.root, this.theme);
    this.chart.draw(this.theme);
    this.duals.show(this.board.steps[this.step]);
    this.#showLegend();
    this.stage.repaint();
  }

  /** @param {string} mode */
  setMode(mode) {
    this.pause();
    this.mode = this.root.dataset.mode = mode;
    this.toolbar.show(mode);
    this.#showLegend();
    this.quiz.outcomes.clear();
    this.#go(mode === "predict" ? 0 : this.step);
    this.showSolution();
  }

  /** Draw the run, or else a solution outside it: the learner's or the optimum. */
  showSolution() {
    const isOutside = this.mode === "beat" || this.optimum.isShown;
    if (isOutside && !this.game) {
      this.game = new Game(this);
      this.side.append(this.game.panel);
      this.narration.append(this.game.element);
    }
    this.stage.cells = isOutside ? this.game.cells : this.cells;
    if (isOutside) this.game.show();
    else this.stage.highlight("focus", this.board.steps[this.step].focus);
    this.stage.repaint();
  }

  /** @param {number} step */
  jump(step) {
    this.pause();
    this.#go(Math.max(0, Math.min(this.last, step)));
  }

  back() {
    this.jump(this.quiz.element.hidden ? this.step - 1 : this.step);
  }

  forward() {
    this.pause();
    this.#advance();
  }

  togglePlay() {
    if (this.timer) {
      this.pause();
      return;
    }
    if (this.step === this.last) this.#go(0);
    this.controls.showPlaying(true);
    this.#playOn();
  }

  pause() {
    if (!this.timer) return;
    clearTimeout(this.timer);
    this.timer = 0;
    this.controls.showPlaying(false);
  }

  /** @param {number} edge */
  pickEdge(edge) {
    if (this.mode === "beat") this.game.toggle(edge);
    else this.quiz.pickEdge(edge);
  }

  requestExport() {
    this.pause();
    const { view, isMoved } = this.stage.camera;
    this.host.onExport({ step: this.step, view: isMoved ? view : null });
  }

  /** @param {HTMLElement} parent */
  #assemble(parent) {
    this.legend = html("ul", { class: "cover-legend", "aria-label": "Legend" });
    this.sentence = html("p", { "data-testid": "sentence" });
    this.hint = html("p", { class: "cover-hint", "data-testid": "hint" });
    const telling = html("div", { class: "cover-telling" }, this.sentence, this.hint);
    this.narration = html(
      "div",
      { class: "cover-narration", "aria-live": "polite", tabindex: 0 },
      this.quiz.element,
      telling,
    );
    this.side = html(
      "div",
      { class: "cover-side" },
      this.script.element,
      this.duals.element,
      this.chart.element,
    );
    const picture = html(
      "div",
      { class: "cover-picture" },
      this.toolbar.element,
      this.stage.element,
      this.legend,
    );
    this.root.append(
      html(
        "div",
        { class: "cover-grid" },
        picture,
        this.narration,
        this.controls.element,
        this.side,
      ),
      this.presenter.exit,
    );
    // The wheel scrolls the page, unless Ctrl is held or fingers pinch.
    const onWheel = (event) => event.ctrlKey || event.metaKey || event.stopPropagation();
    this.stage.element.addEventListener("wheel", onWheel, { capture: true, passive: true });
    this.stage.element.addEventListener("pointerdown", () =>
      this.root.focus({ preventScroll: true }),
    );
    parent.append(this.root);
  }

  #showLegend() {
    const { board, payload } = this;
    const unmet = this.cells.hasPaths ? [] : [["owed", payload.game.unmet]];
    const entries =
      this.mode === "beat"
        ? [["chosen"], ["bought"], ...unmet]
        : [["gauge", "paid / weight"], ...board.legend.map((look) => [look])];
    this.legend.replaceChildren(...legendItems(board.looks, this.theme, entries));
  }

  #playOn() {
    const moved = this.#advance();
    const readingTime = 900 + 12 * this.board.steps[this.step].sentence.length;
    this.timer = setTimeout(() => this.#playOn(), readingTime / this.controls.speed);
    if (!moved || this.step === this.last) this.pause();
  }

  /** @returns {boolean} whether a step was taken */
  #advance() {
    const next = this.board.steps[this.step + 1];
    if (!next || (this.mode === "predict" && this.quiz.ask(next))) return false;
    this.#go(this.step + 1);
    return true;
  }

  /** @param {number} target */
  #go(target) {
    const { cells, stage } = this;
    this.optimum.show(false);
    const isNeighbour = Math.abs(target - this.step) === 1;
    const { changes } = this.board.steps[Math.max(target, this.step)];
    const before = isNeighbour ? changes.map(([cell]) => [cell, cells.amountIn(cell)]) : [];
    if (!isNeighbour) stage.repaint();
    cells.seek(target);
    stage.animate(before, prefersStillness() ? 0 : FILL_MS / this.controls.speed);
    const step = this.board.steps[target];
    stage.highlight("focus", step.focus);
    this.quiz.close();
    this.#narrate(step);
    this.script.show(step);
    this.controls.show(target);
    this.chart.show(target);
    this.duals.show(step);
    this.pointing.refresh();
    this.root.dataset.step = target;
    this.host.onStep?.(target);
  }

  /** @param {Record<string, any>} step */
  #narrate(step) {
    if (this.sentence.contains(document.activeElement)) this.root.focus();
    this.glossary.hide();
    this.sentence.replaceChildren(...this.glossary.marked(step.sentence));
    this.hint.textContent = this.mode === "predict" ? this.quiz.hintAt(this.step) : "";
  }
}
