/** Integers beyond 2^53. The code is in site/data, since the table of styles that try-it shares needs it too. */
export * from "../../site/data/big-integer.ts";
