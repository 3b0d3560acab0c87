import { workspace } from "../workspace/workspace.js";

/** It shows nothing. @returns {import("../views/view.js").View} */
export function replyView() {
  return { update: ({ data }) => workspace.receive(data), destroy() {} };
}
