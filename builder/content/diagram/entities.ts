/** Checks class and entity-relationship diagrams, whose lines the library takes as they are or skips. */
import { type Restated, refuseLine, Undrawable } from "./statements.ts";

interface Grammar {
  /** A line that opens a block of members. */
  opening: RegExp;
  member: RegExp;
  /** Any other line. */
  statement: RegExp;
}

const CLASSES: Grammar = {
  opening: /^class\s+\S+\s*\{$/,
  member: /^[^{}]+$/,
  statement:
    /^(?:class\s+[^\s:[]+|[^\s:]+\s*:(?!::).+|\S+\s+(?:"[^"]*"\s+)?(?:<\|--|<\|\.\.|\*--|o--|--[>*o]?|--\|>|\.\.\|?>|<--|<\.\.)\s+(?:"[^"]*"\s+)?[^\s:]+(?:\s*:.+)?)$/,
};

const ENTITIES: Grammar = {
  opening: /^[^\s[]+\s*\{$/,
  member: /^\S+\s+\S+/,
  statement: /^\S+\s+(?:\|[|o]|\}[|o])(?:--|\.\.)(?:[|o]\||[|o]\{)\s+\S+\s*:.+$/,
};

function checkStatements(statements: string[], { opening, member, statement }: Grammar): Restated {
  let isInside = false;
  for (const line of statements) {
    if (isInside ? line === "}" : opening.test(line)) isInside = !isInside;
    else if (!(isInside ? member : statement).test(line)) refuseLine(line);
  }
  if (isInside) throw new Undrawable("its braces do not pair up");
  const words = statements.flatMap((line) => line.replace(/^class\s/, "").match(/[\p{L}\p{N}_]{2,}/gu) ?? []);
  return { lines: statements, labels: words };
}

/** The library chooses these diagrams' direction itself. */
const dropDirection = (statements: string[]) => statements.filter((line) => !/^direction\s+\w\w$/.test(line));

/** A class diagram's statements, after its first line. */
export const restateClasses = (statements: string[]): Restated => checkStatements(dropDirection(statements), CLASSES);

/** An entity-relationship diagram's statements, after its first line. */
export function restateEntities(statements: string[]): Restated {
  const { lines, labels } = checkStatements(dropDirection(statements), ENTITIES);
  // The library knows "zero or more" on the left only as `o{`, and would skip a line that has `}o`.
  return { lines: lines.map((line) => line.replace(/^(\S+\s+)\}o(?=--|\.\.)/, "$1o{")), labels };
}
