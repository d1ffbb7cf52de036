// The course with its undo and redo, kept over a reload.

import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { rememberFiles, rememberQuestions, rememberText, remembered } from "./files";
import type { Project } from "./project";
import type { Records } from "./records";

type Steps = { list: Project[]; at: number; field?: string };
export type Work = {
  project: Project;
  /** Changes in a row that name the same field are undone together. */
  change: (project: Project, field?: string) => void;
  /** Puts another course or term in its place. That can be undone even after a reload. */
  replace: (project: Project) => void;
  downloaded: (records: Records | undefined) => void;
  undo?: () => void;
  redo?: () => void;
  isKept: boolean;
};

const MOST_STEPS = 200;

function restored(): Steps {
  const list = [...[remembered("nicebank.previous")].filter(({ text }) => text !== null), remembered("nicebank")];
  return { list, at: list.length - 1 };
}

export function useWork(): Work {
  const [{ list, at }, setSteps] = useState(restored);
  const [[textFits, setTextFits], [filesFit, setFilesFit]] = [useState(true), useState(true)];
  const project = list[at];
  useLayoutEffect(() => setTextFits([rememberText, rememberQuestions].map((remember) => remember("nicebank", project)).every(Boolean)), [project.text, project.questions]);
  useLayoutEffect(() => setFilesFit(rememberFiles("nicebank", project)), [project.files, project.last]);

  const change = (next: Project, field?: string): void => setSteps((steps) => {
    const past = steps.list.slice(0, steps.at + (field && field === steps.field ? 0 : 1)).slice(-MOST_STEPS);
    return { list: [...past, next], at: past.length, field };
  });
  const replace = (next: Project): void => {
    if (project.text !== null) [rememberText, rememberQuestions, rememberFiles].forEach((remember) => remember("nicebank.previous", project));
    change(next);
  };
  // Undoing an edit does not take back a download.
  const downloaded = (last: Records | undefined): void => setSteps((steps) => ({ ...steps, list: steps.list.map((step) => (step.files === project.files ? { ...step, last } : step)) }));
  const [undo, redo] = [at - 1, at + 1].map((to) => (to in list ? (): void => setSteps({ list, at: to }) : undefined));

  useEffect(() => {
    const press = (event: KeyboardEvent): void => {
      const key = event.key?.toLowerCase();
      const isTyping = event.target instanceof Element && event.target.matches("textarea, [contenteditable], input:not([type=checkbox], [type=radio], [type=file])");
      if (!(event.ctrlKey || event.metaKey) || !["z", "y"].includes(key) || isTyping) return;
      event.preventDefault();
      (key === "y" || event.shiftKey ? redo : undo)?.();
    };
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  });
  return { project, change, replace, downloaded, undo, redo, isKept: project.text === null || (textFits && filesFit) };
}
