// @ts-check
// One demand's price: a slider, and a box to type it in.

import { html } from "../../common/dom.js";
import { numeral, parseFraction } from "../../common/exact.js";
import { compare, fraction, quotient, written, ZERO } from "./fractions.js";
import { draggedTo, steppedTo } from "./positions.js";

/** @typedef {import("./fractions.js").Fraction} Fraction */

/** @type {Record<string, number>} */
const STEPS = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, PageUp: 4, PageDown: -4 };

export class Slider {
  #price = ZERO;
  #stop = ZERO;
  /** The knob's place for this price. The pointer moves the knob, which must then be put back. */
  #placed = 0;
  isDragged = false;

  /**
   * @param {import("./filling.js").Posed} posed @param {number} demand
   * @param {(price: Fraction | null) => void} onPrice told null if the typed text is no price
   */
  constructor(posed, demand, onPrice) {
    const { symbol, label, colour, positions } = posed.demands[demand];
    this.posed = posed;
    /** @type {string} */
    this.symbol = symbol;
    this.onPrice = onPrice;
    /** @type {Fraction[]} */
    this.positions = positions.map(fraction);
    this.range = /** @type {HTMLInputElement} */ (
      html("input", {
        ...{ type: "range", min: 0, max: 1, step: "any", value: 0 },
        ...{ "aria-label": label, "aria-description": posed.words.keys },
        onpointerdown: () => (this.isDragged = true),
        // After a tap, the slider moves only once the finger has left it.
        onpointerup: () => setTimeout(() => this.#release()),
        onpointercancel: () => this.#release(),
        onblur: () => this.#release(),
        oninput: () => this.#slide(),
        onkeydown: (/** @type {KeyboardEvent} */ event) => this.#press(event),
      })
    );
    this.box = /** @type {HTMLInputElement} */ (
      html("input", {
        ...{ type: "text", value: 0, autocomplete: "off", "aria-label": label },
        onfocus: () => this.box.select(),
        oninput: () => this.#type(false),
        onchange: () => this.#type(true),
        onblur: () => this.#write(),
      })
    );
    this.tick = html("i");
    this.element = html(
      "li",
      { "data-place": `demand${demand}`, style: `--colour: var(--cover-${colour})` },
      html("b", { title: symbol }, symbol),
      html("span", {}, this.tick, this.range),
      this.box,
    );
  }

  /** @param {Fraction} price @param {import("./filling.js").Stop} stop */
  show(price, stop) {
    const isNew = compare(price, this.#price) !== 0;
    [this.#price, this.#stop] = [price, stop.price];
    if (isNew && compare(price, this.#typed ?? [-1n, 1n])) this.#write();
    if (isNew || this.range.valueAsNumber !== this.#placed) {
      this.range.valueAsNumber = this.#along(price);
      this.#placed = this.range.valueAsNumber;
    }
    this.tick.style.setProperty("--along", String(this.#along(stop.price)));
    const stopped = this.posed.weights[stop.weight].stopping;
    const said = compare(price, stop.price) ? written(price) : `${written(price)}. ${stopped}`;
    if (this.range.ariaValueText !== said) this.range.setAttribute("aria-valuetext", said);
  }

  /** @returns {Fraction | null} */
  get #typed() {
    const price = parseFraction(numeral(this.box.value) ?? "");
    return price && written(price).length <= this.posed.longestPrice ? price : null;
  }

  /** @param {Fraction} price */
  #along(price) {
    return Math.min(1, quotient(price, this.positions.at(-1)));
  }

  #write() {
    this.box.value = written(this.#price);
    this.box.removeAttribute("aria-invalid");
  }

  /** Half a number, such as "1/", is a fault only once the typing has ended. @param {boolean} hasEnded */
  #type(hasEnded) {
    const price = this.#typed;
    this.box.setAttribute("aria-invalid", String(hasEnded && !price));
    if (price || hasEnded) this.onPrice(price);
  }

  /** A screen reader's gesture moves the slider by a little, and that must be a whole step. */
  #slide() {
    const pointer = this.range.valueAsNumber;
    const way = Math.sign(pointer - this.#along(this.#price));
    const price = draggedTo(this.positions, this.#stop, pointer);
    const isLost = !this.isDragged && way && !compare(price, this.#price);
    this.onPrice(isLost ? steppedTo(this.positions, this.#stop, price, way) : price);
  }

  #release() {
    if (!this.isDragged) return;
    this.isDragged = false;
    this.onPrice(this.#price);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const { key } = event;
    const price =
      key in STEPS
        ? steppedTo(this.positions, this.#stop, this.#price, STEPS[key])
        : { Home: ZERO, End: this.#stop }[key];
    if (!price || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.onPrice(price);
  }
}
