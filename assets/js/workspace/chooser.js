// The problem, the algorithm and its pruning, the examples and My graphs.

import { html, patch } from "../common/dom.js";
import { workspace } from "./workspace.js";
import { MyGraphs } from "./my_graphs.js";

export class Chooser {
  /** @param {{problems: Record<string, any>, examples: Record<string, any>}} catalogue from cover/backend/graphs.py */
  constructor(catalogue) {
    this.catalogue = catalogue;
    const groups = Map.groupBy(Object.values(catalogue.problems), ({ group }) => group);
    const option = ({ key, title }) => html("option", { value: key }, title);
    this.problems = html(
      "select",
      {
        class: "cover-problems",
        "aria-label": "Problem",
        onchange: () => this.#chooseProblem(this.problems.value),
      },
      ...[...groups].map(([label, own]) => html("optgroup", { label }, ...own.map(option))),
    );
    const onclick = ({ target }) => target.ariaPressed === "false" && chooseAlgorithm(target.value);
    this.algorithms = html("div", {
      class: "cover-choices",
      role: "group",
      "aria-label": "Algorithm",
      onclick,
    });
    this.pruning = html("input", {
      type: "checkbox",
      onchange: () => chooseAlgorithm(this.pruning.value),
    });
    this.pruningLabel = html(
      "label",
      { class: "cover-pruning", title: "Turn this off to leave out the algorithm's clean-up." },
      this.pruning,
      "Prune",
    );
    const onchange = () => this.openExample(this.examples.value);
    this.examples = html("select", { "aria-label": "Example", onchange });
    this.myGraphs = new MyGraphs(this);
    this.element = html(
      "div",
      { class: "cover cover-chooser" },
      ...[this.problems, this.algorithms, this.pruningLabel, this.examples],
      ...[this.myGraphs.button, this.myGraphs.panel],
    );
  }

  show() {
    const { work } = workspace;
    const { problems, examples } = this.catalogue;
    // While a link is being opened, the last problem stays.
    const named = work.document ? work.document.problem : examples[work.example]?.problem;
    const candidates = [work.wantedProblem, named, this.problem, ...Object.keys(problems)];
    this.problem = candidates.find((key) => Object.hasOwn(problems, key));
    this.problems.value = this.problem;
    this.#showAlgorithm(problems[this.problem]);
    patch(this.examples, [
      html("option", { value: "", disabled: "", hidden: "" }, "Choose an example"),
      ...this.examplesOf(this.problem).map((name) =>
        html("option", { value: name }, examples[name].title),
      ),
    ]);
    this.examples.value = work.example;
    this.myGraphs.show();
  }

  /** @param {string} problem @returns {string[]} */
  examplesOf(problem) {
    const { examples } = this.catalogue;
    return Object.keys(examples).filter((name) => examples[name].problem === problem);
  }

  /** @param {string} name */
  openExample(name) {
    workspace.visit(() =>
      workspace.work.openExample(name, this.catalogue.examples[name].algorithm),
    );
  }

  /**
   * The value of each button, and of the switch, is the algorithm that it leads to.
   * @param {{algorithms: Record<string, string>, unpruned: Record<string, string>}} problem
   */
  #showAlgorithm({ algorithms, unpruned }) {
    const { algorithm, unsuited } = workspace.work;
    const keys = Object.keys(algorithms);
    const present = keys.find((key) => [key, unpruned[key]].includes(algorithm)) ?? keys[0];
    const isPruned = unpruned[present] !== algorithm;
    const leadsTo = (key) => (isPruned ? key : (unpruned[key] ?? key));
    const choices = keys.map((key) => [leadsTo(key), algorithms[key]]);
    showChoices(this.algorithms, choices, leadsTo(present));
    this.pruningLabel.hidden = !unpruned[present] || unsuited.includes(unpruned[present]);
    this.pruning.checked = isPruned;
    this.pruning.value = isPruned ? unpruned[present] : present;
  }

  /** An example gives way to the other problem's first. Any other graph is shown under that problem. @param {string} problem */
  #chooseProblem(problem) {
    const { work } = workspace;
    if (work.example && workspace.page !== "Draw") this.openExample(this.examplesOf(problem)[0]);
    else workspace.visit(() => work.askForProblem(problem));
  }
}

/** The mode stays, and so does the verdict. Other steps mean nothing in another run. @param {string} algorithm */
function chooseAlgorithm(algorithm) {
  const { work } = workspace;
  const step = work.moment.isLast && work.moment.mode !== "predict" ? Infinity : 0;
  workspace.visit(() => Object.assign(work, { algorithm, moment: { ...work.moment, step } }));
}

/** @param {HTMLElement} group @param {[string, string][]} choices @param {string} present */
function showChoices(group, choices, present) {
  group.hidden = choices.length < 2;
  patch(
    group,
    choices.map(([value, title]) =>
      html("button", { type: "button", value, "aria-pressed": String(value === present) }, title),
    ),
  );
}
