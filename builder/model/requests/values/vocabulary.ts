/** Looks a value up by its name. */
import { remember } from "../../../base/once.ts";
import { type Naming, toSingular } from "./naming.ts";

/** A pattern for the last words of a name, and the values for it, likeliest first. */
export type Entry<T> = [ending: string, ...values: T[]];

/**
 * A look-up in a table whose first matching entry wins. A pattern sees `owner:name`, so `user:name` asks for an owner,
 * `:type` for a whole name, and `email` fits `billing email` too. A plural that has no entry takes its singular's.
 */
export function createVocabulary<T>(entries: Entry<T>[]): (naming: Naming) => T[] {
  // A space in a pattern may be left out of a name, as in `firstname`, or be the colon, as in `card:number`.
  const rows = entries.map(([ending, ...values]) => ({
    pattern: new RegExp(`(?:^|[ :]|(?=:))(?:${ending.replaceAll(" ", "[ :]?")})$`),
    values,
  }));
  const match = (key: string) => rows.find(({ pattern }) => pattern.test(key))?.values;
  const find = remember((key: string) => match(key) ?? match(toSingular(key.replace(/ ?\d+$/, ""))) ?? []);
  return ({ name, owner }) => (name === "" ? [] : find(`${owner}:${name}`));
}
