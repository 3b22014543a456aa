import { createContext, useContext } from "react";
import type { Embed } from "../data/page.ts";

/** The parts of the spec that a built-in MDX component can look up in the reader's version. */
export type EmbedKind = "link" | "operation" | "operation-details" | "schema";

/** Finds an embed by a key such as `schema Order`. The build stores each result in the page, for the browser. */
export type Lookup = (key: string) => Embed | undefined;

export const LookupContext = createContext<Lookup>(() => undefined);

/** Looks up an operation, schema or link in the reader's version. Undefined if that version lacks it. */
export const useEmbed = (kind: EmbedKind, target: string): Embed | undefined =>
  useContext(LookupContext)(`${kind} ${target}`);
