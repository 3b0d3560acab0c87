// All of My graphs in one file, and back.

import { download } from "./download.js";
import { freshToken, isDocument } from "./graph_store.js";

/** @typedef {import("./graph_store.js").GraphStore} GraphStore */

const [FORMAT, VERSION] = ["cover-trees", 1];
const MOST_BYTES = 50_000_000;

/** @param {GraphStore} store */
export function saveAll(store) {
  const text = JSON.stringify({ format: FORMAT, version: VERSION, trees: store.all() });
  const day = new Date().toISOString().slice(0, 10);
  download(new Blob([text], { type: "application/json" }), `cover-trees-${day}.json`);
}

/**
 * Add what is missing. Another version of a tree that is here comes in as a copy.
 * @param {GraphStore} store @param {File} file @returns {Promise<string>} what was done, or why nothing was
 */
export async function restore(store, file) {
  if (file.size > MOST_BYTES) return `${file.name} is too large to be a file of My graphs.`;
  const saved = await jsonIn(file).catch(() => null);
  if (saved?.format !== FORMAT || !Array.isArray(saved.trees))
    return `${file.name} is not from “Save all”, or is damaged. For a single graph, use “Open a file”.`;
  if (saved.version > VERSION) return `${file.name} is from a newer Cover: please upgrade.`;
  const sound = saved.trees.filter(isSound);
  const present = new Set(store.all().flatMap((entry) => [stateOf(entry), contentOf(entry)]));
  const missing = sound.filter((e) => !present.has(stateOf(e)) && !present.has(contentOf(e)));
  for (const entry of missing) {
    const isTaken = Boolean(store.get(entry.id));
    const copy = isTaken && { id: freshToken(), document: store.copyOf(entry.document) };
    store.put({ typed: null, ...entry, ...copy });
  }
  const counts = [
    [missing.length, "restored"],
    [sound.length - missing.length, "here already"],
    [saved.trees.length - sound.length, "damaged, and left out"],
  ];
  const told = counts.filter(([count], at) => count || !at).map((count) => count.join(" "));
  return `${file.name}: ${told.join("; ")}.`;
}

/** Notepad may have saved it as UTF-16. @param {File} file */
async function jsonIn(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = { 255: "utf-16le", 254: "utf-16be" }[bytes[0]] ?? "utf-8";
  return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
}

/** A copy that an earlier restore made has kept its version. @param {Record<string, any>} entry */
function stateOf({ version, typed = null }) {
  return JSON.stringify([version, typed]);
}

/** @param {Record<string, any>} entry */
function contentOf({ document, typed = null }) {
  return JSON.stringify([document, typed]);
}

/** Enough for the list and the editor to show it. Python judges the rest. @param {any} entry */
function isSound(entry) {
  const { id, version, changed, typed, document } = entry ?? {};
  const isToken = (token) => typeof token === "string" && /^\w+$/.test(token);
  if (!isToken(id) || !isToken(version) || !isDocument(document)) return false;
  const { nodes, edges, demands = [] } = document;
  const ids = new Set(nodes.map((node) => node?.id));
  const isLink = (link) => ids.has(link?.source) && ids.has(link?.target);
  return (
    Number.isFinite(changed) &&
    typeof (typed ?? "") === "string" &&
    !ids.has(undefined) &&
    Array.isArray(demands) &&
    [...edges, ...demands].every(isLink)
  );
}
