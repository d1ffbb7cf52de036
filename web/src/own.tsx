// An instructor's own problem, with the nearest nice ones if it is ugly.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Kind, useReply } from "./core";
import type { Desk } from "./desk";
import { go } from "./place";
import { type Table, type Where, listed, literal } from "./spec";
import { addPool, isAllOwn, names, purposeOf, usersOf } from "./term";
import { Trouble } from "./trouble";

type Given = Record<string, string[][]>;
type Repairs = { given: Given; repairs: { given: Given; edits: string[]; answer: string }[] };

const USUAL_COUNT = "50";
/** The keys of a pool that say how it is asked, and not which problems it has. */
const ASKING = ["kind", "task", "style", "display", "witness", "order", "points", "tolerance", "feedback", "marking"];

const said = (problem: unknown): string => (typeof problem === "string" ? problem : Array.isArray(problem) ? literal(problem) : Object.entries(problem as Table).map(([name, rows]) => `${name} = ${said(rows)}`).join(", "));

export function OwnProblems({ desk, pool, kind }: { desk: Desk; pool: number; kind: Kind }): JSX.Element {
  const { spec } = desk;
  const [pasted, setPasted] = useState<Record<string, string>>({});
  const isWhole = kind.given.every((name) => pasted[name]?.trim());
  const [reply, isFresh] = useReply<Repairs>(isWhole ? { task: "repair", name: kind.name, poolTask: kind.task, given: pasted } : null, 300);
  const own = listed(spec.tables("pool")[pool].matrices);
  const set = (list: unknown[]): void => {
    const where: Where = ["pool", pool];
    const edited = spec.set(where, "matrices", list.length ? literal(list) : undefined);
    if (isAllOwn(spec.tables("pool")[pool])) return desk.change(edited.set(where, "count", list.length ? String(list.length) : undefined));
    // Without a count of its own, a pool would shrink to the listed problems.
    desk.change(spec.shown(where, "count") ? edited : edited.set(where, "count", spec.shown([], "count") || USUAL_COUNT));
  };
  const [isForAll, setForAll] = useState(true);
  const add = (given: Given): void => {
    const problem = Object.fromEntries(Object.entries(given).map(([name, rows]) => [name, rows.map((row) => row.join(" ")).join("; ")]));
    setPasted({});
    if (!isForAll) return set([...own, problem]);
    // A pool of one problem gives it to everyone. Practice would give away its solution.
    const [name, users] = [names(spec, "pool")[pool], usersOf(spec, names(spec, "pool")[pool])];
    const graded = users.filter((quiz) => purposeOf(spec, quiz) !== "practice");
    const asking = Object.entries(spec.tables("pool")[pool]).filter(([key]) => ASKING.includes(key));
    desk.change(addPool(spec, `${name}, my own`, { ...Object.fromEntries(asking), draw: 1, count: 1, matrices: [problem] }, graded.length ? graded : users));
    go(`topic/${spec.tables("pool").length}`);
  };
  const total = Number(desk.outline?.pools[pool]?.count ?? own.length);
  const found = isFresh ? reply?.value : undefined;
  const isNice = found?.repairs[0]?.edits.length === 0;
  return (
    <details open={own.length > 0 || undefined}>
      <summary>Your own problems{own.length > 0 && ` (${own.length})`}</summary>
      {own.length > 0 && <p class="status">{total === 1 ? "Every student gets this problem." : `Each student’s question is picked from ${total} problems, so only some will get ${own.length === 1 ? "this one" : "any one of these"}.`}</p>}
      {own.map((problem, index) => (
        <p key={index} class="bar"><code>{said(problem)}</code><button type="button" onClick={() => set(own.filter((_, other) => other !== index))}>Remove</button></p>
      ))}
      {kind.given.map((name) => (
        <label key={name} class="field">Paste {name}
          <textarea rows={3} placeholder="1 2; 3 7, or from MATLAB, Python, LaTeX or a spreadsheet" value={pasted[name] ?? ""} onInput={(event) => setPasted({ ...pasted, [name]: event.currentTarget.value })} />
        </label>
      ))}
      <div class="targets" role="radiogroup" aria-label="Who gets it">
        <label><input type="radio" name="who" checked={isForAll} onChange={() => setForAll(true)} /> Every student<small>As one more question of the quiz.</small></label>
        <label><input type="radio" name="who" checked={!isForAll} onChange={() => setForAll(false)} /> Some students<small>Mixed in with this topic’s other problems.</small></label>
      </div>
      <div aria-live="polite">
        {isWhole && !isFresh && <p class="faint">Solving…</p>}
        {isFresh && reply?.error && <Trouble fault={reply.error} />}
        {found && (
          <p class="bar">
            {isNice ? `This works out well by hand. The answer: ${found.repairs[0].answer}` : `This is awkward to work by hand${found.repairs.length ? ". Each of these changes gives simpler numbers:" : ", and no small change gives simpler numbers."}`}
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
