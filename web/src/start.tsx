// The first screen.

import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import course from "../../samples/term.toml";
import { Chooser } from "./chooser";
import { type Catalog, type Sample, compiled } from "./core";
import { call } from "./engine";
import type { Chosen } from "./opening";
import { QuestionView } from "./question";
import { TrialButton } from "./trial";

const SPEC = 'edition = 3\npool = { kind = "inverse", matrices = ["1 2 1; 2 5 3; 1 1 1"] }';
// With nothing to draw, this takes less time than starting a worker would.
const EXAMPLE = compiled.then((core) => call<Sample>(core, { task: "sample", spec: SPEC }, {}, () => {}));

export const BLANK = `edition = 3
title = "Linear Algebra"
formats = ["moodle-backup", "key", "html"]
`;

const QUIZ = `
[[pool]]
name = "Systems"
kind = "system"

[[pool]]
name = "Inverses"
kind = "inverse"

[[quiz]]
name = "Quiz 1"
pools = ["Systems", "Inverses"]
`;

export function Start({ catalog, begin, take }: { catalog: Catalog; begin: (template: string) => void; take: (chosen: Chosen[]) => void }): JSX.Element {
  const [example, setExample] = useState<Sample>();
  useLayoutEffect(() => void EXAMPLE.then(({ value }) => setExample(value)), []);
  const ways: [string, string, string][] = [
    ["A ready course", "15 weeks of practice, homework and exams.", course],
    ["A single quiz", "Systems and inverses, to change as you like.", BLANK + QUIZ],
    ["Nothing yet", "Plan your own term, week by week.", BLANK],
  ];
  return (
    <div class="start">
      <div>
        <h2>Linear algebra quizzes that grade themselves</h2>
        <p class="lead">Every student gets different problems with small, exact numbers. Download them for Moodle, Canvas, Brightspace, Blackboard or paper. Nothing leaves this computer.</p>
        <h3>Start from</h3>
        {ways.map(([name, about, spec]) => (
          <button key={name} type="button" class="way" onClick={() => begin(spec)}><strong>{name}</strong> <span>{about}</span></button>
        ))}
        <h3 class="over">Or go on with your course</h3>
        <div class="together"><Chooser label="Open its zip" take={take} /><Chooser label="Open its folder" folder take={take} /></div>
        <p class="faint">You can also drop it on this page. Safari unzips downloads, so there you may have a folder.</p>
        <div class="faint">Not sure that your site takes these questions? <TrialButton formats={catalog.formats} /></div>
      </div>
      <section class="card" aria-label="An example to try">{example ? <QuestionView question={example.questions[0]} /> : <p>Drawing an example…</p>}</section>
    </div>
  );
}
