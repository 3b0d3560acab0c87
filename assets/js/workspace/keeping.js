// How safe My graphs are in this browser, and where else they may be.

import { html } from "../common/dom.js";
import { isSite } from "../common/hosting.js";

const USUAL = "127.0.0.1:8501";
const LOOPBACK = ["127.0.0.1", "localhost"];
const NO_PROMISE =
  "This browser does not promise to keep them, and Safari deletes them after a week without a visit.";

let answer = null;

/** Asked once, when there is something to keep. @returns {Promise<boolean>} whether it promises */
export function askToKeep() {
  answer ??= Promise.resolve()
    .then(() => navigator.storage.persist())
    .catch(() => false);
  return answer;
}

/** It warns until the browser has promised. */
export function keepingRemark() {
  const remark = html("p", { class: "cover-wrong", "data-testid": "keeping" }, NO_PROMISE);
  askToKeep().then((isPromised) => Object.assign(remark, { hidden: isPromised }));
  return remark;
}

/** On one's own machine the app has several addresses, each with its own storage. */
export function otherAddresses() {
  const { hostname, host, protocol } = location;
  if (!LOOPBACK.includes(hostname) || isSite) return null;
  const [other, words] =
    host === USUAL
      ? ["localhost:8501", "Trees that you made under "]
      : [USUAL, "This is not Cover's usual address. Trees that you made under "];
  const link = html("a", { href: `${protocol}//${other}/`, target: "_blank" }, other);
  return html("p", { class: "cover-muted" }, words, link, " are kept there.");
}
