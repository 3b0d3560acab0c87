// The worker, one call at a time. A call that nobody waits for is dropped, or else cut short.

import { answerIn } from "./packed.js";

/** @typedef {import("./packed.js").Answer} Answer */
/** @typedef {{slot: string, message: object, activity: string, resolve: ((answer: Answer) => void) | null}} Job */

// A new worker takes a second or two, so a short job is left to finish.
const GRACE_MS = 1000;
const NOT_STARTED =
  "Python could not be loaded, so only the examples and lessons play. Check the network, and reload. Your trees are kept.";
const STOPPED =
  "Python stopped, perhaps for lack of memory or of a network. Reload to try again. Your trees are kept.";

export class Python {
  #worker = null;
  #isReady = false;
  /** @type {Job[]} */
  #waiting = [];
  /** @type {(Job & {since: number}) | null} */
  #running = null;

  /**
   * @param {Record<string, any> | null} files where they are
   * @param {{onActivity: (activity: string) => void, onReady: () => void}} host
   */
  constructor(files, host) {
    Object.assign(this, { files, host });
  }

  start() {
    if (this.#worker) return;
    this.#worker = new Worker(this.files.worker, { type: "module" });
    this.#worker.onmessage = ({ data }) => this.#hear(data);
    this.#worker.onerror = (event) => this.#hear({ failure: event.message ?? "No worker" });
    this.#worker.postMessage({ ...this.files, home: location.href });
  }

  /**
   * It takes the place of the last call of that name, whose promise then never settles.
   * @param {string} name a method of cover/publishing/calls.py @param {object} given
   * @param {string} activity @param {object[]} [files] @returns {Promise<Answer>}
   */
  call(name, given, activity, files) {
    this.cancel(name);
    return new Promise((resolve) => {
      const message = { name, given: JSON.stringify(given), files };
      this.#waiting.push({ slot: name, message, activity, resolve });
      this.start();
      this.#proceed();
    });
  }

  /** @param {string[]} slots */
  cancel(...slots) {
    this.#waiting = this.#waiting.filter(({ slot }) => !slots.includes(slot));
    const job = this.#running;
    if (job?.resolve && slots.includes(job.slot)) {
      job.resolve = null;
      const cutShort = () => this.#running === job && this.#restart();
      setTimeout(cutShort, job.since + GRACE_MS - performance.now());
    }
    this.#proceed();
  }

  /** @param {Record<string, any>} message */
  #hear({ isReady, activity, bytes, failure }) {
    const job = this.#running;
    if (activity) job.activity = activity;
    if (isReady) {
      this.#isReady = true;
      this.host.onReady();
    }
    if (bytes) {
      this.#running = null;
      job.resolve?.(answerIn(bytes));
    }
    if (failure) {
      console.warn(failure);
      const failed = job ? [job] : this.#waiting.splice(0);
      for (const { resolve } of failed) resolve?.({ head: { fault: job ? STOPPED : NOT_STARTED } });
      this.#end();
      if (job) this.start();
    }
    this.#proceed();
  }

  #restart() {
    this.#end();
    this.start();
    this.#proceed();
  }

  #end() {
    this.#worker.terminate();
    this.#worker.onmessage = null;
    [this.#worker, this.#isReady, this.#running] = [null, false, null];
  }

  #proceed() {
    if (this.#isReady && !this.#running && this.#waiting.length) {
      this.#running = { ...this.#waiting.shift(), since: performance.now() };
      this.#worker.postMessage(this.#running.message);
    }
    const awaited = this.#running?.resolve ? this.#running : this.#waiting[0];
    this.host.onActivity(!awaited ? "" : this.#isReady ? awaited.activity : "Loading Python");
  }
}
