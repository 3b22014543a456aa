import type { Catalogue } from "./catalogue.ts";
import { en } from "./en.ts";
import { es } from "./es.ts";
import { fa } from "./fa.ts";
import { pt } from "./pt.ts";

/** Every catalogue, by its language's code. */
export const CATALOGUES: Record<string, Catalogue> = { en, es, pt, fa };
