import { desk } from "../desk/desk.js";

/** It shows nothing. @returns {import("./mount.js").View} */
export function create() {
  return { update: ({ data }) => desk.receive(data), destroy() {} };
}
