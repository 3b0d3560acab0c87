// The tree on screen: where it comes from, how it is saved, and what is asked of it.

import { momentIn, momentParameters } from "./address.js";
import { History } from "./history.js";
import { freshToken, titleOf } from "./graph_store.js";
import { switched } from "./switching.js";

/** @typedef {import("../editor/drawing.js").Drawing} Drawing */
/** @typedef {import("./address.js").Parameters} Parameters */
/** @typedef {Record<string, any>} Sent a tree as `PackedGraph.for_browser` in cover/backend/graphs.py gives it */

const MISSING =
  "That graph is too long for an address, and is not among this browser's graphs. Ask for its file.";

export class Work {
  /** Counts the trees that were opened, as against edited. */
  openings = 0;
  algorithm = "";
  /** The unpruned algorithms that the graph cannot run, as Python last said. @type {string[]} */
  unsuited = [];
  /** How the typed text was read, for as long as the tree stays so. */
  remark = { version: "", text: "" };
  /** @type {import("./address.js").Moment} */
  moment = { changes: "" };
  /**
   * While a graph is shown under another problem, the graph as it is saved. The graph on screen
   * is then derived from this one, and is in no store until the user edits it.
   * @type {Record<string, any> | null}
   */
  original = null;
  /** The problem to switch to, as soon as the graph has arrived and its typed text has been read. */
  wantedProblem = "";

  /**
   * @param {import("./graph_store.js").GraphStore} store
   * @param {(text: string) => void} tell the user of a fault
   * @param {(text: string) => void} inform the user, where nothing is wrong
   */
  constructor(store, tell, inform) {
    Object.assign(this, { store, tell, inform });
    this.#become({});
  }

  /** Which tree it is, to the server. */
  get token() {
    if (this.version) return `version:${this.version}`;
    return this.payload && !this.example
      ? `link:${this.payload}`
      : this.example && `example:${this.example}`;
  }

  /** All that the server's answer depends on. */
  get key() {
    return [this.token, this.algorithm, this.moment.changes, this.isSubmitted ? this.typed : null];
  }

  /** @returns {Parameters} */
  get parameters() {
    const moment = momentParameters(this.moment);
    const { example, id, version } = this.original ?? this;
    return {
      example,
      tree: version && `${id}.${version}`,
      as: this.wantedProblem || (this.original ? this.document.problem : ""),
      algorithm: this.algorithm,
      ...moment,
      ...{
        step: moment.step === "0" ? "" : moment.step,
        mode: moment.mode === "watch" ? "" : moment.mode,
      },
      s: this.example || this.wantedProblem ? "" : this.payload,
    };
  }

  /** The entry of My graphs that is open, be it under another problem. */
  get entryId() {
    return (this.original ?? this).id;
  }

  /** Whether the store has another version of it, from another tab or a later time. */
  get isOvertaken() {
    const entry = this.id && this.store.get(this.id);
    return Boolean(entry) && stateOf(entry) !== this.saved;
  }

  /** @param {Parameters} parameters */
  restore(parameters) {
    const { example = "", s: payload = "", tree = "", as = "" } = this.#resolvable(parameters);
    const [, id = "", version = ""] = tree.match(/^(\w+)\.(\w+)$/) ?? [];
    const entry = id && this.store.get(id);
    const isHere = version && [id, version].join() === [this.id, this.version].join();
    if (isHere) this.payload ||= payload;
    else if (entry && (entry.version === version || !payload)) this.#load(entry, payload);
    else if (payload) this.#become({ id, version, payload });
    else this.#become({ example });
    const isMissing = id && !this.version;
    if (isMissing) this.tell(MISSING);
    this.algorithm = isMissing ? "" : (parameters.algorithm ?? "");
    this.moment = momentIn(isMissing ? {} : parameters);
    this.wantedProblem = isMissing ? "" : as;
  }

  /** @param {string} problem */
  askForProblem(problem) {
    this.wantedProblem = problem;
    this.moment = { mode: this.moment.mode, changes: "" };
  }

  /**
   * Show the graph under the wanted problem, unless that has to wait.
   * @param {Record<string, import("../editor/drawing.js").Problem>} problems
   * @param {boolean} hasTypedFault whether the typed text was refused, and so is not waited for
   */
  switchIfReady(problems, hasTypedFault) {
    if (!this.wantedProblem || !this.document || (this.isSubmitted && !hasTypedFault)) return;
    const { example, id, version, payload, document, typed, saved } = this.original ?? this;
    const original = { example, id, version, payload, document, typed, saved };
    const from = problems[document.problem] ?? Object.values(problems)[0];
    const to = Object.hasOwn(problems, this.wantedProblem) ? problems[this.wantedProblem] : from;
    if (to === from) {
      this.#become(original);
    } else if (!document.nodes.length) {
      this.wantedProblem = ""; // An empty graph has nothing to lose.
      this.edit({
        ...document,
        problem: to.key,
        plane: (to.in_plane && document.plane) || undefined,
      });
    } else {
      const { document: derived, news } = switched(document, from, to);
      // Text that one problem refused may be meant for the other.
      this.#become({ version: freshToken(), document: derived, typed, original });
      this.inform(news);
    }
  }

  /** @param {string} example @param {string} algorithm */
  openExample(example, algorithm) {
    this.#become({ example });
    Object.assign(this, { algorithm, moment: { changes: "" } });
  }

  /** @param {import("./graph_store.js").Entry} entry */
  open(entry) {
    this.#load(entry);
    this.moment = { changes: "" };
  }

  /** A tree from the server joins the store, unless it is there already. @param {Sent} sent */
  take({ text, version, algorithm, step, view }, id = freshToken()) {
    const twin = this.store.all().find((entry) => entry.version === version);
    const given = twin ?? { id, version, document: JSON.parse(text), typed: null };
    this.#load(this.store.put({ ...given, changed: Date.now() }));
    this.algorithm = algorithm ?? this.algorithm;
    this.moment = { step: step ?? undefined, view, changes: "" };
  }

  /** An empty tree. The present one stays in the store, and Undo leads back to it. */
  startAfresh() {
    const { format, version, problem, plane } = this.document;
    const title = this.store.freeName((count) => `Drawing ${count}`);
    const earlier = this.parameters;
    this.open(this.store.add({ format, version, title, problem, plane, nodes: [], edges: [] }));
    this.earlier = earlier;
  }

  /** @param {Drawing} document @param {string} [version] @returns {boolean} whether it differs */
  edit(document, version) {
    const differs = this.history.push({ ...document, title: undefined });
    if (differs) this.#saveEdit(version);
    return differs;
  }

  /** @param {"past" | "future"} toward */
  travel(toward) {
    if (this.history.travel(toward)) this.#saveEdit();
    else if (toward === "past" && this.earlier) this.restore(this.earlier);
  }

  /** @param {string} title */
  rename(title) {
    if (this.original) this.#become({ ...this.original, wantedProblem: this.document.problem });
    this.#save({ ...this.document, title }, freshToken());
  }

  /** Kept at once, and read when it is submitted. @param {string | null} typed */
  type(typed) {
    Object.assign(this, { typed, isSubmitted: false });
    this.#save(this.document, this.version);
  }

  submit() {
    this.isSubmitted = this.typed !== null;
  }

  /** Make the tree on screen an entry of its own. */
  fork() {
    const { history, openings, isSubmitted, wantedProblem, original, document, store } = this;
    const numbered = (count) => `${titleOf(document)}${count > 1 ? ` ${count}` : ""}`;
    const named = original
      ? { ...document, title: store.freeName(numbered) }
      : store.copyOf(document);
    this.#load(store.add(named, this.typed));
    Object.assign(this, { history, openings, isSubmitted, wantedProblem });
    if (original)
      this.inform(
        `Your edit is saved as a new graph, “${named.title}”. “${titleOf(original.document)}” is unchanged.`,
      );
  }

  /** Take on what the server has found out. It may be told the same twice. @param {Record<string, any>} reply */
  adopt({ stamp, example, tree, payload, unsuited, typedFault, typedNotes }) {
    const sent = tree && { ...tree, algorithm: stamp.shown[1] };
    if (example && example !== this.example) this.#become({ example });
    if (sent && !this.document) this.#receive(sent);
    if (sent && this.isSubmitted && !typedFault) {
      Object.assign(this, { typed: null, isSubmitted: false });
      this.history.push({ ...JSON.parse(sent.text), title: undefined });
      this.#saveEdit(sent.version);
      this.remark = { version: this.version, text: typedNotes?.join(" ") ?? "" };
    }
    this.algorithm = stamp.shown[1];
    this.unsuited = unsuited ?? this.unsuited;
    if (this.token === stamp.shown[0] && payload !== undefined) this.payload = payload;
  }

  /** The document of an example or a link, which the address only names. @param {Sent} sent */
  #receive(sent) {
    const { id, version, moment, openings, wantedProblem } = this;
    if (this.example || (id && this.store.get(id))) {
      this.#become({ example: this.example, id, version, document: JSON.parse(sent.text) });
    } else {
      this.take({ ...sent, version: version || sent.version }, id || undefined);
      const { step = this.moment.step, view = this.moment.view } = moment;
      this.moment = { ...moment, step, view };
    }
    Object.assign(this, { openings, wantedProblem });
  }

  /**
   * The address of a switched graph names the original, and holds the derived graph in `s`.
   * A browser that has the original derives the graph again, and any other opens `s`.
   * @param {Parameters} parameters @returns {Parameters}
   */
  #resolvable(parameters) {
    const { as, example, tree = "", s } = parameters;
    if (!as || !s) return parameters;
    const [id, version] = tree.split(".");
    const hasOriginal = example || (id && this.store.get(id)?.version === version);
    return hasOriginal ? { example, tree, as } : { s };
  }

  /** @param {string} [version] */
  #saveEdit(version = freshToken()) {
    this.#save({ ...this.history.present, title: this.document.title }, version);
    this.moment = { mode: this.moment.mode, changes: "" };
  }

  /** Never over an example, the original of a switch, or what another tab has saved. @param {Drawing} document @param {string} version */
  #save(document, version) {
    const { isOvertaken } = this;
    if (version !== this.version) this.payload = "";
    Object.assign(this, { document, version });
    if (this.example || this.original || isOvertaken) this.fork();
    else this.saved = stateOf(this.store.put(this));
    if (isOvertaken)
      this.tell(
        `My graphs has another version, so this one is saved as “${titleOf(this.document)}”.`,
      );
  }

  /** @param {import("./graph_store.js").Entry} entry @param {string} payload if it is of this version */
  #load(entry, payload = "") {
    const { id, version, document, typed } = entry;
    this.#become({ id, version, document, typed, payload, saved: stateOf(entry) });
  }

  /** @param {Record<string, any>} source */
  #become(source) {
    const nothing = { example: "", id: "", version: "", payload: "", document: null, typed: null };
    const unswitched = { original: null, wantedProblem: "" };
    Object.assign(this, { ...nothing, ...unswitched, saved: null, earlier: null, ...source });
    this.submit();
    this.history = new History(this.document && { ...this.document, title: undefined });
    this.openings++;
  }
}

/** @param {import("./graph_store.js").Entry} entry */
function stateOf({ version, typed }) {
  return JSON.stringify([version, typed]);
}
