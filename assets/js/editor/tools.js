// The editor's buttons.

import { button, enable, html } from "../common/dom.js";
import { iconButton } from "../common/icons.js";
import { workspace } from "../workspace/workspace.js";
import { hasClients } from "./clients.js";
import { hasPenalties, nodeNoun } from "./drawing.js";

export class Tools {
  /** @param {import("./editor.js").Editor} editor */
  constructor(editor) {
    const { viewport } = editor;
    this.editor = editor;
    this.undo = iconButton("undo", "Undo", "Ctrl+Z", () => editor.travel("past"));
    this.redo = iconButton("redo", "Redo", "Ctrl+Y", () => editor.travel("future"));
    this.node = button("", () => editor.addNode(), { title: "N, or double-click the canvas" });
    this.demand = button("", () => editor.addDemand());
    this.terminals = button("Terminals", () => editor.toggleTerminals(), {
      title: "Mark the nodes that are all to be joined (M)",
    });
    this.plane = button("Plane", () => editor.togglePlane(), {
      title: "Points in the plane, whose distances are the edges",
    });
    this.penalties = button("Penalties", () => editor.togglePenalties(), {
      title: "Show each demand's penalty π, to give it one (P)",
    });
    this.tidy = button("Tidy", () => editor.tidy(), { title: "T" });
    this.root = button("Set root", () => editor.setRoot(), { title: "R" });
    this.delete = button("Delete", () => editor.removeSelected(), { title: "Delete" });
    const editing = [
      ...[
        this.node,
        this.demand,
        this.terminals,
        this.penalties,
        this.root,
        this.delete,
        this.tidy,
        this.plane,
      ],
      button("Clear", () => editor.clear(), {
        title: "Start a new graph. This one stays in My graphs.",
      }),
    ];
    const looking = [
      iconButton("zoomOut", "Zoom out", "", () => viewport.zoom(1 / 1.25)),
      iconButton("zoomIn", "Zoom in", "", () => viewport.zoom(1.25)),
      iconButton("fit", "Fit to view", "", () => viewport.fit(editor.drawing.nodes, 0)),
    ];
    const rows = [[this.undo, this.redo, ...editing], looking].map((row) =>
      html("div", { class: "cover-row" }, ...row),
    );
    this.element = html("div", { class: "cover-tools" }, ...rows);
  }

  show() {
    const { selected, linking, problem, takesPairs, joinsPairs, drawing } = this.editor;
    const { history, earlier } = workspace.work;
    enable(this.undo, history.past.length > 0 || Boolean(earlier));
    enable(this.redo, history.future.length > 0);
    enable(this.root, selected?.kind === "nodes");
    enable(this.delete, selected !== null);
    this.tidy.hidden = Boolean(drawing.plane);
    Object.assign(this.terminals, {
      hidden: !joinsPairs,
      ariaPressed: String(Boolean(linking?.isTerminals)),
    });
    Object.assign(this.plane, {
      hidden: !problem.in_plane && !drawing.plane,
      ariaPressed: String(Boolean(drawing.plane)),
    });
    const hasFinite = hasPenalties(drawing, problem);
    this.penalties.ariaPressed = String(hasFinite || this.editor.offersPenalties);
    enable(this.penalties, !hasFinite);
    this.penalties.hidden = !this.editor.allowsPenalties;
    this.root.hidden = !problem.has_root;
    this.node.textContent = `Add ${nodeNoun(problem, false)}`;
    Object.assign(this.demand, {
      textContent: `Add ${takesPairs ? "demand" : problem.demand_noun}`,
      title: takesPairs ? "Pick two nodes (D)" : "D",
      hidden: !takesPairs && !hasClients(problem),
      ariaPressed: takesPairs ? String(linking?.kind === "demands" && !linking.isTerminals) : null,
    });
  }
}
