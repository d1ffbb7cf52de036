// A question as students get it. The markup and its grading are those of `preview.html`.

import type { JSX } from "preact";
import type { Question } from "./core";

export function QuestionView({ question }: { question: Question }): JSX.Element {
  // A line that scrolls must be in reach of the keyboard.
  const reach = (form: HTMLElement | null): void => form?.querySelectorAll<HTMLElement>("p, .part").forEach((line) => {
    if (line.scrollWidth > line.clientWidth) line.tabIndex = 0;
  });
  return <form key={question.html} ref={reach} onClick={({ currentTarget }) => requestAnimationFrame(() => reach(currentTarget))} class="question" dangerouslySetInnerHTML={{ __html: question.html }} />;
}

/** The task and its given numbers alone. */
export function Stem({ question }: { question: Question }): JSX.Element {
  const page = new DOMParser().parseFromString(question.html, "text/html");
  const stem = page.querySelector("div > div");
  const [first, given] = [stem?.querySelector("p"), stem?.querySelector("p.formulas")];
  const html = [...new Set([first, given])].map((part) => part?.outerHTML ?? "").join("");
  return <div class="stem" dangerouslySetInnerHTML={{ __html: html }} />;
}
