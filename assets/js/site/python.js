// The worker, one call at a time. A call that nobody waits for is dropped, or else cut short.

import { answerIn } from "../common/answer.js";
import { hasNoOrigin } from "../common/hosting.js";
import { scriptFault } from "./fetching.js";

/** @typedef {import("./answers.js").Answer} Answer */
/** @typedef {{name: string, message: object, activity: string, resolve: ((answer: Answer) => void) | null}} Job */

// A new worker takes a second or two, so a short job is left to finish.
const GRACE_MS = 1000;
const MOST_START_MS = 300_000;
const NOT_STARTED = "Python did not start, so only the examples and lessons play.";
const NO_MEMORY = "It may have lacked memory.";
const CANCELLED = "You cancelled the work.";
const FROM_FOLDER =
  "A browser does not run it from a folder. Put the site on any web server, or try “python -m http.server” in its folder.";
const SANDBOXED =
  "This frame is sandboxed without allow-same-origin. For graphs of your own, use the site in a tab of its own.";

export class Python {
  #worker = null;
  #isReady = false;
  /** @type {Job[]} */
  #waiting = [];
  /** @type {(Job & {since: number}) | null} */
  #running = null;

  /**
   * @param {Record<string, any> | null} files where they are
   * @param {{onActivity: (activity: string) => void, onReady: () => void, onFault: (fault?: string) => void}} host
   */
  constructor(files, host) {
    Object.assign(this, { files, host });
  }

  get isReady() {
    return this.#isReady;
  }

  start() {
    if (this.#worker) return;
    try {
      this.#worker = newWorker(this.files.worker);
    } catch ({ message }) {
      this.#hear({ failure: message });
      return;
    }
    const worker = this.#worker;
    const fail = (failure) => worker === this.#worker && this.#hear({ failure });
    worker.onmessage = ({ data }) => this.#hear(data);
    worker.onerror = async () =>
      fail(this.#isReady ? NO_MEMORY : (await scriptFault(this.files.worker)).message);
    const tooLate = () => this.#isReady || fail("Its files had not all come after five minutes.");
    setTimeout(tooLate, MOST_START_MS);
    worker.postMessage({ ...this.files, home: location.href });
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
      this.#waiting.push({ name, message, activity, resolve });
      this.start();
      this.#proceed();
    });
  }

  /** @param {string[]} names */
  cancel(...names) {
    this.#waiting = this.#waiting.filter(({ name }) => !names.includes(name));
    const job = this.#running;
    if (job?.resolve && names.includes(job.name)) {
      job.resolve = null;
      const cutShort = () => this.#running === job && this.#restart();
      setTimeout(cutShort, job.since + GRACE_MS - performance.now());
    }
    this.#proceed();
  }

  /** The user has had enough of waiting. */
  stop() {
    const jobs = [this.#running, ...this.#waiting.splice(0)];
    if (this.#running) this.#restart();
    for (const job of jobs) job?.resolve?.({ head: { fault: CANCELLED, isPythonDown: true } });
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
      const answer = answerIn(bytes);
      const { fault, editor, practice } = answer.head;
      this.host.onFault(fault ?? (editor ?? practice?.response)?.text);
      job.resolve?.(answer);
    }
    if (failure) {
      const failed = job ? [job] : this.#waiting.splice(0);
      const fault = `${job ? "Python stopped." : NOT_STARTED} ${failure}`;
      this.host.onFault(fault);
      for (const { resolve } of failed) resolve?.({ head: { fault, isPythonDown: true } });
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
    if (this.#worker) Object.assign(this.#worker, { onmessage: null }).terminate();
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

/** @param {string} file @returns {Worker} */
function newWorker(file) {
  if (location.protocol === "file:") throw new Error(FROM_FOLDER);
  if (hasNoOrigin) throw new Error(SANDBOXED);
  return new Worker(file, { type: "module" });
}
