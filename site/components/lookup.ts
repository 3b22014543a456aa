import { createContext, useContext } from "react";
import type { Embed } from "../data/page.ts";

/** What a component can ask about the reader's version. */
export type EmbedKind = "link" | "operation" | "operation-details" | "schema";

/** Answers by `<kind> <target>`. The build asks the model and keeps the answers; the browser reads those. */
export type Lookup = (key: string) => Embed | undefined;

export const LookupContext = createContext<Lookup>(() => undefined);

/** What a target is in the reader's version, if it is there. */
export const useEmbed = (kind: EmbedKind, target: string): Embed | undefined =>
  useContext(LookupContext)(`${kind} ${target}`);
