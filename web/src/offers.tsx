// Cards to choose a topic from, each with one of its questions.

import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type Question, type Sample, ask } from "./core";
import { Stem } from "./question";
import { isQuestion } from "./questions";
import { type Table, literal } from "./spec";
import { duration } from "./words";

/** `table` is its pool, and `text` its question file if it has one. */
export type Offer = { title: string; summary: string; table: Table; text?: string; minutes?: number | null };

const examples = new Map<string, Question>();
const poolOf = ({ table }: Offer): string => literal({ ...table, count: 1 });

export function Offers({ offers, actions }: { offers: Offer[]; actions: (offer: Offer) => JSX.Element }): JSX.Element {
  const [, setDrawn] = useState(0);
  const pools = offers.map(poolOf);
  useEffect(() => {
    const control = new AbortController();
    (async () => {
      for (const pool of pools.filter((own) => !examples.has(own))) {
        const { value } = await ask<Sample>({ task: "sample", spec: `edition = 3\npool = ${pool}` }, control);
        if (value) setDrawn(examples.set(pool, value.questions[0]).size);
      }
    })();
    return () => control.abort();
  }, [String(pools)]);
  return (
    <div class="kinds">
      {offers.map((offer, index) => {
        const example = examples.get(pools[index]);
        return (
          <article key={pools[index]} class="card">
            <h3>{offer.title}</h3>
            <p class="faint">{offer.summary}{offer.minutes ? ` (${duration(offer.minutes)})` : ""}</p>
            {example ? <Stem question={example} withParts={isQuestion(offer.table)} /> : <div class="stem" />}
            <div class="together">{actions(offer)}</div>
          </article>
        );
      })}
    </div>
  );
}
