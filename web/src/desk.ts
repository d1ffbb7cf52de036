// What every screen works on.

import type { Catalog, Outline } from "./core";
import type { Fault, Files } from "./engine";
import type { Spec } from "./spec";
import type { Work } from "./undo";

export type Desk = {
  catalog: Catalog;
  spec: Spec;
  work: Work;
  /** The files that the spec can name. */
  neighbours: Files;
  /** Those and the records of every term. */
  held: Files;
  /** What the spec came to when it was last free of errors. */
  outline?: Outline;
  fault?: Fault;
  /** Changes in a row that name the same field are undone together. */
  change: (spec: Spec, field?: string) => void;
};
