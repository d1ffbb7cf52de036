// An instructor's own problem, with the nearest nice ones if it is ugly.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Kind, useReply } from "./core";
import { type Desk, Trouble } from "./fields";
import { listed, literal } from "./spec";

type Given = Record<string, string[][]>;
type Repairs = { given: Given; repairs: { given: Given; edits: string[]; answer: string }[] };

const USUAL_COUNT = "50";

export function OwnProblems({ desk, pool, kind }: { desk: Desk; pool: number; kind: Kind }): JSX.Element {
  const { spec } = desk;
  const [pasted, setPasted] = useState<Record<string, string>>({});
  const isWhole = kind.given.every((name) => pasted[name]?.trim());
  const [reply, isFresh] = useReply<Repairs>(isWhole ? { task: "repair", name: kind.name, poolTask: kind.task, given: pasted } : null, 300);
  const own = listed(spec.tables("pool")[pool].matrices);
  // Without a count of its own, a pool would shrink to the listed problems.
  const counted = own.length || spec.shown(["pool", pool], "count") ? spec : spec.set(["pool", pool], "count", spec.shown([], "count") || USUAL_COUNT);
  const set = (list: unknown[]): void => desk.change(counted.set(["pool", pool], "matrices", list.length ? literal(list) : undefined));
  const add = (given: Given): void => {
    set([...own, Object.fromEntries(Object.entries(given).map(([name, rows]) => [name, rows.map((row) => row.join(" ")).join("; ")]))]);
    setPasted({});
  };
  const found = isFresh ? reply?.value : undefined;
  const isNice = found?.repairs[0]?.edits.length === 0;
  return (
    <details>
      <summary>Your own problems{own.length > 0 && ` (${own.length})`}</summary>
      {own.map((problem, index) => (
        <p key={index} class="bar"><code>{literal(problem)}</code><button type="button" onClick={() => set(own.filter((_, other) => other !== index))}>Remove</button></p>
      ))}
      {kind.given.map((name) => (
        <label key={name} class="field">Paste {name}
          <textarea rows={3} placeholder="1 2; 3 7, or from MATLAB, Python, LaTeX or a spreadsheet" value={pasted[name] ?? ""} onInput={(event) => setPasted({ ...pasted, [name]: event.currentTarget.value })} />
        </label>
      ))}
      <div aria-live="polite">
        {isWhole && !isFresh && <p class="faint">Solving…</p>}
        {isFresh && reply?.error && <Trouble fault={reply.error} />}
        {found && (
          <p class="bar">
            {isNice ? `This is nice: ${found.repairs[0].answer}` : `Its answer is not nice${found.repairs.length ? ". These edits make it so:" : ", and no small edit mends it."}`}
            <button type="button" onClick={() => add(found.given)}>{isNice ? "Add it" : "Add it as it is"}</button>
          </p>
        )}
        {!isNice && found?.repairs.map((repair) => (
          <p key={repair.edits.join()} class="bar"><span>{repair.edits.join(", ")}<small>{repair.answer}</small></span><button type="button" onClick={() => add(repair.given)}>Use this</button></p>
        ))}
      </div>
    </details>
  );
}
