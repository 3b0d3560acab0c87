import { desk } from "../workspace/workspace.js";

/** It shows nothing. @returns {import("../views/view.js").View} */
export function replyView() {
  return { update: ({ data }) => desk.receive(data), destroy() {} };
}
