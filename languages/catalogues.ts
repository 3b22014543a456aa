import type { Catalogue } from "./catalogue.ts";
import { en } from "./en.ts";

/** Every catalogue, by its language's code. */
export const CATALOGUES: Record<string, Catalogue> = { en };
