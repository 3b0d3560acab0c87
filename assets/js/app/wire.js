// Tells the server what is in the workspace, again and again until it answers. The request is a
// component's state, which Streamlit repeats with every rerun, to a restarted server too.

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
      reply?.stamp.page !== page || (workspace.isAnswered && (page === "Learn" || !work.version))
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
      this.component.setStateValue("request", { ...request, attempt: performance.now() });
    } else {
      setTimeout(() => this.#turnPage(), AFTER_FLUSH_MS);
    }
    this.cut();
    this.#timer = setTimeout(() => this.#retry(), PATIENCE_MS + request.document.length / 1000);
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
