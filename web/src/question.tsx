// A question as students get it. The markup and its grading are those of `preview.html`.

import type { JSX } from "preact";
import { useCallback } from "preact/hooks";
import type { Question } from "./core";

/** `solved` unfolds its solution. */
export function QuestionView({ question, solved }: { question: Question; solved?: boolean }): JSX.Element {
  // A line that scrolls must be in reach of the keyboard.
  const reach = (form: HTMLElement | null): void => form?.querySelectorAll<HTMLElement>("p, .part").forEach((line) => {
    if (line.scrollWidth > line.clientWidth) line.tabIndex = 0;
  });
  const show = useCallback((form: HTMLElement | null): void => {
    if (solved) form?.querySelectorAll("details").forEach((details) => (details.open = true));
    reach(form);
  }, [question.html]);
  return <form key={question.html} ref={solved ? show : reach} onClick={({ currentTarget }) => requestAnimationFrame(() => reach(currentTarget))} class="question" dangerouslySetInnerHTML={{ __html: question.html }} />;
}

/** What a question file says and asks. The last paragraph before its first field or part tells how to enter answers. */
function asked(page: Document): Element[] {
  const [stem, ...parts] = [...page.querySelectorAll("body > div > div:not(.part)")].map((own) => [...own.children].filter((line) => !/^#\w+$/.test(line.textContent?.trim() ?? "")));
  const isTold = stem.length > 1 && page.querySelector("input[type=text], .ticks") !== null;
  // A question of statements alone says nothing until they are read.
  const statements = parts.flat().length ? [] : [...page.querySelectorAll(".ticks label > span")].slice(0, 2);
  return [...(isTold ? stem.slice(0, -1) : stem), ...parts.flat(), ...statements];
}

/** The task and its given numbers alone. */
export function Stem({ question, withParts }: { question: Question; withParts: boolean }): JSX.Element {
  const page = new DOMParser().parseFromString(question.html, "text/html");
  const stem = page.querySelector("div > div");
  const lines = withParts ? asked(page) : [stem?.querySelector("p"), stem?.querySelector("p.formulas")];
  const html = [...new Set(lines)].map((part) => part?.outerHTML ?? "").join("");
  return <div class="stem" dangerouslySetInnerHTML={{ __html: html }} />;
}
