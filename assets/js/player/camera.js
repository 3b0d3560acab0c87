// vis-network holds the graph unseen: it pans, zooms, pinches and says what is under the pointer.

/** @typedef {{x: number, y: number, scale: number}} View */
/** @typedef {{kind: "node" | "edge" | "demand", place: number}} Target */

const LARGEST_FIT = 1.5;

export class Camera {
  /**
   * @param {HTMLElement} element @param {Record<string, any>} network pyvis's nodes, edges and options
   * @param {import("./geometry.js").Box} bounds @param {() => void} onMove
   */
  constructor(element, { nodes, edges, options }, bounds, onMove) {
    Object.assign(this, { element, bounds, onMove, width: 0, height: 0, isMoved: false });
    /** @type {View} */
    this.view = { x: 0, y: 0, scale: 1 };
    this.network = new window.vis.Network(element, { nodes, edges }, options);
    element.querySelector(".vis-network").removeAttribute("tabindex");
    for (const event of ["dragging", "zoom"]) this.network.on(event, () => this.#followUser());
  }

  /** @param {number} width @param {number} height */
  resize(width, height) {
    Object.assign(this, { width, height });
    this.network.setSize(`${width}px`, `${height}px`);
    if (this.isMoved) this.moveTo(this.view);
    else this.fit();
  }

  fit() {
    this.frame(this.bounds, this.element.closest(".is-presenting") ? 2.4 : LARGEST_FIT);
    this.isMoved = false;
  }

  /** @param {import("./geometry.js").Box} box @param {number} largest */
  frame([left, top, right, bottom], largest) {
    const scale = Math.min(largest, this.width / (right - left), this.height / (bottom - top));
    this.moveTo({ x: (left + right) / 2, y: (top + bottom) / 2, scale });
  }

  /** @param {number} factor */
  zoom(factor) {
    this.moveTo({ ...this.view, scale: Math.min(6, this.view.scale * factor) });
  }

  /** @param {View} view */
  moveTo(view) {
    Object.assign(this, { view, isMoved: true });
    if (!this.width) return;
    this.network.moveTo({ position: { x: view.x, y: view.y }, scale: view.scale });
    this.onMove();
  }

  /** @returns {import("./geometry.js").Box} */
  visible() {
    const { x, y, scale } = this.view;
    const [across, down] = [this.width / scale / 2, this.height / scale / 2];
    return [x - across, y - down, x + across, y + down];
  }

  /** @param {{x: number, y: number}} point on the element @returns {Target | null} */
  targetAt(point) {
    const node = this.network.getNodeAt(point);
    if (node !== undefined) return { kind: "node", place: Number(node) };
    const edge = this.network.getEdgeAt(point);
    return edge === undefined || edge === null ? null : { kind: "edge", place: Number(edge) };
  }

  #followUser() {
    // vis reports a gesture just before it moves its view.
    queueMicrotask(() => {
      this.view = { ...this.network.getViewPosition(), scale: this.network.getScale() };
      this.isMoved = true;
      this.onMove();
    });
  }
}
