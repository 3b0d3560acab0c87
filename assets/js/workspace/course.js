// The place in the lessons, and which of them are finished.

import { SiteValue } from "../common/storage.js";
import { momentIn, momentParameters } from "./address.js";
import { forAddress, progressOf, recordProgress } from "./task_progress.js";

const finishedLessons = new SiteValue("localStorage", "cover-lessons-finished");

export class Course {
  lesson = "";
  page = "";
  /** The text that answers the page's question, if the page has one. */
  answer = "";
  /** @type {import("./address.js").Moment} */
  moment = { changes: "" };
  /** Whether the place is only from storage. It may be gone, and nobody need be told. */
  isRemembered = false;
  #finishedHere = [];

  /** All that the server's answer depends on. */
  get key() {
    return [this.lesson, this.page, this.moment.changes, this.answer || null];
  }

  get unansweredKey() {
    return this.key.with(-1, null);
  }

  /** @returns {import("./address.js").Parameters} */
  get parameters() {
    const { lesson, page, moment, answer } = this;
    return { lesson, page, ...momentParameters(moment), answer: forAddress(answer) };
  }

  /** @returns {Set<string>} here, or in another tab */
  get finished() {
    return new Set([finishedLessons.recall() ?? [], this.#finishedHere].flat());
  }

  /** @param {import("./address.js").Parameters} parameters @param {boolean} isRemembered */
  restore(parameters, isRemembered = false) {
    const { lesson = "", page = "" } = parameters;
    Object.assign(this, { lesson, page, isRemembered, moment: momentIn(parameters) });
    this.answer = parameters.answer ?? progressOf(this.#storedAs).answer ?? "";
  }

  /** @param {string} answer */
  write(answer) {
    this.answer = answer;
    recordProgress(this.#storedAs, { answer });
  }

  get #storedAs() {
    return `lesson/${this.lesson}/${this.page}`;
  }

  /** @param {string} lesson */
  finish(lesson) {
    this.#finishedHere.push(lesson);
    finishedLessons.remember([...this.finished]);
  }

  /** What the address leaves open is as the page has it. @param {Record<string, any>} reply */
  adopt({ stamp, start = {} }) {
    const asked = this.#storedAs;
    [this.lesson, this.page] = stamp.shown;
    if (asked !== this.#storedAs)
      this.answer = stamp.shown[3] ?? progressOf(this.#storedAs).answer ?? "";
    this.isRemembered = false;
    const { step = start.step, mode = start.mode, view = start.view } = this.moment;
    Object.assign(this.moment, { step, mode, view });
  }
}
