// Tells the server what is in the workspace, again and again until it answers. The request is a
// component's state, which Streamlit repeats with every rerun, to a restarted server too.

import { answerIn } from "../common/answer.js";
import { afterFrame } from "../common/dom.js";
import { workspace } from "../workspace/workspace.js";

const PATIENCE_MS = 2500;
// Streamlit sends a component's state a moment later, and that would call the old page back.
const AFTER_FLUSH_MS = 30;
// A larger tree is sent only if the server says that it lacks it.
const MOST_PARTS = 25_000;

export class Wire {
  #sent = null;
  #lacked = null;
  #timer = 0;

  /** @param {Record<string, any>} component */
  consider(component) {
    this.component = component;
    const { reply, work } = workspace;
    if (reply?.lacksTree && workspace.matches(reply.stamp)) this.#lacked = work.version;
    const isSettled = this.#sent === null ? this.#isKnown() : this.#sent === this.#signature();
    if (!isSettled) this.#send();
    else if (workspace.isAnswered) this.cut();
    else this.#timer ||= setTimeout(() => this.#retry(), PATIENCE_MS);
  }

  cut() {
    clearTimeout(this.#timer);
    this.#timer = 0;
  }

  /** A page starts from the address. That will do for an example or a lesson, or until the first reply. */
  #isKnown() {
    const { reply, work, page } = workspace;
    if (page !== this.component.data.page) return false;
    return (
      reply?.stamp.page !== page || (workspace.isAnswered && !(workspace.usesGraph && work.version))
    );
  }

  #signature() {
    return JSON.stringify([
      workspace.page,
      workspace.subject.key,
      workspace.received,
      this.#lacked,
    ]);
  }

  #send() {
    const { work, page } = workspace;
    this.#sent = this.#signature();
    const request = workspace.request(
      (parts) => parts <= MOST_PARTS || this.#lacked === work.version,
    );
    if (page === this.component.data.page) {
      this.#ask(request, this.#sent);
    } else {
      setTimeout(() => this.#turnPage(), AFTER_FLUSH_MS);
    }
    this.cut();
    this.#timer = setTimeout(() => this.#retry(), PATIENCE_MS + request.document.length / 1000);
  }

  /** A rerun would hold up the first look, so it follows that. @param {Record<string, any>} request @param {string} signature */
  async #ask(request, signature) {
    const isTrial = workspace.page === "Play" && request.look?.stage !== undefined;
    const ahead = isTrial && this.component.data.hasRoute && (await firstLook(request));
    if (signature !== this.#sent) return;
    if (ahead) {
      workspace.change(() => Object.assign(workspace, { ahead }));
      await afterFrame();
    }
    if (signature !== this.#sent) return;
    const look = ahead ? null : request.look;
    this.component.setStateValue("request", { ...request, look, attempt: performance.now() });
  }

  /** Streamlit turns to the page that the address names, as after Back. It may have rewritten that. */
  #turnPage() {
    if (workspace.page === this.component.data.page) return;
    history.replaceState(null, "", workspace.addressOf(workspace.page));
    dispatchEvent(new PopStateEvent("popstate"));
  }

  #retry() {
    this.cut();
    if (workspace.isAnswered) return;
    this.#send();
    workspace.change(() => Object.assign(workspace, { isWaiting: true }));
  }
}

/** From the route of cover/ui/server.py. @param {Record<string, any>} request @returns {Promise<object | null>} */
async function firstLook(request) {
  try {
    const response = await fetch("first-look", {
      ...{ method: "POST", headers: { "Content-Type": "application/json" } },
      ...{ body: JSON.stringify(request), signal: AbortSignal.timeout(PATIENCE_MS / 2) },
    });
    const { head, bulk } = answerIn(new Uint8Array(await response.arrayBuffer()));
    return { data: { ...head.player, stamp: head.reply.stamp }, bulk };
  } catch {
    return null;
  }
}
