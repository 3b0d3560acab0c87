// Shares on their way from one size to another.

/** @typedef {import("./pen.js").Mark} Mark */

/** @param {Mark[]} before @param {Mark[]} after @param {number} time from 0 to 1 @returns {Mark[]} */
export function partlyFilled(before, after, time) {
  const [old, fresh] = [before, after].map(
    (marks) => new Map(marks.filter(isShare).map((mark) => [mark.payer, mark])),
  );
  const size = (mark) => (mark ? mark.span[1] - mark.span[0] : 0);
  let filled = 0;
  const shares = [...new Map([...old, ...fresh])]
    .sort(([a], [b]) => a - b)
    .map(([payer, mark]) => {
      const start = filled;
      filled += size(old.get(payer)) * (1 - time) + size(fresh.get(payer)) * time;
      return { ...mark, span: [start, filled] };
    });
  return [...after.filter((mark) => !isShare(mark)), ...shares];
}

/** @param {Mark} mark */
export function isShare(mark) {
  return "payer" in mark;
}
