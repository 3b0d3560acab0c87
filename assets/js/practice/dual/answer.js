// @ts-check
// An answer is the student's text, and then a line with the choices of the general form.

/** @typedef {Map<string, string>} Choices the chosen option of each question */

/** @param {string} answer @param {string} prefix @returns {{text: string, choices: Choices}} */
export function splitAnswer(answer, prefix) {
  const lines = answer.trimEnd().split("\n");
  const last = lines.pop()?.trim() ?? "";
  if (!last.startsWith(prefix)) return { text: answer, choices: new Map() };
  const pairs = [...last.matchAll(/(\S+?)=(\S+)/g)];
  return {
    text: lines.join("\n"),
    choices: new Map(pairs.map(([, question, option]) => [question, option])),
  };
}

/** @param {string} text @param {Choices} choices @param {string} prefix */
export function joinAnswer(text, choices, prefix) {
  const pairs = [...choices].map((pair) => pair.join("="));
  return pairs.length ? `${text}\n${prefix} ${pairs.join(" ")}` : text;
}
