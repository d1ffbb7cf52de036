// The gallery: every kind of problem with an example, by chapter or by search.

import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { type Kind, type Question, type Sample, ask, useReply } from "./core";
import type { Desk } from "./desk";
import { go } from "./place";
import { Stem } from "./question";
import { type Spec, type Table, literal } from "./spec";
import { addPool, addQuiz, isAllOwn, names, purposeOf, usersOf } from "./term";
import { firstDay, lastWeek, quizzesOf } from "./weeks";

/** Where a topic goes: to a `week` or a `quiz` of this number, to a `new` quiz, or else only to the bank. */
type Target = { to: string; number: number };

const examples = new Map<Kind, Question>();
const tableOf = (kind: Kind, first: boolean): Record<string, string> => (first ? { kind: kind.name } : { kind: kind.name, task: kind.task });

/** The settings of the topics that the course teaches, by name. A copy gets problems of its own, as an exam needs. */
function taught(spec: Spec): [string, Table][] {
  return spec.tables("pool").flatMap((pool): [string, Table][] => {
    const isExams = usersOf(spec, String(pool.name)).some((quiz) => purposeOf(spec, quiz) === "exam");
    return isExams || isAllOwn(pool) || pool.pin ? [] : [[String(pool.name), Object.fromEntries(Object.entries(pool).filter(([key]) => !["name", "id", "matrices"].includes(key)))]];
  });
}

function added(spec: Spec, title: string, table: Table, { to, number }: Target): Spec {
  const inWeek = to === "week" ? quizzesOf(spec, number) : [];
  // An exam shares its problems with no other quiz.
  const others = inWeek.filter((quiz) => purposeOf(spec, quiz) !== "exam");
  const quizzes = to === "quiz" ? [number] : others.length ? others : inWeek.slice(0, 1);
  const edited = addPool(spec, title, table, quizzes);
  const pools = names(edited, "pool").slice(-1);
  if (to === "new") return addQuiz(edited, "New quiz", { ...(firstDay(spec) && { week: Math.max(lastWeek(spec), 1) }), pools });
  if (to !== "week" || quizzes.length) return edited;
  return addQuiz(addQuiz(edited, `${title}: practice`, { week: number, purpose: "practice", pools }), title, { week: number, pools });
}

export function Kinds({ desk, target }: { desk: Desk; target: Target }): JSX.Element {
  const { catalog, spec } = desk;
  const [chapter, setChapter] = useState(catalog.chapters[0]);
  const [search, setSearch] = useState("");
  const [, setDrawn] = useState(0);
  const box = useRef<HTMLInputElement>(null);
  const own = useMemo(() => (["new", "quiz"].includes(target.to) ? taught(spec) : []), [spec, target.to]);
  useLayoutEffect(() => box.current?.focus({ preventScroll: true }), []);
  const [found, isFresh] = useReply<{ kinds: string[] }>(search.trim() ? { task: "search", name: search } : null, 100);
  const wanted = found?.value?.kinds;
  const kinds = catalog.kinds.filter((kind) => (wanted ? wanted.includes(kind.name) : kind.chapter === chapter)).flatMap((kind) => [kind, ...kind.otherTasks]);
  const isFirst = (kind: Kind): boolean => catalog.kinds.includes(kind);
  useEffect(() => {
    const control = new AbortController();
    (async () => {
      for (const kind of kinds.filter((kind) => !examples.has(kind))) {
        const { value } = await ask<Sample>({ task: "sample", spec: `edition = 3\npool = ${literal({ ...tableOf(kind, isFirst(kind)), count: 1 })}` }, control);
        if (value) setDrawn(examples.set(kind, value.questions[0]).size);
      }
    })();
    return () => control.abort();
  }, [chapter, String(wanted)]);
  const add = (title: string, table: Table): void => {
    desk.change(added(spec, title, table, target));
    go({ new: `quiz/${spec.tables("quiz").length}`, quiz: `quiz/${target.number}` }[target.to] ?? "schedule", { replace: true });
  };
  const heading = { week: `Add a topic to week ${target.number}`, quiz: `Add a topic to ${names(spec, "quiz")[target.number]}`, new: "Choose the first topic of the quiz" }[target.to];
  return (
    <section aria-label="Topics to choose from">
      <h2>{heading ?? "Add a topic"}</h2>
      {own.length > 0 && (
        <>
          <h3 class="over">From your course</h3>
          <p class="faint">The topic keeps its settings, and gets problems that no other quiz has.</p>
          <div class="chapters" role="group" aria-label="From your course">{own.map(([name, table]) => <button key={name} type="button" onClick={() => add(`${name}: review`, table)}>{name}</button>)}</div>
          <h3 class="over">Or any other topic</h3>
        </>
      )}
      <input ref={box} class="search" type="search" aria-label="Search the topics" placeholder="Search, such as kernel or Cramer’s rule" value={search} onInput={(event) => setSearch(event.currentTarget.value)} />
      <div class="chapters" role="group" aria-label="Chapter">
        {catalog.chapters.map((name) => <button key={name} type="button" aria-pressed={!wanted && name === chapter} onClick={() => { setChapter(name); setSearch(""); }}>{name}</button>)}
      </div>
      {isFresh && kinds.length === 0 && <p role="status">No topic matches that. Try one word, or choose a chapter.</p>}
      <div class="kinds">
        {kinds.map((kind) => {
          const example = examples.get(kind);
          return (
            <article key={`${kind.name} ${kind.task}`} class="card">
              <h3>{kind.title}</h3>
              <p class="faint">{kind.summary}</p>
              {example ? <Stem question={example} /> : <div class="stem" />}
              <button type="button" aria-label={`Add ${kind.title}`} onClick={() => add(kind.title, tableOf(kind, isFirst(kind)))}>Add</button>
            </article>
          );
        })}
      </div>
    </section>
  );
}
