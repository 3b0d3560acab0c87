// The drawing as SVG. Each part says in data attributes which item and field it stands for.

import { svg } from "../common/dom.js";
import { demandColour } from "../common/theme.js";
import { describe, nameOf } from "./drawing.js";
import { PLUS_RADIUS, Room } from "./room.js";

/** @typedef {import("./drawing.js").Spot} Spot */

export const RADIUS = 21;

/**
 * @param {import("./drawing.js").Drawing} drawing @param {{demands_in: string}} problem
 * @param {{selected: import("./drawing.js").Item | null, anchor: number | undefined, cycle: number[], chosen: Set<string>, theme: object}} marks
 * @returns {SVGElement[]}
 */
export function drawScene(drawing, problem, marks) {
  const byId = new Map(drawing.nodes.map((node) => [node.id, node]));
  const endsOf = ({ source, target }) => [byId.get(source), byId.get(target)];
  const cycle = new Set(marks.cycle.map((index) => drawing.nodes[index]));
  const isChosen = (edge) => marks.chosen.has(JSON.stringify([edge.source, edge.target]));
  const bought = new Set(drawing.edges.filter(isChosen).flatMap(endsOf));
  const group = (kind, index, flags, children) => {
    const isSelected = marks.selected?.kind === kind && marks.selected.index === index;
    const classes = Object.entries({ selected: isSelected, ...flags }).filter(([, on]) => on);
    const about = {
      "data-kind": kind,
      "data-index": index,
      "data-name": describe(drawing, { kind, index }),
    };
    return svg(
      "g",
      { ...about, class: classes.map(([name]) => `is-${name}`).join(" ") },
      ...children,
    );
  };
  const room = new Room();
  const groups = [
    ...(problem.demands_in === "demands" ? drawing.demands : []).map((demand, index) =>
      group(
        "demands",
        index,
        {},
        demandParts(
          demand,
          endsOf(demand),
          demandBulge(drawing, endsOf(demand), index),
          demandColour(marks.theme, index),
          room,
        ),
      ),
    ),
    ...drawing.edges.map((edge, index) => {
      const flags = { chosen: isChosen(edge), cycle: endsOf(edge).every((end) => cycle.has(end)) };
      return group(
        "edges",
        index,
        flags,
        edgeParts(edge, endsOf(edge), problem.demands_in === "edges", room),
      );
    }),
    ...drawing.nodes.map((node, index) => {
      const flags = {
        chosen: bought.has(node),
        cycle: cycle.has(node),
        anchor: marks.anchor === index,
      };
      return group("nodes", index, flags, nodeParts(node, node.id === drawing.root, room));
    }),
  ];
  groups.slice(groups.length - drawing.nodes.length).forEach((group, index) => {
    const spot = room.takeBeside(drawing.nodes[index]);
    if (spot) group.append(plus(spot));
  });
  return groups;
}

/** @param {Spot[]} ends @param {number} bulge to the side @returns {Spot} */
export function midway([a, b], bulge = 0) {
  const length = Math.hypot(b.x - a.x, b.y - a.y) || 1;
  return {
    x: (a.x + b.x) / 2 + (bulge * (b.y - a.y)) / length,
    y: (a.y + b.y) / 2 - (bulge * (b.x - a.x)) / length,
  };
}

/** @param {string | number | undefined} value @returns {string} */
function shown(value = "inf") {
  const text = value === "inf" ? "∞" : String(value);
  return text.length > 9 ? `${text.slice(0, 8)}…` : text;
}

/** @param {Room} room @param {Spot} at @param {string} field @param {string} text @param {"middle" | "start"} anchor */
function pill(room, { x, y }, field, text, anchor = "middle") {
  const width = Math.max(26, 9 * text.length + 10);
  const centre = anchor === "middle" ? x : x + width / 2;
  room.takeBox({ x: centre, y }, width, 22);
  const box = svg("rect", { x: centre - width / 2, y: y - 11, width, height: 22, rx: 7 });
  return svg(
    "g",
    { class: `cover-pill cover-${field}`, "data-field": field },
    box,
    svg("text", { x: centre, y }, text),
  );
}

/** @param {Spot} at */
function plus({ x, y }) {
  return svg(
    "g",
    { class: "cover-plus", "data-handle": "child", transform: `translate(${x} ${y})` },
    svg("title", {}, "Click to add a child, or drag"),
    svg("circle", { r: PLUS_RADIUS + 3, class: "cover-reach" }),
    svg("circle", { r: PLUS_RADIUS }),
    svg("path", { d: "M-5 0h10M0-5v10" }),
  );
}

/** @param {Record<string, any>} node @param {boolean} isRoot @param {Room} room */
function nodeParts(node, isRoot, room) {
  const { x, y } = node;
  const whole = nameOf(node);
  const name = whole.length > 18 ? `${whole.slice(0, 17)}…` : whole;
  const [nameAt, rootAt] = [
    { x, y: name.length <= 3 ? y : y - RADIUS - 10 },
    { x: x - RADIUS - 24, y },
  ];
  room.take(node, node, RADIUS);
  if (name.length > 3) room.takeBox(nameAt, 11 * name.length, 20);
  if (isRoot) room.takeBox(rootAt, 32, 18);
  return [
    svg("circle", { cx: x, cy: y, r: RADIUS + 6, class: "cover-halo" }),
    svg("circle", { cx: x, cy: y, r: RADIUS, class: "cover-body" }),
    svg("text", { ...nameAt, class: "cover-name" }, name),
    isRoot && svg("text", { ...rootAt, class: "cover-root" }, "root"),
    pill(room, { x: x + RADIUS + 3, y: y - 6 }, "weight", shown(node.weight ?? 0), "start"),
  ];
}

/** @param {Record<string, any>} edge @param {Spot[]} ends @param {boolean} hasPenalty @param {Room} room */
function edgeParts(edge, ends, hasPenalty, room) {
  room.take(...ends, 4);
  const line = { x1: ends[0].x, y1: ends[0].y, x2: ends[1].x, y2: ends[1].y };
  const middle = midway(ends);
  // A little below the middle, where edges that fan out are further apart.
  const at = {
    x: middle.x + 0.1 * (line.x2 - line.x1) * Math.sign(line.y2 - line.y1),
    y: middle.y + 0.1 * Math.abs(line.y2 - line.y1),
  };
  const weight = shown(edge.weight);
  const beside = { x: at.x + Math.max(13, 4.5 * weight.length + 5) + 1, y: at.y };
  return [
    svg("line", { ...line, class: "cover-halo" }),
    svg("line", { ...line, class: "cover-body" }),
    pill(room, at, "weight", weight),
    hasPenalty && pill(room, beside, "penalty", `π ${shown(edge.penalty)}`, "start"),
  ];
}

/**
 * How far a demand's arc swings out: to the side where its label is farther from any node.
 * @param {import("./drawing.js").Drawing} drawing @param {Spot[]} ends @param {number} index
 */
export function demandBulge(drawing, ends, index) {
  const room = (bulge) => {
    const { x, y } = midway(ends, bulge);
    return Math.min(...drawing.nodes.map((node) => Math.hypot(node.x - x, node.y - y)));
  };
  const size = 52 + 14 * (index % 4);
  return room(size) > room(-size) ? size : -size;
}

/** @param {Record<string, any>} demand @param {Spot[]} ends @param {number} bulge @param {string} colour @param {Room} room */
function demandParts(demand, ends, bulge, colour, room) {
  const control = midway(ends, 2 * bulge);
  const d = `M${ends[0].x} ${ends[0].y}Q${control.x} ${control.y} ${ends[1].x} ${ends[1].y}`;
  const along = (t) => {
    const mixed = (axis) =>
      (1 - t) ** 2 * ends[0][axis] + 2 * t * (1 - t) * control[axis] + t ** 2 * ends[1][axis];
    return { x: mixed("x"), y: mixed("y") };
  };
  for (let piece = 0; piece < 8; piece++) room.take(along(piece / 8), along((piece + 1) / 8), 2);
  const label = pill(room, midway(ends, bulge), "penalty", `π ${shown(demand.penalty)}`);
  label.firstChild.style.stroke = colour;
  return [
    svg("path", { d, class: "cover-halo" }),
    svg("path", { d, class: "cover-arc", stroke: colour }),
    label,
  ];
}
