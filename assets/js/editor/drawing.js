// The drawing, which is a cover-instance document, and the edits that can be made to it.

import { numeral, numeralAdvice } from "../common/exact.js";
import { clientAt, hasClients } from "./clients.js";

/** @typedef {Record<string, any>} Drawing */
/** @typedef {Record<string, any>} Problem its record, from cover/model/problems */
/** @typedef {{kind: "nodes" | "edges" | "demands", index: number}} Item */
/** @typedef {{x: number, y: number}} Spot */

/** An edit that cannot be made. The message says why. */
export class Refusal extends Error {}

/** @param {Drawing} drawing @param {string | number} id */
export function nodeWith(drawing, id) {
  return drawing.nodes.find((node) => node.id === id);
}

/** @param {Record<string, any>} node @returns {string} */
export function nameOf(node) {
  return node.label ?? String(node.id);
}

/** @param {Problem} problem @param {boolean} isClient @returns {string} what such a node is called */
export function nodeNoun(problem, isClient) {
  return isClient ? problem.demand_noun : problem.node_noun;
}

/** @param {Problem} problem @param {Item["kind"]} kind @param {boolean} isClient @returns {string[]} its numbers that count */
export function fieldsOf({ buys, demand_list: demandList }, kind, isClient = false) {
  const hasWeight = !isClient && buys.weighed.includes(kind.slice(0, -1));
  const hasPenalty = isClient || ["demands", demandList].includes(kind);
  return [hasWeight && "weight", hasPenalty && "penalty"].filter(Boolean);
}

/** @param {Drawing} drawing @param {Problem} problem @param {Item} item @returns {Record<string, Record<string, any>>} what holds each of its numbers */
export function numbersOf(drawing, problem, { kind, index }) {
  const part = drawing[kind][index];
  const client = kind === "nodes" && clientAt(drawing, problem, part.id);
  const fields = fieldsOf(problem, kind, Boolean(client));
  return Object.fromEntries(fields.map((field) => [field, client || part]));
}

/** @param {Drawing} drawing @param {Problem} problem @returns {boolean} whether any is finite */
export function hasPenalties(drawing, problem) {
  return (drawing[problem.demand_list] ?? []).some(({ penalty = "inf" }) => penalty !== "inf");
}

/** @param {Drawing} drawing @param {Problem} problem @param {Item} item */
export function describe(drawing, problem, { kind, index }) {
  const part = drawing[kind][index];
  if (kind === "nodes")
    return `${nodeNoun(problem, Boolean(clientAt(drawing, problem, part.id)))} ${nameOf(part)}`;
  const ends = [part.source, part.target].map((id) => nameOf(nodeWith(drawing, id)));
  return `${kind.slice(0, -1)} ${ends.join("–")}`;
}

/**
 * @param {Drawing} drawing @param {Problem} problem
 * @param {{id?: string, isClient?: boolean} & Partial<Spot>} wish @returns {number} the new node's index
 */
export function addNode(drawing, problem, { id, isClient, x, y }) {
  const taken = new Set(drawing.nodes.flatMap((node) => [String(node.id), node.label]));
  const name = (number) => {
    if (isClient) return `${problem.demand_noun[0]}${number + 1}`;
    return hasClients(problem) ? letters(number).toUpperCase() : letters(number);
  };
  for (let number = 0; id === undefined; number++) if (!taken.has(name(number))) id = name(number);
  drawing.root ??= id;
  if (isClient) drawing.clients = [...(drawing.clients ?? []), { node: id }];
  const spot = x === undefined ? {} : { x: Math.round(x), y: Math.round(y) };
  const weight = isClient ? 0 : problem.node_weights[0];
  return drawing.nodes.push({ id, weight, ...spot }) - 1;
}

/** @param {Drawing} drawing @param {Problem} problem @param {string | number} id @returns {boolean} whether its neighbours are clients */
export function isSite(drawing, problem, id) {
  return hasClients(problem) && !clientAt(drawing, problem, id);
}

/** @param {Drawing} drawing @param {Problem} problem @param {(string | number)[]} ends of an edge */
export function requireBothSides(drawing, problem, ends) {
  const [first, second] = ends.map((id) => isSite(drawing, problem, id));
  if (hasClients(problem) && first === second)
    throw new Refusal(
      `Both are ${nodeNoun(problem, !first)}s. An edge joins one ${problem.node_noun} and one ${problem.demand_noun}.`,
    );
}

/** @param {Drawing} drawing @param {"edges" | "demands"} kind @param {number} from @param {number} to */
export function addLink(drawing, kind, from, to) {
  const ends = { source: drawing.nodes[from].id, target: drawing.nodes[to].id };
  return drawing[kind].push(kind === "edges" ? { ...ends, weight: 1 } : ends) - 1;
}

/** @param {Drawing} drawing @param {number} from @param {number} to */
export function toggleDemand(drawing, from, to) {
  const ends = [from, to].map((index) => drawing.nodes[index].id);
  const others = drawing.demands.filter(
    ({ source, target }) => !(ends.includes(source) && ends.includes(target)),
  );
  if (others.length < drawing.demands.length) drawing.demands = others;
  else addLink(drawing, "demands", from, to);
}

/**
 * Terminals are demands from the first to each other. Without that one, the second leads.
 * @param {Drawing} drawing @param {number} hub @returns {number | undefined} the new first
 */
export function releaseHub(drawing, hub) {
  const { id } = drawing.nodes[hub];
  const [first, ...others] = drawing.demands.filter(({ source }) => source === id);
  drawing.demands = drawing.demands.filter((demand) => demand !== first);
  for (const demand of others) demand.source = first.target;
  return first && drawing.nodes.indexOf(nodeWith(drawing, first.target));
}

/** @param {Drawing} drawing @param {Problem} problem @param {Item} item */
export function remove(drawing, problem, { kind, index }) {
  const isHub = () => drawing.demands.every(({ source }) => source === drawing.nodes[index].id);
  if (kind === "nodes" && problem.has_terminals && isHub()) releaseHub(drawing, index);
  const [{ id }] = drawing[kind].splice(index, 1);
  if (kind !== "nodes") return;
  for (const links of ["edges", "demands"]) {
    drawing[links] = drawing[links].filter(({ source, target }) => source !== id && target !== id);
  }
  drawing.clients &&= drawing.clients.filter(({ node }) => node !== id);
  if (drawing.root === id) drawing.root = drawing.nodes[0]?.id;
}

/** @param {Record<string, any>} part @param {"weight" | "penalty"} field @param {string} text */
export function setNumber(part, field, text) {
  const number = numeral(text || (field === "penalty" ? "inf" : ""));
  if (!number) throw new Refusal(`“${text}” is not a ${field}. ${numeralAdvice(text)}`);
  part[field] = number;
}

/** @param {Drawing} drawing @param {number} index @param {"id" | "label"} field @param {string} name */
export function rename(drawing, index, field, name) {
  const node = drawing.nodes[index];
  if (!name) throw new Refusal("A node needs a name.");
  if (
    drawing.nodes.some((other) => other !== node && [String(other.id), other.label].includes(name))
  )
    throw new Refusal(`Another node is called ${name}.`);
  if (field === "label") {
    node.label = name;
    return;
  }
  for (const link of [...drawing.edges, ...drawing.demands]) {
    for (const end of ["source", "target"]) if (link[end] === node.id) link[end] = name;
  }
  for (const client of drawing.clients ?? []) if (client.node === node.id) client.node = name;
  if (drawing.root === node.id) drawing.root = name;
  node.id = name;
}

/** @param {Drawing} drawing @param {number} from @param {number} to @returns {number[] | null} nodes */
export function pathBetween(drawing, from, to) {
  const indexOf = new Map(drawing.nodes.map(({ id }, index) => [id, index]));
  const neighbours = drawing.nodes.map(() => []);
  for (const { source, target } of drawing.edges) {
    neighbours[indexOf.get(source)].push(indexOf.get(target));
    neighbours[indexOf.get(target)].push(indexOf.get(source));
  }
  const paths = new Map([[from, [from]]]);
  for (const [node, path] of paths) {
    for (const next of neighbours[node]) if (!paths.has(next)) paths.set(next, [...path, next]);
  }
  return paths.get(to) ?? null;
}

/** a, b, …, z, aa, … @param {number} number @returns {string} */
function letters(number) {
  return (
    (number >= 26 ? letters(Math.floor(number / 26) - 1) : "") +
    String.fromCharCode(97 + (number % 26))
  );
}
