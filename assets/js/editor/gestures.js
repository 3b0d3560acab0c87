// Mouse, pen and touch.

import { hasClients } from "./clients.js";
import { svg } from "../common/dom.js";
import { RADIUS } from "./curves.js";

const SLOP = 6;
const DOUBLE_TAP_MS = 400;

/** @param {import("./editor.js").Editor} editor */
export function bindGestures(editor) {
  const { canvas, viewport } = editor;
  const band = svg("line", { class: "cover-band" });
  let press = null;
  let lastTap = null;

  /** @param {import("./drawing.js").Spot} spot @param {number} except */
  const nodeAt = (spot, except) =>
    editor.drawing.nodes.findIndex(
      ({ x, y }, index) => index !== except && Math.hypot(x - spot.x, y - spot.y) < RADIUS + 10,
    );

  /** In the plane no edge is drawn, so a point may pass over another. */
  const linkedAt = (spot, except) =>
    editor.drawing.plane && !editor.linking ? -1 : nodeAt(spot, except);

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button || !event.isPrimary) return;
    event.preventDefault();
    const { kind, index } = event.target.closest("[data-kind]")?.dataset ?? {};
    const { field, handle } = event.target.closest("[data-field], [data-handle]")?.dataset ?? {};
    canvas.focus({ preventScroll: true });
    canvas.setPointerCapture(event.pointerId);
    press = {
      item: kind ? { kind, index: Number(index) } : null,
      field,
      handle,
      start: event,
      last: event,
      isDrag: false,
    };
  });

  canvas.addEventListener("pointermove", (event) => {
    if (!press || !event.isPrimary) return;
    press.isDrag ||= distance(event, press.start) > SLOP;
    if (!press.isDrag) return;
    const spot = viewport.spotAt(event);
    if (press.item?.kind === "nodes") {
      // Over another node, a drag means an edge, so the dragged node goes back to its place.
      const { index } = press.item;
      const from = editor.drawing.nodes[index];
      const isLinking = press.handle || editor.linking || linkedAt(spot, index) >= 0;
      editor.drag(isLinking ? null : { index, ...spot });
      for (const [name, value] of Object.entries({
        x1: from.x,
        y1: from.y,
        x2: spot.x,
        y2: spot.y,
      }))
        band.setAttribute(name, value);
      if (isLinking) viewport.world.append(band);
    } else {
      viewport.pan(event.clientX - press.last.clientX, event.clientY - press.last.clientY);
    }
    press.last = event;
  });

  canvas.addEventListener("pointerup", (event) => {
    if (!press || !event.isPrimary) return;
    const finished = press;
    press = editor.dragged = null;
    band.remove();
    if (!finished.isDrag) tap(finished, event);
    else if (finished.item?.kind === "nodes") drop(finished, viewport.spotAt(event));
    editor.isDragSaved = false;
  });

  canvas.addEventListener("pointercancel", () => {
    press = null;
    editor.isDragSaved = false;
    editor.drag(null);
  });

  // Without this, the click that follows a tap takes the focus from the field just opened.
  canvas.addEventListener("touchend", (event) => event.preventDefault());

  canvas.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    viewport.zoom(Math.exp(-event.deltaY / 400), viewport.spotAt(event));
  });

  /** @param {Record<string, any>} finished @param {import("./drawing.js").Spot} spot */
  function drop({ item: { index }, handle }, spot) {
    const other = linkedAt(spot, index);
    if (other >= 0) editor.link(editor.linking?.kind ?? "edges", index, other);
    else if (editor.linking) editor.render();
    else if (handle) editor.addChild(index, spot);
    else editor.moveNode(index, spot);
  }

  /** @param {Record<string, any>} finished @param {PointerEvent} event */
  function tap({ item, field, handle }, event) {
    const isDouble =
      lastTap &&
      event.timeStamp - lastTap.timeStamp < DOUBLE_TAP_MS &&
      distance(event, lastTap) < 3 * SLOP;
    // The second click of a double one must not act on what the first has made.
    const takesOneClick =
      !editor.drawing.nodes.length || (editor.drawing.plane && !item && !editor.linking);
    lastTap = isDouble || handle || editor.linking || takesOneClick ? null : event;
    if (editor.linking && item?.kind === "nodes") editor.pick(item.index);
    else if (handle) editor.addChild(item.index);
    else if (field) editor.type(item, field);
    else if (isDouble && item?.kind === "nodes") editor.type(item, "name");
    else if (!item && (isDouble || takesOneClick))
      editor.addNode(viewport.spotAt(event), placesClient(editor) && !event.shiftKey);
    else editor.select(item);
  }
}

/** @param {PointerEvent} a @param {PointerEvent} b */
function distance(a, b) {
  return Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
}

/** In the plane, once there is a site. @param {import("./editor.js").Editor} editor */
function placesClient({ drawing, problem }) {
  return hasClients(problem) && Boolean(drawing.plane) && drawing.nodes.length > 0;
}
