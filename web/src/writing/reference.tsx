// What a question file can have, from the core's tables.

import type { JSX } from "preact";
import type { Catalog, QuestionKey } from "../core";

const NOTATION = [
  ["[1 2; 3 4]  [A b]  -4:4", "A matrix, two side by side, and a range"],
  ["A * B  A \\ b  A'  A^2", "A product, a solution, the transpose and a power"],
  ["v(2)  A(1, 3)  A(:, 2)", "An entry, or a whole column"],
  ["==  !=  <  <=  &&  ||  !", "Tests. Two matrices are compared as wholes"],
  ["\\( … \\)  \\[ … \\]", "In a text: a formula in TeX, within the line or set apart"],
  ["{{ A }}", "In a text: the value of A, or of any expression"],
];

function List({ heading, entries }: { heading: string; entries: string[][] }): JSX.Element {
  return <><h3>{heading}</h3><dl>{entries.map(([name, help]) => <div key={name}><dt><code>{name}</code></dt><dd>{help}.</dd></div>)}</dl></>;
}

const entries = (keys: QuestionKey[]): string[][] => keys.map(({ name, help }) => [name, help]);

export function Reference({ catalog: { functions, questionKeys } }: { catalog: Catalog }): JSX.Element {
  const groups = [...new Set(functions.map(({ group }) => group))];
  return (
    <>
      <details class="reference">
        <summary>What a file can have</summary>
        <List heading="Notation" entries={NOTATION} />
        <List heading="At the top" entries={entries(questionKeys)} />
        <List heading="Below each [[part]]" entries={entries(questionKeys.flatMap(({ keys }) => keys))} />
      </details>
      <details class="reference">
        <summary>All {functions.length} functions</summary>
        {groups.map((group) => <List key={group} heading={group} entries={functions.filter((own) => own.group === group).map(({ usage, help }) => [usage, help])} />)}
      </details>
    </>
  );
}
