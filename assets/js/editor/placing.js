// Where the nodes of the workspace's document stand on the canvas. A document without places is tidy.

import { hasClients, rowSpots } from "./clients.js";
import { Plane } from "./plane.js";
import { hang, tidySpots } from "./tidy.js";

/** @typedef {import("./drawing.js").Drawing} Drawing */

export class Placing {
  isTidy = true;
  isInRows = false;
  plane = new Plane();
  /** Where the root of a tidy tree stays. */
  rootAt = { x: 0, y: 0 };
  /** The last document from the canvas, whose places are not to be second-guessed. */
  own = null;

  /**
   * @param {Drawing} document @param {import("./drawing.js").Problem} problem
   * @param {[number, number][] | null} suggested by the server, for cycles and for cramped files
   * @returns {Drawing} with a place for every node
   */
  placed(document, problem, suggested) {
    const { nodes } = document;
    const isPlaced =
      nodes.length > 0 && nodes.every(({ x, y }) => x !== undefined && y !== undefined);
    let given = isPlaced && document === this.own ? null : suggested?.map(([x, y]) => ({ x, y }));
    if (document.plane && isPlaced) {
      if (document !== this.own) this.plane.fit(nodes);
      given = nodes.map((node) => this.plane.toCanvas(node));
    }
    this.document = document;
    this.isTidy = !isPlaced && !given;
    this.isInRows = hasClients(problem);
    const tidy = this.isInRows ? rowSpots : tidySpots;
    const spots = given ?? (isPlaced ? [] : tidy(document, this.rootAt));
    return {
      demands: [],
      ...document,
      nodes: nodes.map((node, at) => ({ ...node, ...spots[at] })),
    };
  }

  /** @param {Drawing} edited @param {boolean} isMoved by the user's hand @returns {Drawing} to be saved */
  toSave(edited, isMoved) {
    if (edited.plane) return this.plane.fromCanvas(edited, this.document);
    const staysTidy = this.isTidy && !isMoved && (this.isInRows || hang(edited).isForest);
    return staysTidy ? this.tidied(edited) : edited;
  }

  /** @param {Drawing} drawing @returns {Drawing} */
  tidied(drawing) {
    const { x = 0, y = 0 } = drawing.nodes.find(({ id }) => id === drawing.root) ?? {};
    this.rootAt = { x, y };
    return { ...drawing, nodes: drawing.nodes.map(({ x: _x, y: _y, ...node }) => node) };
  }
}
