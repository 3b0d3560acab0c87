// The drawing as SVG. Each part says in data attributes which item and field it stands for.

import { svg } from "../common/dom.js";
import { demandColour } from "../common/theme.js";
import { PILL_HEIGHT, PLUS_RADIUS } from "./arranging.js";
import { clientAt } from "./clients.js";
import { describe } from "./drawing.js";

/** @typedef {import("../common/geometry.js").Point} Point */

/**
 * @param {import("./drawing.js").Drawing} drawing @param {import("./drawing.js").Problem} problem
 * @param {ReturnType<import("./arranging.js").arrange>} arranged
 * @param {{selected: import("./drawing.js").Item | null, anchor: number | undefined, cycle: number[], chosen: Set<string>, theme: object}} marks
 * @returns {SVGElement[]}
 */
export function drawScene(drawing, problem, arranged, marks) {
  const cycle = new Set(marks.cycle.map((index) => drawing.nodes[index].id));
  const endsOf = ({ source, target }) => [source, target];
  const isChosen = (edge) => marks.chosen.has(JSON.stringify(endsOf(edge)));
  const group = (kind, index, flags, children) => {
    const isSelected = marks.selected?.kind === kind && marks.selected.index === index;
    const classes = Object.entries({ selected: isSelected, ...flags }).filter(([, on]) => on);
    const about = {
      "data-kind": kind,
      "data-index": index,
      "data-name": describe(drawing, problem, { kind, index }),
      class: classes.map(([name]) => `is-${name}`).join(" "),
      style: kind === "demands" && `--colour: ${demandColour(marks.theme, index)}`,
    };
    return svg("g", about, ...children);
  };
  return [
    ...arranged.edges
      .slice(drawing.edges.length)
      .map((link) => svg("g", { class: "is-chosen is-implied" }, ...linkParts(link, "cover-body"))),
    ...arranged.demands.map((link, index) =>
      group("demands", index, {}, linkParts(link, "cover-arc")),
    ),
    ...drawing.edges.map((edge, index) => {
      const flags = { chosen: isChosen(edge), cycle: endsOf(edge).every((end) => cycle.has(end)) };
      return group("edges", index, flags, linkParts(arranged.edges[index], "cover-body"));
    }),
    ...drawing.nodes.map(({ id }, index) => {
      const flags = {
        chosen: marks.chosen.has(JSON.stringify(id)),
        cycle: cycle.has(id),
        anchor: marks.anchor === index,
      };
      return group(
        "nodes",
        index,
        flags,
        nodeParts(arranged.nodes[index], Boolean(clientAt(drawing, problem, id))),
      );
    }),
  ];
}

/** @param {import("./arranging.js").Dot} node @param {boolean} isClient */
function nodeParts({ centre: [cx, cy], radius, name, nameAt, rootAt, pills, plusAt }, isClient) {
  return [
    svg("circle", { cx, cy, r: radius + 6, class: "cover-halo" }),
    isClient
      ? svg("rect", { ...square(cx, cy, radius), rx: radius / 3.5, class: "cover-body" })
      : svg("circle", { cx, cy, r: radius, class: "cover-body" }),
    svg("text", { x: nameAt[0], y: nameAt[1], class: "cover-name" }, name),
    rootAt && svg("text", { x: rootAt[0], y: rootAt[1], class: "cover-root" }, "root"),
    ...pills.map(pill),
    plusAt && plus(plusAt),
  ];
}

/** @param {number} x @param {number} y @param {number} radius */
function square(x, y, radius) {
  const side = 1.7 * radius;
  return { x: x - side / 2, y: y - side / 2, width: side, height: side };
}

/** @param {import("./arranging.js").Link} link @param {string} look */
function linkParts({ line, pills }, look) {
  const points = line.join(" ");
  return [
    svg("polyline", { points, class: "cover-halo" }),
    svg("polyline", { points, class: look }),
    ...pills.map(pill),
  ];
}

/** @param {import("./arranging.js").Pill} pill */
function pill({ field, text, width, at: [x, y] }) {
  return svg(
    "g",
    { class: `cover-pill cover-${field}`, "data-field": field },
    svg("rect", { x: x - width / 2, y: y - PILL_HEIGHT / 2, width, height: PILL_HEIGHT, rx: 7 }),
    svg("text", { x, y }, text),
  );
}

/** @param {Point} at */
function plus([x, y]) {
  return svg(
    "g",
    { class: "cover-plus", "data-handle": "child", transform: `translate(${x} ${y})` },
    svg("title", {}, "Click to add a neighbour, or drag"),
    svg("circle", { r: PLUS_RADIUS + 3, class: "cover-reach" }),
    svg("circle", { r: PLUS_RADIUS }),
    svg("path", { d: "M-5 0h10M0-5v10" }),
  );
}
