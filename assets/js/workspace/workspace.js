// All that a tab has open. The browser owns it: the address shows it, the store keeps it, and the
// server is only asked about it. Views read the workspace, and change it through `change` and `visit`.

import { SiteValue } from "../common/storage.js";
import { AddressBar, addressOf, lookAt, readAddress } from "./address.js";
import { Course } from "./course.js";
import { GraphStore } from "./graph_store.js";
import { Practice } from "./practice.js";
import { Work } from "./work.js";

/** What the server was asked, and what it shows for that. @typedef {{page: string, asked: any[], shown: any[]}} Stamp */

const lastTree = new SiteValue("sessionStorage", "cover-last-tree");
const lastLesson = new SiteValue("localStorage", "cover-last-lesson");

class Workspace {
  store = new GraphStore();
  work = new Work(
    this.store,
    (news) => Object.assign(this, { news }),
    (remark) => Object.assign(this, { remark }),
  );
  course = new Course();
  practice = new Practice(this.work);
  /** Said once, until the next visit. */
  news = "";
  /** Likewise, where nothing is wrong. */
  remark = "";
  /** Counts the moves to another place, after which a player starts afresh. */
  visits = 0;
  /** @type {Record<string, any> | null} the server's latest */
  reply = null;
  /** A first look at the run, which came before that reply. @type {Record<string, any> | null} */
  ahead = null;
  /** The last delivery that was taken. */
  received = "";
  /** Whether the server is late with its reply. */
  isWaiting = false;
  /** The tree with the changes that are being tried on it. @type {import("./work.js").Sent | null} */
  trial = null;
  #bar = new AddressBar(() => this.#notedAddress());
  #listeners = new Set();
  #problems = {};

  constructor() {
    const { page, parameters } = readAddress();
    this.course.restore(lastLesson.recall() ?? {}, true);
    const isBare = !["example", "tree", "s"].some((name) => name in parameters);
    if (page === "Learn" || (page === "Practice" && isBare))
      this.work.restore(lastTree.recall() ?? {});
    this.#readAddress();
    const [newest] = page === "Draw" && isBare ? this.store.all() : [];
    if (newest) this.work.open(newest);
    addEventListener("popstate", ({ isTrusted }) => {
      if (!isTrusted) return;
      this.#bar.cancel();
      this.#readAddress();
      this.#settle(false);
    });
    addEventListener("storage", () => this.#announce());
  }

  /** A front end calls this before it shows anything. @param {Record<string, any>} problems from cover/backend/graphs.py */
  start(problems) {
    this.#problems = problems;
    this.work.switchIfReady(problems, false);
  }

  /** What the page is about. */
  get subject() {
    return { Learn: this.course, Practice: this.practice }[this.page] ?? this.work;
  }

  /** Whether the page is about the open graph. */
  get usesGraph() {
    return this.page === "Practice" ? this.practice.hasGraph : this.page !== "Learn";
  }

  get isAnswered() {
    return Boolean(this.reply) && !this.reply.lacksTree && this.matches(this.reply.stamp);
  }

  /** Whether something from the server is about what is in the workspace now. @param {Stamp} stamp */
  matches({ page, asked, shown }) {
    const key = JSON.stringify(this.subject.key);
    return page === this.page && [asked, shown].some((other) => JSON.stringify(other) === key);
  }

  /** @param {() => void} listener @returns {() => void} which ends it */
  subscribe(listener) {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** A change within the place, such as an edit. @param {() => void} action */
  change(action) {
    const { example, original } = this.work;
    action();
    // Back leads from the copy to the example or the switched graph that it was made of.
    this.#settle(Boolean((example || original) && this.work.id));
  }

  /** A move that Back undoes. @param {() => void} action */
  visit(action) {
    this.#bar.write();
    this.#leave();
    action();
    this.#settle(true);
  }

  /** @param {string} page @param {import("./address.js").Parameters} task for Practice, which else shows its list */
  go(page, task = {}) {
    this.visit(() => {
      const { work, practice } = this;
      work.submit();
      if (work.moment.changes && !["Play", "Learn"].includes(page)) this.#endTrial();
      if (this.page === "Practice") practice.leave();
      if (page === "Practice") practice.restore(task);
      this.page = page;
    });
  }

  /** Where the player stands. Nobody else needs to hear of it. @param {Partial<import("./address.js").Moment>} moment */
  note(moment) {
    Object.assign(this.subject.moment, moment);
    this.#bar.writeSoon();
  }

  /** @param {string} page @returns {string} */
  addressOf(page) {
    if (page === "Learn") return addressOf(page, this.course.parameters);
    if (page === "Practice")
      return addressOf(page, this.page === page ? this.practice.parameters : {});
    return addressOf(page, { ...this.work.parameters, ...(page !== "Play" && { if: "" }) });
  }

  /** What to ask of Python. @param {(parts: number) => boolean} isSent whether a tree of that size goes along */
  request(isSent = () => true) {
    const { work, usesGraph } = this;
    const tree = usesGraph && work.version ? work.document : null;
    const parts = tree ? tree.nodes.length + tree.edges.length + (tree.demands?.length ?? 0) : 0;
    return {
      address: {
        ...this.subject.parameters,
        answer: this.subject.answer,
        ...(usesGraph && { algorithm: work.algorithm }),
        ...(tree && { example: "", tree: `${work.id}.${work.version}`, s: "" }),
      },
      document: tree && isSent(parts) ? JSON.stringify(tree) : "",
      typed: usesGraph ? work.key.at(-1) : null,
      received: this.received,
      look: lookAt(this.subject.moment),
    };
  }

  /** @param {Record<string, any>} reply */
  receive(reply) {
    this.reply = reply;
    const { delivery } = reply;
    if (!delivery || delivery.token === this.received) {
      this.#settle(false);
      return;
    }
    this.received = delivery.token;
    this.accept(delivery);
  }

  /** A new tree from Python, or an edit of the present one. @param {Record<string, any>} delivery */
  accept({ tree, isEdit, page, others = [] }) {
    if (isEdit) this.change(() => this.work.edit(JSON.parse(tree.text), tree.version));
    else
      this.visit(() => {
        for (const each of [...others.toReversed(), tree]) this.work.take(each);
        this.page = page ?? this.page;
      });
  }

  /** The other pages know no trials, so what was tried goes on as a tree of its own. */
  #endTrial() {
    if (this.trial?.key === JSON.stringify(this.work.key)) this.work.take(this.trial);
    this.work.moment.changes = "";
  }

  #leave() {
    this.news = this.remark = "";
    this.visits++;
  }

  #readAddress() {
    const { page, parameters } = readAddress();
    this.#leave();
    this.page = page;
    if (page !== "Learn" || parameters.lesson) this.subject.restore(parameters);
    if (!["Play", "Learn"].includes(page)) this.work.moment.changes = "";
  }

  /** @param {boolean} isNewEntry in the browser's history */
  #settle(isNewEntry) {
    const hasTypedFault = this.isAnswered && Boolean(this.reply.typedFault);
    if (this.isAnswered) {
      const { fault, stamp } = this.reply;
      if (fault && String(this.subject.key) !== String(stamp.shown)) {
        if (!this.subject.isRemembered) this.news = fault;
        this.subject.moment = { changes: "" };
      }
      this.subject.adopt(this.reply);
      this.isWaiting = false;
    }
    this.work.switchIfReady(this.#problems, hasTypedFault);
    if (this.page === "Practice") this.practice.keep();
    this.#bar.write(isNewEntry);
    this.#announce();
  }

  #announce() {
    for (const listener of [...this.#listeners]) listener();
  }

  /** An address holds a tree or a lesson. The other is noted, for a reload. */
  #notedAddress() {
    if (this.page === "Learn") lastLesson.remember(this.course.parameters);
    else lastTree.remember(this.work.parameters);
    return this.addressOf(this.page);
  }
}

export const workspace = new Workspace();
