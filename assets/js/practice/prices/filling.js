// @ts-check
// What a choice of prices does to the weights. cover/practice/prices defines the terms, and its
// question.py comes to the same verdict.

import { compare, excess, fraction, minus, plus, written, ZERO } from "./fractions.js";

/** @typedef {import("./fractions.js").Fraction} Fraction */
/** @typedef {Record<string, any>} Posed as cover/practice/prices/shapes.py describes it */
/**
 * @typedef {object} Fill of one weight
 * @property {Fraction} size
 * @property {Fraction} load
 * @property {Fraction[]} shares in the order of the weight's payers
 * @property {"empty" | "paid" | "full" | "overfilled"} state
 */
/**
 * @typedef {object} Stop the highest price of one demand that fits beside the other prices
 * @property {Fraction} price
 * @property {number} weight the first weight that this price fills
 */

export class Filling {
  /** @param {Posed} posed @param {Fraction[]} prices */
  constructor(posed, prices) {
    this.prices = prices;
    this.total = prices.reduce(plus, ZERO);
    /** @type {Stop[]} */
    this.stops = [];
    /** @type {Fill[]} */
    this.fills = posed.weights.map(
      /** @param {any} weight @param {number} at */
      (weight, at) => this.#fill(weight, at),
    );
    const overfilled = this.fills.findIndex(({ state }) => state === "overfilled");
    this.isFeasible = overfilled < 0;
    this.isSolved = this.isFeasible && compare(this.total, fraction(posed.goal)) >= 0;
    /** @type {string} */
    this.message = this.isFeasible
      ? posed.sentences[this.#outcome(fraction(posed.best))].join(written(this.total))
      : posed.weights[overfilled].overfilled.join(written(this.fills[overfilled].load));
  }

  /** @param {{size: string, thresholds: [number, string][]}} weight @param {number} at @returns {Fill} */
  #fill(weight, at) {
    const size = fraction(weight.size);
    const thresholds = weight.thresholds.map(([, least]) => fraction(least));
    const shares = weight.thresholds.map(([j], payer) => excess(this.prices[j], thresholds[payer]));
    const load = shares.reduce(plus, ZERO);
    weight.thresholds.forEach(([demand], payer) => {
      const price = plus(thresholds[payer], excess(size, minus(load, shares[payer])));
      const earlier = this.stops[demand];
      if (!earlier || compare(price, earlier.price) < 0) this.stops[demand] = { price, weight: at };
    });
    const sign = compare(load, size);
    const state = sign > 0 ? "overfilled" : sign === 0 ? "full" : load[0] ? "paid" : "empty";
    return { size, load, shares, state };
  }

  /** @param {Fraction} best */
  #outcome(best) {
    if (this.isSolved) return compare(this.total, best) ? "reached" : "best";
    const canRise = this.stops.some(({ price }, at) => compare(price, this.prices[at]) > 0);
    return canRise ? "short" : "stuck";
  }
}
