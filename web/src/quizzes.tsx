// The second step: the quizzes, and what holds for the whole bank.

import type { JSX } from "preact";
import { type Desk, Field } from "./fields";
import { type Draw, draws, sameName, setDraws, unusedName } from "./term";

function Draws({ desk, quiz }: { desk: Desk; quiz: number }): JSX.Element {
  const { spec, pools } = desk;
  const list = draws(spec.tables("quiz")[quiz], pools);
  const set = (changed: Draw[]): void => desk.change(setDraws(spec, quiz, changed));
  const amount = (draw: Draw, key: "draw" | "points", label: string): JSX.Element => {
    const usual = spec.shown(["pool", pools.findIndex((name) => sameName(name, draw.pool))], key) || spec.shown([], key) || "1";
    const change = (text: string): void => set(list.map((other) => (other === draw ? { ...draw, [key]: text ? Number(text) : undefined } : other)));
    return <input type="number" min={0} step="any" aria-label={`${label}, ${draw.pool}`} placeholder={usual} value={String(draw[key] ?? "")} onChange={(event) => change(event.currentTarget.value)} />;
  };
  return (
    <>
      <table class="draws">
        <thead><tr><th>Pool</th><th>Questions</th><th>Points each</th><td /></tr></thead>
        <tbody>
          {list.map((draw) => (
            <tr key={draw.pool}>
              <th scope="row">{draw.pool}</th>
              <td>{amount(draw, "draw", "Questions")}</td>
              <td>{amount(draw, "points", "Points each")}</td>
              <td><button type="button" class="quiet" aria-label={`Remove ${draw.pool}`} onClick={() => set(list.filter((other) => other !== draw))}>×</button></td>
            </tr>
          ))}
        </tbody>
      </table>
      <select aria-label="Add a pool to this quiz" value="" onChange={({ currentTarget }) => { set([...list, { pool: currentTarget.value }]); currentTarget.value = ""; }}>
        <option value="">Add a pool…</option>
        {pools.filter((name) => !list.some((draw) => sameName(draw.pool, name))).map((name) => <option key={name} value={name}>{name}</option>)}
      </select>
    </>
  );
}

export function Quizzes({ desk, chosen, choose }: { desk: Desk; chosen: number; choose: (index: number) => void }): JSX.Element {
  const { catalog, spec } = desk;
  const names = spec.tables("quiz").map((quiz) => String(quiz.name ?? ""));
  const keys = catalog.keys.filter((key) => key.scope === "quiz" && key.control !== "own");
  const add = (): void => {
    desk.change(spec.add("quiz", { name: unusedName("Quiz", names), pools: desk.pools.slice(0, 3) }));
    choose(names.length);
  };
  return (
    <div class="step">
      <nav class="tables" aria-label="Quizzes">
        <button type="button" class="add" onClick={add}>+ Add a quiz</button>
        {names.map((name, index) => <button key={index} type="button" aria-current={index === chosen} onClick={() => choose(index)}>{name || "Unnamed"}</button>)}
      </nav>
      {chosen in names ? (
        <div class="pool" key={chosen}>
          <section class="card" aria-label="Settings of the quiz">
            <h2>Settings</h2>
            <div class="fields">{keys.map((key) => <Field key={key.name} desk={desk} where={["quiz", chosen]} of={key} />)}</div>
            <p class="faint">Times are in {spec.shown([], "timezone") || "the time zone"}, which you can set under Download.</p>
            <button type="button" class="quiet" onClick={() => { desk.change(spec.remove("quiz", chosen)); choose(Math.max(chosen - 1, 0)); }}>Remove this quiz</button>
          </section>
          <section class="card" aria-label="Questions of the quiz"><h2>Each student gets</h2><Draws desk={desk} quiz={chosen} /></section>
        </div>
      ) : (
        <section class="card"><h2>One quiz of everything</h2><p>Without quizzes of your own, you get one with a question from each pool.</p></section>
      )}
    </div>
  );
}
