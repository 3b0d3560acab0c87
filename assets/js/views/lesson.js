import { Lesson } from "../workspace/lesson.js";
import { workspaceView } from "./view.js";

/** @param {Record<string, any>} component @returns {import("./view.js").View} */
export function lessonView(component) {
  const lesson = new Lesson(component.data.glossary);
  return workspaceView(component, lesson.element, ({ data }) => lesson.show(data));
}
