import { html, unbroken } from "./dom.js";

/** Marks the terms in a text, so that each explains itself on hover or focus. */
export class Glossary {
  /** @param {Record<string, string>} terms @param {HTMLElement} root holds the explanation */
  constructor(terms, root) {
    this.terms = terms;
    const longestFirst = Object.keys(terms).sort((a, b) => b.length - a.length);
    const notInWord = "[\\p{L}\\p{N}–]";
    this.pattern = new RegExp(
      `(?<!${notInWord})(${longestFirst.join("|")})(s?)(?!${notInWord})`,
      "gu",
    );
    this.tip = html("div", { class: "cover-tip", role: "tooltip", hidden: "" });
    this.root = root;
    root.append(this.tip);
    for (const [enter, leave] of [
      ["pointerover", "pointerout"],
      ["focusin", "focusout"],
    ]) {
      root.addEventListener(enter, ({ target }) => this.#show(target.closest(".cover-term")));
      root.addEventListener(leave, () => this.hide());
    }
  }

  /**
   * Each term is marked once, so that a sentence has few tab stops.
   * @param {string} text @param {Set<string>} seen @returns {(Node | string)[]}
   */
  marked(text, seen = new Set()) {
    const pieces = [];
    let end = 0;
    for (const match of text.matchAll(this.pattern)) {
      if (seen.has(match[1])) continue;
      seen.add(match[1]);
      pieces.push(
        ...unbroken(text.slice(end, match.index)),
        this.#term(match[0], this.terms[match[1]]),
      );
      end = match.index + match[0].length;
    }
    return [...pieces, ...unbroken(text.slice(end))];
  }

  hide() {
    if (!this.tip.hidden) this.tip.hidden = true;
  }

  /** @param {string} word @param {string} meaning */
  #term(word, meaning) {
    const attributes = { class: "cover-term", tabindex: 0, "aria-description": meaning };
    return html("dfn", attributes, ...unbroken(word));
  }

  /** @param {HTMLElement | null} term */
  #show(term) {
    if (!term) return;
    this.tip.textContent = term.getAttribute("aria-description");
    const { left, top } = term.getBoundingClientRect();
    placeTip(this.tip, this.root, left, top);
  }
}

/**
 * Show the tip above a point of the window, or below it where there is no room.
 * @param {HTMLElement} tip @param {HTMLElement} root @param {number} x @param {number} y
 */
export function placeTip(tip, root, x, y) {
  tip.hidden = false;
  tip.style.left = "0";
  const frame = root.getBoundingClientRect();
  const above = y - frame.top - tip.offsetHeight - 8;
  tip.style.left = `${Math.max(0, Math.min(x - frame.left, frame.width - tip.offsetWidth - 4))}px`;
  tip.style.top = `${above < 0 ? y - frame.top + 30 : above}px`;
}
