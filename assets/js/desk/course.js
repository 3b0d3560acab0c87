// The place in the lessons, and which of them are finished.

import { recall, remember } from "../common/storage.js";
import { momentIn, momentParameters } from "./address.js";

const FINISHED = "cover-lessons-finished";

export class Course {
  lesson = "";
  page = "";
  /** @type {import("./address.js").Moment} */
  moment = { changes: "" };
  #finishedHere = [];

  /** All that the server's answer depends on. */
  get key() {
    return [this.lesson, this.page, this.moment.changes];
  }

  /** @returns {import("./address.js").Parameters} */
  get parameters() {
    return { lesson: this.lesson, page: this.page, ...momentParameters(this.moment) };
  }

  /** @returns {Set<string>} here, or in another tab */
  get finished() {
    return new Set([recall("localStorage", FINISHED) ?? [], this.#finishedHere].flat());
  }

  /** @param {import("./address.js").Parameters} parameters */
  restore(parameters) {
    const { lesson = "", page = "" } = parameters;
    Object.assign(this, { lesson, page, moment: momentIn(parameters) });
  }

  /** @param {string} lesson */
  finish(lesson) {
    this.#finishedHere.push(lesson);
    remember("localStorage", FINISHED, [...this.finished]);
  }

  /** What the address leaves open is as the page has it. @param {Record<string, any>} reply */
  adopt({ stamp, start = {} }) {
    [this.lesson, this.page] = stamp.shown;
    const { step = start.step, mode = start.mode, view = start.view } = this.moment;
    Object.assign(this.moment, { step, mode, view });
  }
}
