// Where the lines and labels of a drawing go, once its nodes have their places.

import { between, partOf } from "../common/geometry.js";
import {
  ARC_BULGES,
  clearestCurve,
  curve,
  EDGE_BULGES,
  nodesNear,
  RADIUS,
  TOUCHING,
} from "./curves.js";
import { hasPenalties, nameOf, numbersOf } from "./drawing.js";
import { Room } from "./room.js";

/** @typedef {import("../common/geometry.js").Point} Point */
/** @typedef {{field: string, text: string, width: number, at: Point}} Pill */
/** @typedef {{line: Point[], pills: Pill[]}} Link */
/** @typedef {{centre: Point, radius: number, name: string, nameAt: Point, rootAt?: Point, pills: Pill[], plusAt?: Point}} Dot */

export const PILL_HEIGHT = 22;
export const PLUS_RADIUS = 10;
const POINT_RADIUS = 8;
// Beyond so many curves times nodes a drag would stutter, and the picture is a thicket either way.
const MOST_ROUTING = 3000;
const ROW = 40;
const SHIFTS = [0, ...[1, 2, 3, 4, 5].flatMap((steps) => [0.07 * steps, -0.07 * steps])];
// In twenty-fourths of a turn from straight down, to the left first: the weight is on the right.
const TURNS = [0, ...Array.from({ length: 12 }, (_, at) => [at + 1, -at - 1]).flat()];

/**
 * @param {import("./drawing.js").Drawing} drawing @param {Record<string, any>} problem
 * @param {object} [options]
 * @param {(string | number)[][]} [options.implied] the ends of edges that are drawn after the listed ones
 * @param {Link[]} [options.arcs] the demands' earlier ones, each of which stays while its ends do
 * @param {boolean} [options.offersPenalties] whether to show them even if all are infinite
 * @returns {{nodes: Dot[], edges: Link[], demands: Link[]}}
 */
export function arrange(drawing, problem, { implied = [], arcs = [], offersPenalties } = {}) {
  const showsPenalties = offersPenalties || hasPenalties(drawing, problem);
  const radius = drawing.plane ? POINT_RADIUS : RADIUS;
  const room = new Room();
  const centres = drawing.nodes.map(({ x, y }) => [x, y]);
  const centreOf = new Map(drawing.nodes.map(({ id }, index) => [id, centres[index]]));
  const endsOf = ({ source, target }) => [centreOf.get(source), centreOf.get(target)];
  for (const centre of centres) room.take([centre], radius, centre);
  const pillsOf = (kind, index) =>
    Object.entries(numbersOf(drawing, problem, { kind, index }))
      .filter(([field]) => field === "weight" || showsPenalties)
      .map(([field, holder]) =>
        field === "weight" ? pill(field, shown(holder.weight ?? 0)) : penaltyPill(holder),
      );
  const unlisted = implied
    .map((ends) => ends.map((id) => centreOf.get(id)))
    .filter((line) => line.every(Boolean));
  // In the plane an edge's length is its weight, so no node may bend it.
  const obstacles = drawing.plane ? [] : centres;
  const lines = edgeLines([...drawing.edges.map(endsOf), ...unlisted], obstacles, room);
  const nodes = drawing.nodes.map((node, index) =>
    labelled(
      node,
      { centre: centres[index], radius },
      problem.has_root && node.id === drawing.root,
      pillsOf("nodes", index),
      room,
    ),
  );
  const edges = lines.map((line, index) => {
    const pills = index < drawing.edges.length ? pillsOf("edges", index) : [];
    // A little below the middle, where edges that fan out are further apart.
    const wish = 0.5 + 0.1 * Math.sign(line.at(-1)[1] - line[0][1]);
    return { line, pills: pills.length ? placedOn(line, wish, pills, room) : [] };
  });
  const demands = (problem.demand_list === "demands" ? drawing.demands : []).map(
    (demand, index) => {
      const pills = pillsOf("demands", index);
      const size = [pills[0]?.width ?? 0, PILL_HEIGHT];
      const earlier = arcs[index]?.line;
      const stays = earlier && String([earlier[0], earlier.at(-1)]) === String(endsOf(demand));
      const line = stays
        ? earlier
        : index < MOST_ROUTING / centres.length
          ? clearestCurve(endsOf(demand), ARC_BULGES, centres, room, size)
          : curve(endsOf(demand));
      room.take(line, 2, line);
      return { line, pills: pills.length ? placedOn(line, 0.5, pills, room) : [] };
    },
  );
  for (const node of drawing.plane ? [] : nodes) node.plusAt = plusBeside(node.centre, room);
  return { nodes, edges, demands };
}

/**
 * As one reads: the weights row by row, and then the penalties.
 * @param {ReturnType<arrange>} arranged @returns {[string, number, string][]} kind, index and field
 */
export function numbersInOrder(arranged) {
  const numbers = Object.entries(arranged).flatMap(([kind, parts]) =>
    parts.flatMap(({ centre, line, pills }, index) => {
      const [x, y] = centre ?? between(line[0], line.at(-1), 0.5);
      const rank = (field) => [Number(field === "penalty"), Math.round(y / ROW), x];
      return pills.map(({ field }) => ({ number: [kind, index, field], rank: rank(field) }));
    }),
  );
  numbers.sort((a, b) => a.rank.map((part, at) => part - b.rank[at]).find(Boolean) ?? 0);
  return numbers.map(({ number }) => number);
}

/** Straight, unless a node is in the way. @param {Point[][]} ends @param {Point[]} centres @param {Room} room */
function edgeLines(ends, centres, room) {
  const blocked = ends.filter((line) => nodesNear(line, centres, TOUCHING).length);
  const toBend = new Set(blocked.slice(0, MOST_ROUTING / centres.length));
  for (const line of ends) if (!toBend.has(line)) room.take(line, 4, line);
  return ends.map((straight) => {
    if (!toBend.has(straight)) return straight;
    const line = clearestCurve(straight, EDGE_BULGES, centres, room, [26, PILL_HEIGHT]);
    room.take(line, 4, line);
    return line;
  });
}

/** @param {Record<string, any>} node @param {{centre: Point, radius: number}} disc @param {boolean} isRoot @param {Pill[]} pills @param {Room} room @returns {Dot} */
function labelled(node, { centre, radius }, isRoot, [number], room) {
  const beside = (size, sides) =>
    room.takeBox(
      sides.map(([across, down]) => [
        centre[0] + across * (radius + 3 + size[0] / 2),
        centre[1] + down * (radius + 11),
      ]),
      size,
      centre,
    );
  const corners = [0.8, -0.8].flatMap((across) => [-0.8, 0.8].map((down) => [across, down]));
  const [above, below, left, right] = [
    [0, -1],
    [0, 1],
    [-1, -0.2],
    [1, -0.2],
  ];
  const whole = nameOf(node);
  const name = whole.length > 18 ? `${whole.slice(0, 17)}…` : whole;
  const isInside = name.length <= 3 && radius === RADIUS;
  const nameAt = isInside ? centre : beside([11 * name.length, 20], [above, below, left, right]);
  const at = number && beside([number.width, PILL_HEIGHT], [right, left, ...corners, above, below]);
  const rootAt = isRoot && beside([38, 18], [left, above, ...corners, right, below]);
  return { centre, radius, name, nameAt, rootAt, pills: number ? [{ ...number, at }] : [] };
}

/**
 * Side by side, with the first on the line.
 * @param {Point[]} line @param {number} wish a fraction of it @param {Pill[]} pills @param {Room} room @returns {Pill[]}
 */
function placedOn(line, wish, pills, room) {
  const width = pills.reduce((sum, { width }) => sum + width, 0);
  const centres = SHIFTS.map((shift) => partOf(line, 0, wish + shift).at(-1)).map(([x, y]) => [
    x + (width - pills[0].width) / 2,
    y,
  ]);
  const [x, y] = room.takeBox(centres, [width, PILL_HEIGHT], line);
  return pills.map((own, at) => ({
    ...own,
    at: [x + ((width - own.width) / 2) * (at ? 1 : -1), y],
  }));
}

/** @param {Point} centre @param {Room} room @returns {Point | undefined} */
function plusBeside([x, y], room) {
  const spot = [35, 50]
    .flatMap((reach) => TURNS.map((turn) => [reach, (turn * Math.PI) / 12]))
    .map(([reach, angle]) => [x - reach * Math.sin(angle), y + reach * Math.cos(angle)])
    .find((point) => room.isFree(point, PLUS_RADIUS + 3));
  if (spot) room.take([spot], PLUS_RADIUS);
  return spot;
}

/** @param {string} field @param {string} text */
function pill(field, text) {
  return { field, text, width: Math.max(26, 9 * text.length + 10) };
}

/** @param {Record<string, any>} link */
function penaltyPill({ penalty }) {
  return pill("penalty", `π ${shown(penalty)}`);
}

/** @param {string | number | undefined} value @returns {string} */
function shown(value = "inf") {
  const text = value === "inf" ? "∞" : String(value);
  return text.length > 9 ? `${text.slice(0, 8)}…` : text;
}
