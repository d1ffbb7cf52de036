// Printing one quiz: its versions, their keys or their solutions.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Desk } from "./desk";
import type { Bytes, Files } from "./engine";
import { Field, keyNamed } from "./fields";
import { decoded } from "./records";

const EXAM = "-exam.html";
const DOCUMENTS = [[EXAM, "Print the quiz"], ["-key.html", "Print the answers"], ["-solutions.html", "Print the solutions"]];
/** The title stands within so many bytes of the start of a file. */
const HEAD = 2000;

const titleOf = (page: Bytes): string => new DOMParser().parseFromString(new TextDecoder().decode(page.subarray(0, HEAD)), "text/html").title;

/** Opens the browser's dialog for `page`, which cuts itself into sheets once it has its font. */
function print(page: Bytes, bothSides: boolean): void {
  document.querySelector(".printer")?.remove();
  const frame = Object.assign(document.createElement("iframe"), { className: "printer", title: "What is being printed", tabIndex: -1, srcdoc: decoded(page) });
  frame.addEventListener("load", async () => {
    if (!bothSides) frame.contentDocument?.getElementById("both-sides")?.click();
    await frame.contentDocument?.fonts.ready;
    frame.contentWindow?.print();
  });
  document.body.append(frame);
}

/** `files` is missing while they are being made. */
export function Printing({ desk, files }: { desk: Desk; files?: Files }): JSX.Element {
  const [chosen, choose] = useState<string>();
  const [bothSides, setBothSides] = useState(true);
  const quizzes = useMemo(() => Object.entries(files ?? {}).filter(([path]) => path.startsWith("print/") && path.endsWith(EXAM)).map(([path, page]) => [path.slice(0, -EXAM.length), titleOf(page)]), [files]);
  const stem = quizzes.find(([own]) => own === chosen)?.[0] ?? quizzes.at(0)?.[0];
  return (
    <div class="printing" role="group" aria-label="Print a quiz">
      <h3>Print a quiz</h3>
      <label>Quiz <select disabled={!stem} value={stem} onChange={({ currentTarget }) => choose(currentTarget.value)}>{quizzes.map(([own, title]) => <option key={own} value={own}>{title}</option>)}</select></label>
      <div class="fields">{["versions", "paper"].flatMap((name) => keyNamed(desk, name)).map((key) => <Field key={key.name} desk={desk} where={[]} of={key} />)}</div>
      <label><input type="checkbox" checked={bothSides} onChange={() => setBothSides(!bothSides)} /> On both sides of the paper</label>
      <div class="together">
        {DOCUMENTS.map(([ending, label]) => <button key={ending} type="button" class={ending === EXAM ? "primary" : undefined} disabled={!stem} onClick={() => files && print(files[stem + ending], bothSides)}>{label}</button>)}
      </div>
      <small>The dialog can also save a PDF. Print the answers with the same number of versions, since that number decides which problems each one gets.</small>
    </div>
  );
}
