// The place in the lessons, and which of them are finished.

import { SiteValue } from "../common/storage.js";
import { momentIn, momentParameters } from "./address.js";

const finishedLessons = new SiteValue("localStorage", "cover-lessons-finished");

export class Course {
  lesson = "";
  page = "";
  /** @type {import("./address.js").Moment} */
  moment = { changes: "" };
  /** Whether the place is only from storage. It may be gone, and nobody need be told. */
  isRemembered = false;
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
    return new Set([finishedLessons.recall() ?? [], this.#finishedHere].flat());
  }

  /** @param {import("./address.js").Parameters} parameters @param {boolean} isRemembered */
  restore(parameters, isRemembered = false) {
    const { lesson = "", page = "" } = parameters;
    Object.assign(this, { lesson, page, isRemembered, moment: momentIn(parameters) });
  }

  /** @param {string} lesson */
  finish(lesson) {
    this.#finishedHere.push(lesson);
    finishedLessons.remember([...this.finished]);
  }

  /** What the address leaves open is as the page has it. @param {Record<string, any>} reply */
  adopt({ stamp, start = {} }) {
    [this.lesson, this.page] = stamp.shown;
    this.isRemembered = false;
    const { step = start.step, mode = start.mode, view = start.view } = this.moment;
    Object.assign(this.moment, { step, mode, view });
  }
}
