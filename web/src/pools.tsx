// The first step: the pools, the settings of one, and its questions.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Key, type Sample, useReply } from "./core";
import type { Fault } from "./engine";
import { type Desk, Field, Trouble, blamed } from "./fields";
import { Kinds } from "./kinds";
import { OwnProblems } from "./own";
import { QuestionView } from "./question";
import { removePool, renamePool, sameName } from "./term";

const FIRST = ["name", "task", "topic", "size", "count", "difficulty"];

function Capacity({ desk, pool, count }: { desk: Desk; pool: number; count: number }): JSX.Element {
  const [reply, isFresh] = useReply<{ size: number; exact: boolean }>(desk.fault ? null : { task: "capacity", spec: desk.spec.text, pool }, 900, desk.files);
  const found = isFresh ? reply?.value : undefined;
  if (!found) return <p class="faint">{desk.fault || isFresh ? "" : "Counting its problems…"}</p>;
  const size = `${found.exact ? "" : "about "}${found.size.toLocaleString("en")}`;
  if (found.size >= count) return <p class="faint">This pool can give {size} different problems.</p>;
  const fault: Fault = { message: `this pool can give only ${size} different problems` };
  return (
    <div>
      <Trouble fault={fault} />
      {found.size > 0 && <button type="button" onClick={() => desk.change(desk.spec.set(["pool", pool], "count", String(Math.ceil(found.size * (found.exact ? 1 : 0.8)))))}>Lower the count</button>}
    </div>
  );
}

function Pool({ desk: outer, index, removed }: { desk: Desk; index: number; removed: () => void }): JSX.Element {
  const { catalog, spec, pools } = outer;
  const [reply, isFresh] = useReply<Sample>({ task: "sample", spec: spec.text, pool: index }, 150, outer.files);
  const [place, setPlace] = useState(0);
  const desk = { ...outer, fault: outer.fault ?? (isFresh ? reply?.error : undefined) };
  const usual = catalog.kinds.find(({ name }) => sameName(name, spec.shown(["pool", index], "kind")));
  const tasks = usual?.task ? [usual, ...usual.otherTasks] : [];
  const kind = tasks.find(({ task }) => sameName(task, spec.shown(["pool", index], "task"))) ?? usual;
  const applies = ({ name, scope }: Key): boolean => {
    // A key that is set stays in view, so that it can be cleared.
    if (scope !== "bank" && scope !== "quiz" && spec.shown(["pool", index], name)) return true;
    if (name === "task") return tasks.length > 0;
    if (name === "size") return kind?.size !== null;
    return scope === "pool" || (scope === "kind" && kind?.options.includes(name) === true);
  };
  const keys = catalog.keys.filter((key) => key.control !== "own" && applies(key));
  const rename = (name: string): void => {
    if (name.trim() && !pools.some((other) => sameName(other, name))) desk.change(renamePool(spec, index, pools[index], name));
  };
  const special: Record<string, object> = {
    name: { commit: rename, usual: pools[index] },
    size: { usual: spec.shown([], "size") || kind?.size },
    task: { words: tasks.map(({ task }) => task), usual: usual?.task },
    method: { words: kind?.methods },
  };
  const field = (key: Key): JSX.Element => <Field key={key.name} desk={desk} where={["pool", index]} of={key} {...special[key.name]} />;
  const at = desk.fault && blamed(spec, desk.fault);
  const atKey = String(at?.where) === String(["pool", index]) ? keys.find((key) => key.name === at?.key) : undefined;
  const further = keys.filter((key) => !FIRST.includes(key.name)).sort((a, b) => Number(b.scope === "kind") - Number(a.scope === "kind"));
  const questions = reply?.value?.questions ?? [];
  return (
    <div class="pool">
      <section class="card" aria-label="Settings of the pool">
        <h2>{kind?.title ?? pools[index]}</h2>
        <p class="faint">{kind?.summary}</p>
        {desk.fault && !atKey && desk.fault !== outer.fault && <Trouble fault={desk.fault} desk={desk} />}
        <div class="fields">{FIRST.flatMap((name) => keys.filter((key) => key.name === name)).map(field)}</div>
        <Capacity desk={desk} pool={index} count={Number(spec.shown(["pool", index], "count") || spec.shown([], "count"))} />
        <details open={(atKey && further.includes(atKey)) || undefined}><summary>More options</summary><div class="fields">{further.map(field)}</div></details>
        {kind && <OwnProblems key={kind.task} desk={desk} pool={index} kind={kind} />}
        <button type="button" class="quiet" onClick={() => { desk.change(removePool(spec, index, pools[index])); removed(); }}>Remove this pool</button>
      </section>
      <section class="card" aria-label="What students see" aria-busy={!isFresh}>
        <div class="bar">
          <h2>What students see</h2>
          <button type="button" disabled={questions.length < 2} onClick={() => setPlace(place + 1)}>Another</button>
        </div>
        {questions.length > 0 ? <QuestionView question={questions[place % questions.length]} /> : <p class="faint">{isFresh ? "Mend the settings to see a question." : "Drawing…"}</p>}
        {reply?.value?.blind != null && <p class="faint">A blind guess earns {reply.value.blind}%.</p>}
      </section>
    </div>
  );
}

export function Pools({ desk, chosen, choose }: { desk: Desk; chosen: number; choose: (index: number) => void }): JSX.Element {
  const isAdding = !(chosen in desk.pools);
  return (
    <div class="step">
      <nav class="tables" aria-label="Pools">
        <button type="button" aria-current={isAdding} class="add" onClick={() => choose(-1)}>+ Add a kind</button>
        {desk.pools.map((name, index) => <button key={index} type="button" aria-current={index === chosen} onClick={() => choose(index)}>{name}</button>)}
      </nav>
      {isAdding ? <Kinds desk={desk} added={() => choose(desk.pools.length)} /> : <Pool key={chosen} desk={desk} index={chosen} removed={() => choose(Math.max(chosen - 1, 0))} />}
    </div>
  );
}
