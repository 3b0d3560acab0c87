// The dialog that generates a tree.

import { form, html } from "../common/dom.js";
import { workspace } from "../workspace/workspace.js";
import { field, message, openDialog, selection, wholeNumber } from "./forms.js";

export class Generating {
  /** The form outlasts its dialog, and so keeps its settings. @param {import("./python.js").Python} python @param {Record<string, any>} choices */
  constructor(python, { kinds }) {
    const range = (name, low, high) => [
      wholeNumber(`${name} from`, low, 0, 10 ** 6),
      wholeNumber(`${name} to`, high, 0, 10 ** 6),
    ];
    const inputs = {
      kind: selection("Shape", Object.entries(kinds)),
      nodes: wholeNumber("Nodes", 10, 2, 10_000),
      seed: wholeNumber("Seed", 1, 0, 10 ** 9),
      nodeWeights: range("Node weights", 0, 9),
      edgeWeights: range("Edge weights", 1, 9),
      penalties: range("Penalties", 2, 20),
      demands: wholeNumber("Demands", 4, 1, 10_000),
      hasPenalties: html("input", { type: "checkbox" }),
      leavesOnly: html("input", { type: "checkbox" }),
    };
    const span = (title, [low, high]) => field(title, html("span", {}, low, " to ", high));
    const row = (...parts) => html("div", { class: "cover-fields" }, ...parts);
    const check = (box, title) => html("label", { class: "cover-check" }, box, title);
    this.pairs = row(
      field("Demands", inputs.demands),
      check(inputs.leavesOnly, "Only between leaves"),
    );
    this.fault = html("div");
    this.form = form(
      () => this.#generate(),
      {},
      row(field("Shape", inputs.kind), field("Nodes", inputs.nodes), field("Seed", inputs.seed)),
      row(span("Node weights", inputs.nodeWeights), span("Edge weights", inputs.edgeWeights)),
      row(
        span("Penalties", inputs.penalties),
        check(inputs.hasPenalties, "Use these penalties, not ∞"),
      ),
      this.pairs,
      this.fault,
      html("button", { class: "cover-primary" }, "Generate the tree"),
    );
    Object.assign(this, { python, inputs });
  }

  /** @param {Record<string, any>} problem its record */
  open(problem) {
    this.problem = problem;
    this.pairs.hidden = problem.demands.listed_in !== "demands";
    this.inputs.demands.disabled = this.pairs.hidden;
    this.fault.replaceChildren();
    this.dialog = openDialog("Generate", () => this.python.cancel("generate"), this.form);
  }

  async #generate() {
    const { inputs } = this;
    const number = (input) => input.valueAsNumber;
    const settings = {
      ...{ kind: inputs.kind.value, nodes: number(inputs.nodes), seed: number(inputs.seed) },
      problem: this.problem.key,
      node_weights: inputs.nodeWeights.map(number),
      edge_weights: inputs.edgeWeights.map(number),
      penalties: inputs.hasPenalties.checked ? inputs.penalties.map(number) : null,
      demands: this.pairs.hidden ? null : number(inputs.demands),
      leaves_only: inputs.leavesOnly.checked,
    };
    const { head } = await this.python.call("generate", settings, "Generating");
    this.fault.replaceChildren(message(head.fault, true));
    if (!head.tree) return;
    this.dialog.close();
    workspace.accept(head);
  }
}
