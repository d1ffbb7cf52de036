// One topic: its settings, beside the questions that they give.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { type Key, type Sample, useReply } from "./core";
import type { Desk } from "./desk";
import { Field, NameField } from "./fields";
import { OwnProblems } from "./own";
import { go } from "./place";
import { QuestionView } from "./question";
import { isQuestion } from "./questions";
import type { Where } from "./spec";
import { dropPool, names, sameName, usersOf } from "./term";
import { Trouble, blamed } from "./trouble";
import { counted } from "./words";
import { Origin, originOf } from "./writing/origin";

type Props = { desk: Desk; pool: number };

const FIRST = ["task", "topic", "size", "difficulty", "count", "style"];

function Capacity({ desk, pool }: Props): JSX.Element {
  const [reply, isFresh] = useReply<{ size: number; exact: boolean }>(desk.fault ? null : { task: "capacity", spec: desk.spec.text, pool }, 900, desk.held);
  const found = isFresh ? reply?.value : undefined;
  if (!found) return <p class="faint">{desk.fault || isFresh ? "" : "Counting its problems…"}</p>;
  const size = `${found.exact ? "" : "about "}${counted(found.size, "different problem")}`;
  if (found.size >= Number(desk.outline?.pools[pool]?.count ?? 0)) return <p class="faint">{isQuestion(desk.spec.tables("pool")[pool]) ? "This question" : "These settings"} can give {size}.</p>;
  const count = Math.ceil(found.size * (found.exact ? 1 : 0.8));
  return (
    <div>
      <Trouble fault={{ message: `these settings can give only ${size}` }} />
      {count > 0 && <button type="button" onClick={() => desk.change(desk.spec.set(["pool", pool], "count", String(count)))}>Prepare {counted(count, "problem")}</button>}
    </div>
  );
}

export function Topic({ desk: outer, pool }: Props): JSX.Element {
  const [{ catalog, spec, outline }, where] = [outer, ["pool", pool] as Where];
  const [reply, isFresh] = useReply<Sample>({ task: "sample", spec: spec.text, pool }, 150, outer.neighbours);
  const [place, setPlace] = useState(0);
  const desk = { ...outer, fault: outer.fault ?? (isFresh ? reply?.error : undefined) };
  const name = names(spec, "pool")[pool];
  const first = catalog.kinds.find((kind) => sameName(kind.name, spec.shown(where, "kind")));
  const tasks = first?.task ? [first, ...first.otherTasks] : [];
  const kind = tasks.find(({ task }) => sameName(task, spec.shown(where, "task"))) ?? first;
  const isWritten = isQuestion(spec.tables("pool")[pool]);
  const origin = useMemo(() => originOf(outer, pool), [spec, pool, outer.work.project.questions]);
  const summary = kind?.summary ?? origin?.summary;
  const applies = ({ name, scope, forFiles }: Key): boolean => {
    // A key that is set stays in view, so that it can be cleared.
    if (scope !== "bank" && scope !== "quiz" && spec.shown(where, name)) return true;
    if (isWritten) return forFiles;
    if (name === "task") return tasks.length > 0;
    if (name === "size") return kind?.size !== null;
    return scope === "pool" || (scope === "kind" && kind?.options.includes(name) === true);
  };
  const keys = catalog.keys.filter((key) => key.control !== "own" && !["name", "id"].includes(key.name) && applies(key));
  const special: Record<string, object> = {
    task: { choices: tasks.map(({ task, title }) => [task, title]), usual: first?.task },
    method: { choices: kind?.methods.map((method) => [method, method.replaceAll("-", " ")]), usual: "chosen to suit" },
  };
  const usual = (key: Key): string => String((!spec.shown(where, key.name) && outline?.pools[pool]?.[key.name]) || "");
  const field = (key: Key): JSX.Element => <Field key={key.name} desk={desk} where={where} of={key} usual={usual(key)} {...special[key.name]} />;
  const at = blamed(spec, desk.fault);
  const isHere = String(at?.where) === String(where);
  const atKey = isHere ? keys.find((key) => key.name === at?.key) : undefined;
  const further = keys.filter((key) => !FIRST.includes(key.name)).sort((a, b) => Number(b.scope === "kind") - Number(a.scope === "kind"));
  const [questions, users] = [reply?.value?.questions ?? [], usersOf(spec, name)];
  return (
    <div class="pair">
      <section class="card" aria-label="Settings of the topic">
        <h2>{name}</h2>
        <p class="faint">{summary && `${summary}. `}{users.length > 0 && <>In {users.map((quiz, index) => <>{index > 0 && ", "}<a href={`#quiz/${quiz}`}>{names(spec, "quiz")[quiz]}</a></>)}.</>}</p>
        {desk.fault && !atKey && (isHere ? at?.key !== "name" : !outer.fault) && <Trouble fault={desk.fault} desk={desk} />}
        {origin && <Origin desk={desk} pool={pool} {...origin} />}
        <div class="fields"><NameField desk={desk} where={where} />{FIRST.flatMap((name) => keys.filter((key) => key.name === name)).map(field)}</div>
        <Capacity desk={desk} pool={pool} />
        <details open={(atKey && further.includes(atKey)) || undefined}><summary>More settings</summary><div class="fields">{further.map(field)}</div></details>
        {kind && <OwnProblems key={kind.task} desk={desk} pool={pool} kind={kind} />}
        <button type="button" class="quiet" onClick={() => { desk.change(dropPool(spec, name)); go("schedule", { replace: true }); }}>Drop this topic</button>
      </section>
      <section class="card" aria-label="What students see" aria-busy={!isFresh}>
        <div class="bar">
          <h2>What students see</h2>
          <button type="button" disabled={questions.length < 2} onClick={() => setPlace(place + 1)}>Another</button>
        </div>
        {questions.length > 0 ? <QuestionView question={questions[place % questions.length]} /> : <p class="faint">{isFresh ? "Mend the settings to see a question." : "Making a question…"}</p>}
        {reply?.value?.blind != null && <p class="faint">A blind guess earns {reply.value.blind}%.</p>}
      </section>
    </div>
  );
}
