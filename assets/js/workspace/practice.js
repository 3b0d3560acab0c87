// @ts-check
// The open task of the Practice page, the answer on screen, and what is remembered about each task.

import { SiteValue } from "../common/storage.js";

/** @typedef {import("./address.js").Parameters} Parameters */
/**
 * @typedef {object} Progress
 * @property {boolean} [isSolved]
 * @property {number} [hints] how many have been shown
 * @property {string} [drawing] the entry of My graphs that answers a challenge
 * @property {string} [answer] the text that answers any other task
 */

const NO_GRAPH = ["", "", "", null];
// The address leaves out a longer answer, because servers refuse long addresses.
const LONGEST_IN_ADDRESS = 7000;

export class Practice {
  task = "";
  answer = "";
  /** Whether the workspace's graph belongs to the task. */
  hasGraph = false;
  /** This is false for the model answer, and for an answer from somebody's link. */
  isOwn = true;
  /** What the storage refused lasts as long as the tab. @type {Map<string, Progress>} */
  #unsaved = new Map();
  #left = new SiteValue("sessionStorage", "cover-left-task");

  /** @param {Record<string, any>} work the workspace's `Work` */
  constructor(work) {
    this.work = work;
  }

  /** All that the server's answer depends on. */
  get key() {
    return [...(this.hasGraph ? this.work.key : NO_GRAPH), this.task, this.answer];
  }

  get unansweredKey() {
    return [...NO_GRAPH, this.task, ""];
  }

  /** The task comes last, so that `cover mark` can tell when a link was cut short. @returns {Parameters} */
  get parameters() {
    const { example, tree, algorithm, s } = this.work.parameters;
    const graph = this.hasGraph && { example, tree, algorithm, s };
    return { ...graph, answer: this.fitsInAddress ? this.answer : "", task: this.task };
  }

  get fitsInAddress() {
    return String(new URLSearchParams({ answer: this.answer })).length < LONGEST_IN_ADDRESS;
  }

  /** A task has no player, but the workspace expects every subject to have a moment. */
  moment = { changes: "" };

  /** @param {string} task @returns {Progress} */
  progressOf(task) {
    return this.#unsaved.get(task) ?? Object(new SiteValue("localStorage", keyOf(task)).recall());
  }

  /** @param {Progress} news about the open task */
  record(news) {
    const earlier = this.progressOf(this.task);
    const progress = { ...earlier, ...news };
    if (JSON.stringify(progress) === JSON.stringify(earlier)) return;
    if (new SiteValue("localStorage", keyOf(this.task)).remember(progress))
      this.#unsaved.delete(this.task);
    else this.#unsaved.set(this.task, progress);
  }

  /** An address without an answer shows the student's own. @param {Parameters} parameters */
  restore({ task = "", answer, example, tree, algorithm, s }) {
    const { work } = this;
    const own = this.progressOf(task);
    const isNamed = Boolean(task && (example || tree || s));
    const entry = task && own.drawing && work.store.get(own.drawing);
    if (isNamed) work.restore({ example, tree, algorithm, s });
    else if (entry) work.restore({ tree: `${entry.id}.${entry.version}`, algorithm });
    Object.assign(this, { task, hasGraph: isNamed || Boolean(entry) });
    this.answer = answer ?? own.answer ?? "";
    this.isOwn = isNamed ? work.id === own.drawing : this.answer === (own.answer ?? "");
  }

  /** @param {Record<string, any>} reply */
  adopt(reply) {
    const { stamp, start } = reply;
    const [token, , , , task, answer] = stamp.shown;
    if (token) this.work.adopt(reply);
    else if (this.hasGraph || task !== this.task) this.restore({ task: start ? task : "" });
    if (!start) Object.assign(this, { task, answer, hasGraph: Boolean(token) });
    else if (!this.hasGraph) this.#startDrawing(start);
  }

  /** The student's own answer follows every edit, even one that makes a new entry of My graphs. */
  keep() {
    if (!this.task || !this.isOwn) return;
    if (this.hasGraph) this.record({ drawing: this.work.id });
    else if (this.answer || this.progressOf(this.task).answer) this.record({ answer: this.answer });
  }

  /** Make the answer on screen the student's own. An earlier drawing stays in My graphs. */
  claim() {
    if (this.hasGraph && !this.work.id) this.work.fork();
    this.isOwn = true;
  }

  /** Note that the graph goes on to another page, which will offer the way back. */
  leave() {
    if (this.hasGraph) this.#left.remember({ task: this.task, id: this.work.id });
  }

  /** @returns {Parameters | null} the address of the task that the open graph came from */
  get wayBack() {
    const { task, id } = Object(this.#left.recall());
    const entry = id && id === this.work.entryId && this.work.store.get(id);
    return entry ? { task, tree: `${id}.${entry.version}` } : null;
  }

  /** @param {{blank: import("../editor/drawing.js").Drawing, algorithm: string}} start */
  #startDrawing({ blank, algorithm }) {
    this.work.open(this.work.store.add(blank));
    this.work.algorithm = algorithm;
    Object.assign(this, { hasGraph: true, isOwn: true });
  }
}

/** @param {string} task */
function keyOf(task) {
  return `cover-task-${task}`;
}
