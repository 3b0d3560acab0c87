// "My graphs". Each has a key of its own in localStorage, so that tabs never write over each other.

import { forget, keysIn, recall, remember } from "../common/storage.js";
import { askToKeep } from "./keeping.js";

/**
 * @typedef {object} Entry
 * @property {string} id
 * @property {string} version new with every change of the document
 * @property {import("../editor/drawing.js").Drawing} document
 * @property {string | null} typed the editor's text, while it has not been read
 * @property {number} changed when, in ms
 */

const PREFIX = "cover-tree-";
const SINGLE_DRAFT = "cover-drawing";

export class GraphStore {
  /** What the storage refused. It lasts as long as the tab. @type {Map<string, Entry>} */
  unsaved = new Map();

  constructor() {
    // An earlier release kept one drawing.
    const draft = recall("localStorage", SINGLE_DRAFT);
    if (!isDocument(draft)) return;
    const document = { ...draft, title: draft.title || "My drawing" };
    forget("localStorage", SINGLE_DRAFT);
    const { id } = this.add(document);
    if (this.unsaved.has(id)) remember("localStorage", SINGLE_DRAFT, draft);
  }

  /** @param {string} id @returns {Entry | null} */
  get(id) {
    const entry = this.unsaved.get(id) ?? recall("localStorage", PREFIX + id);
    return isDocument(entry?.document) ? { typed: null, ...entry, id } : null;
  }

  /** @returns {Entry[]} newest first, without those that hold nothing */
  all() {
    const stored = keysIn("localStorage").filter((key) => key.startsWith(PREFIX));
    const ids = new Set([...this.unsaved.keys(), ...stored.map((key) => key.slice(PREFIX.length))]);
    return [...ids]
      .map((id) => this.get(id))
      .filter((entry) => entry && (entry.document.nodes.length || entry.typed))
      .sort((a, b) => b.changed - a.changed);
  }

  /** @param {Omit<Entry, "changed"> & {changed?: number}} given @returns {Entry} */
  put({ id, version, document, typed, changed = Date.now() }) {
    const entry = { id, version, changed, typed, document };
    askToKeep();
    if (remember("localStorage", PREFIX + id, entry)) this.unsaved.delete(id);
    else this.unsaved.set(id, entry);
    return entry;
  }

  /** @param {Entry["document"]} document @param {string | null} typed @returns {Entry} */
  add(document, typed = null) {
    return this.put({ id: freshToken(), version: freshToken(), document, typed });
  }

  /** @param {string} id */
  remove(id) {
    forget("localStorage", PREFIX + id);
    this.unsaved.delete(id);
    for (const entry of [...this.unsaved.values()]) this.put(entry); // There may be room now.
  }

  /** @param {(count: number) => string} numbered @returns {string} the first that no tree has */
  freeName(numbered) {
    const taken = new Set(this.all().map(({ document }) => titleOf(document)));
    let count = 1;
    while (taken.has(numbered(count))) count++;
    return numbered(count);
  }

  /** @param {Entry["document"]} document @returns {Entry["document"]} the same, named as a copy */
  copyOf(document) {
    const stem = titleOf(document).replace(/ \(copy( \d+)?\)$/, "");
    const title = this.freeName((count) => `${stem} (copy${count > 1 ? ` ${count}` : ""})`);
    return { ...document, title };
  }
}

/** @param {Entry["document"]} document @returns {string} */
export function titleOf(document) {
  return [...String(document.title || "Untitled graph")].slice(0, 200).join("");
}

export function freshToken() {
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36).slice(-8);
}

/** @param {any} value */
export function isDocument(value) {
  return Array.isArray(value?.nodes) && Array.isArray(value.edges);
}
