// The kinds by chapter, each with an example.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type Kind, type Question, type Sample, ask } from "./core";
import type { Desk } from "./fields";
import { Stem } from "./question";
import { addPool } from "./term";

const examples = new Map<string, Question>();

export function Kinds({ desk, added }: { desk: Desk; added: () => void }): JSX.Element {
  const { catalog, spec } = desk;
  const [chapter, setChapter] = useState(catalog.chapters[0]);
  const [quiz, setQuiz] = useState(spec.tables("quiz").length === 1 ? 0 : -1);
  const [, setDrawn] = useState(0);
  const kinds = catalog.kinds.filter((kind) => kind.chapter === chapter);
  useEffect(() => {
    const control = new AbortController();
    (async () => {
      for (const { name } of kinds.filter((kind) => !examples.has(kind.name))) {
        const { value } = await ask<Sample>({ task: "sample", spec: `edition = 2\npool = { kind = "${name}", count = 1 }` }, control);
        if (value) setDrawn(examples.set(name, value.questions[0]).size);
      }
    })();
    return () => control.abort();
  }, [chapter]);
  const add = (kind: Kind): void => {
    desk.change(addPool(spec, kind, desk.pools, quiz));
    added();
  };
  return (
    <section aria-label="Kinds of problem">
      <div class="bar">
        <h2>Add a kind of problem</h2>
        {spec.tables("quiz").length > 0 && (
          <label>Add to{" "}
            <select value={quiz} onChange={(event) => setQuiz(Number(event.currentTarget.value))}>
              <option value={-1}>the bank only</option>
              {spec.tables("quiz").map((table, index) => <option key={index} value={index}>{String(table.name)}</option>)}
            </select>
          </label>
        )}
      </div>
      <div class="chips" role="group" aria-label="Chapter">
        {catalog.chapters.map((name) => <button key={name} type="button" aria-pressed={name === chapter} onClick={() => setChapter(name)}>{name}</button>)}
      </div>
      <div class="kinds">
        {kinds.map((kind) => {
          const example = examples.get(kind.name);
          return (
            <article key={kind.name} class="card">
              <h3>{kind.title}</h3>
              <p class="faint">{kind.summary}{kind.otherTasks.length > 0 && `. Also: ${kind.otherTasks.map((task) => task.title).join("; ")}`}</p>
              {example ? <Stem question={example} /> : <div class="stem" />}
              <button type="button" onClick={() => add(kind)}>Add {kind.title}</button>
            </article>
          );
        })}
      </div>
    </section>
  );
}
