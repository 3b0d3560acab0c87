// The player: it owns the step and the mode, and tells its parts what to show.

import { html } from "../common/dom.js";
import { Glossary } from "../common/glossary.js";
import { applyTheme, prefersStillness } from "../common/theme.js";
import { Controls } from "./controls.js";
import { Game } from "./game.js";
import { bindKeys } from "./keys.js";
import { Legend } from "./legend.js";
import { Optimum } from "./optimum.js";
import { Pointing } from "./pointing.js";
import { Presenter } from "./presenter.js";
import { Quiz } from "./quiz.js";
import { Side } from "./side.js";
import { Stage } from "./stage.js";
import { Tape } from "./tape.js";
import { Telling } from "./telling.js";
import { Toolbar } from "./toolbar.js";
import { Values } from "./values.js";
import { WhatIf } from "./what_if.js";

/**
 * What the page around the player provides.
 * @typedef {object} Host
 * @property {string} theme "light" or "dark"
 * @property {number} step
 * @property {import("./camera.js").View | null} [view]
 * @property {string} [mode] "watch", "predict" or "beat"
 * @property {string[] | null} [panels] the only ones to show beside the picture, in a lesson
 * @property {() => Promise<void>} [loadVis] unless the page has it already
 * @property {() => Promise<any>} [loadPlotly]
 * @property {(moment: Record<string, any>) => void} [onMove] told the step and the mode, or the view
 * @property {import("./what_if.js").Trial} [trial]
 * @property {(moment: {step: number, view: object | null}) => void} [onExport]
 * @property {() => void} [onOptimum]
 * @property {() => void} [onLeave] hands the keys back to the page around it
 */

const BLANK = {
  blocks: [{ heading: "Your turn", span: 1, rows: [], more: "" }],
  remark: "The answer is in the picture.",
  key: [],
};
const FILL_MS = 700;
// Of the time between two steps, the most that their movement takes.
const MOVING_PART = 0.7;

export class Player {
  /** What was asked for during a first look. @type {(() => void)[]} */
  #waiting = [];
  #notedView = null;
  #steppedAt = Number.NEGATIVE_INFINITY;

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
      "data-panels": host.panels?.join(" "),
      "aria-label": "Algorithm player. The arrow keys step, and the space bar plays.",
    });
    this.root.classList.toggle("has-no-run", this.last === 0);
    this.values = new Values(board);
    this.markLists = markListsOf(board);
    this.glossary = new Glossary(payload.glossary, this.root);
    this.stage = new Stage(board, host.view, () => this.#noteView());
    this.whatIf = host.trial && !board.isCutShort ? new WhatIf(this) : null;
    this.legend = new Legend(board);
    this.presenter = new Presenter(this.root);
    this.pointing = new Pointing(this);
    this.toolbar = new Toolbar(this);
    this.controls = new Controls(this);
    this.optimum = new Optimum(this);
    this.side = new Side(this);
    this.telling = new Telling(this);
    this.quiz = new Quiz(this);
    this.#assemble(parent);
    bindKeys(this);
    this.setTheme(host.theme);
    this.place = Math.max(0, Math.min(this.last, host.step));
    this.#enter(host.mode ?? "watch", this.place);
    // Without vis, the buttons and the keys still work.
    Promise.resolve(host.loadVis?.()).then(
      () => this.root.parentNode && this.stage.camera.listen((at) => this.pointing.click(at)),
      () => {},
    );
  }

  get step() {
    return this.values.step;
  }

  /** Or else it has only a first look, at one step. */
  get isWhole() {
    return this.board.firstLook === undefined;
  }

  /** Take the whole run in place of the first look. Nothing on screen moves. @param {Record<string, any>} payload */
  complete({ board, game }) {
    const { step } = this;
    Object.assign(this.board, board, { firstLook: undefined });
    this.payload.game = game;
    this.values.loadFrom(this.board);
    this.markLists = markListsOf(this.board);
    for (const tape of [this.values, this.markLists]) tape.seek(step);
    this.pointing.point(null);
    this.stage.renew();
    this.legend.renew();
    this.showSolution();
    if (game.optimum) this.optimum.receive(game.optimum);
    if (this.stage.camera.isTakenOver) this.host.onMove?.({ view: this.stage.savedView() });
    this.root.ariaBusy = null;
    for (const action of this.#waiting.splice(0)) action();
  }

  /** @param {() => void} action which needs other steps than the one on screen */
  whenWhole(action) {
    if (this.isWhole) return action();
    this.#waiting.push(action);
    this.root.ariaBusy = "true";
    this.controls.show(this.step); // The slider should not claim a step that is not shown.
  }

  /** Whether the picture is of the learner's solution or the optimum. */
  get isOutsideRun() {
    return this.mode === "beat" || this.optimum.isShown;
  }

  destroy() {
    this.pause();
    this.stage.destroy();
    this.side.destroy();
    this.root.remove();
  }

  /** @param {string} name */
  setTheme(name) {
    if (this.root.dataset.theme === name) return;
    this.root.dataset.theme = name;
    const theme = this.board.themes[name];
    applyTheme(this.root, theme);
    this.side.setTheme(theme);
    this.legend.setTheme(theme);
    this.stage.setTheme(theme);
  }

  /** @param {string} mode */
  setMode(mode) {
    if (!this.isWhole) return this.whenWhole(() => this.setMode(mode));
    this.pause();
    // A glance at Predict, which starts afresh, does not lose the place.
    if (this.mode !== "predict" || this.step) this.place = this.step;
    this.#enter(mode, mode === "predict" ? 0 : this.place);
  }

  /** Draw the run, or else a solution outside it: the learner's or the optimum. */
  showSolution() {
    const { isShown, found } = this.optimum;
    const step = this.board.steps[this.step];
    this.#narrate(isShown ? found.caption : step.sentence);
    this.side.closeUp.show((isShown ? found : step).closeUp, 0);
    this.side.arrange();
    if (!this.isOutsideRun) {
      this.stage.setMarkLists(this.markLists.entries, step);
      this.showShot(step);
      return;
    }
    if (!this.game) {
      this.game = new Game(this);
      this.side.element.append(this.game.panel);
      this.narration.append(this.game.element);
    }
    this.game.show();
  }

  /** @param {import("./stage.js").Shot} shot @param {number} speed */
  showShot(shot, speed = this.controls.speed) {
    this.stage.show(shot, speed);
    this.legend.show(
      this.board.steps[this.step].legend,
      shot.extras.map(([, marks]) => marks),
    );
  }

  /**
   * In place of the last step's marks and close-up.
   * @param {import("./stage.js").Shot | null} shot @param {Record<string, any> | null} closeUp
   */
  showQuestion(shot, closeUp) {
    this.showShot(shot ?? { extras: [], action: this.stage.shot.action, named: [] });
    this.side.closeUp.show(closeUp ?? BLANK, 0);
    this.side.arrange();
  }

  /** @param {number} step */
  jump(step) {
    if (!this.isWhole) return this.whenWhole(() => this.jump(step));
    this.pause();
    this.#go(Math.max(0, Math.min(this.last, step)));
  }

  back() {
    this.whenWhole(() => this.jump(this.quiz.element.hidden ? this.step - 1 : this.step));
  }

  /** @param {boolean} byClicker which cannot answer a question, and so has it revealed */
  forward(byClicker = false) {
    if (!this.isWhole) return this.whenWhole(() => this.forward(byClicker));
    this.pause();
    if (!((byClicker || this.presenter.isOn) && this.quiz.reveal())) this.#advance();
  }

  togglePlay() {
    if (!this.isWhole) return this.whenWhole(() => this.togglePlay());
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

  /** @param {import("./camera.js").Target} target */
  pick(target) {
    if (this.mode === "beat") this.game.pick(target);
    else this.quiz.pick(target);
  }

  requestExport() {
    this.pause();
    this.whenWhole(() => this.host.onExport({ step: this.step, view: this.stage.savedView() }));
  }

  /** @param {string} mode @param {number} step */
  #enter(mode, step) {
    this.mode = this.root.dataset.mode = mode;
    this.toolbar.show(mode);
    this.quiz.restart();
    if (this.game) this.game.isComparing = false;
    this.#go(step);
    if (this.isOutsideRun) this.showSolution();
  }

  #noteView() {
    const { isTakenOver, view } = this.stage.camera;
    const own = isTakenOver ? view : null;
    this.toolbar.offerFollowing(isTakenOver);
    if (own !== this.#notedView) this.host.onMove?.({ view: this.stage.savedView() });
    this.#notedView = own;
  }

  /** @param {HTMLElement} parent */
  #assemble(parent) {
    this.narration = html(
      "div",
      { class: "cover-narration", "aria-live": "polite", tabindex: 0 },
      this.quiz.element,
      this.telling.element,
    );
    const picture = html(
      "div",
      { class: "cover-picture" },
      this.toolbar.element,
      this.whatIf?.bar,
      this.stage.element,
      this.legend.element,
      this.whatIf?.form,
    );
    this.root.append(
      html(
        "div",
        { class: "cover-grid" },
        picture,
        this.narration,
        this.controls.element,
        this.side.element,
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
    this.optimum.show(false);
    const { steps } = this.board;
    const isNeighbour = this.markLists.step >= 0 && Math.abs(target - this.step) === 1;
    const speed = this.#keepPace();
    const duration = isNeighbour && !prefersStillness() ? FILL_MS / speed : 0;
    const changed = isNeighbour ? steps[Math.max(target, this.step)].markLists : undefined;
    const before = changed?.map(([element]) => [element, this.markLists.entries[element]]);
    this.values.seek(target);
    this.markLists.seek(target);
    const step = steps[target];
    this.stage.setMarkLists(this.markLists.entries, step, before, duration);
    this.showShot(step, speed);
    this.side.show(target, duration);
    this.quiz.close();
    this.#narrate(step.sentence);
    this.controls.show(target);
    this.pointing.refresh();
    Object.assign(this.root.dataset, { step: target, phase: step.phase });
    this.side.arrange();
    this.host.onMove?.({ step: target, mode: this.mode, isLast: target === this.last });
  }

  /** @returns {number} a speed at which the picture comes to rest between steps, however quick */
  #keepPace() {
    const interval = performance.now() - this.#steppedAt;
    this.#steppedAt = performance.now();
    return Math.max(this.controls.speed, FILL_MS / (MOVING_PART * interval));
  }

  /** @param {string} sentence */
  #narrate(sentence) {
    this.telling.show(sentence, this.mode === "predict" ? this.quiz.hintAt(this.step) : "");
  }
}

/** @param {Record<string, any>} board @returns {Tape<number[]>} */
function markListsOf({ plain, steps }) {
  const tape = new Tape();
  tape.load(
    plain,
    steps.map((step) => step.markLists),
  );
  return tape;
}
