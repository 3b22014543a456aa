/** Tells apart the operations of a group that would share a label. */
import { groupBy } from "../../base/json.ts";
import { type Located, routeLabel, templateNames } from "../../openapi/operations.ts";
import { spellAcronyms, wordLookup } from "./phrase.ts";
import { toSingular, toWords } from "./vocabulary.ts";

/** An operation's label before it is compared with others. */
export interface Candidate {
  located: Located;
  text: string;
  isWritten: boolean;
  /** What tells it from the others, shown in brackets: "admin", "by ID", "PATCH". */
  qualifiers: string[];
}

/** A label with its qualifiers. */
export const qualifyLabel = ({ text, qualifiers }: Candidate): string =>
  qualifiers.length > 0 ? `${text.replace(/\.$/, "")} (${qualifiers.join(", ")})` : text;

/** For each operation, those of its parts that not all of them have, in words. */
function listOwnParts(all: Located[], listParts: (path: string) => string[]): string[][] {
  const parts = all.map(({ path }) => [...new Set(listParts(path).map((part) => toWords(part).join(" ")))]);
  const counts = groupBy(
    parts.flatMap((own) => [...new Set(own.map(toSingular))]),
    (part) => part,
  );
  return parts.map((own) => own.filter((part) => part !== "" && counts.get(toSingular(part))?.length !== all.length));
}

/** A path's parameters. One that is named after its resource, as in `/users/{user}`, is an id. */
const listKeys = (path: string) =>
  templateNames(path).map((name) =>
    path.includes(`/${name}s/{${name}}`) || path.includes(`/${name}/{${name}}`) ? "id" : name,
  );

/** Ways to tell operations apart, the most readable first. Each gives a qualifier, or none, for every operation. */
const DISTINCTIONS: ((all: Located[]) => string[])[] = [
  (all) =>
    listOwnParts(all, (path) => path.replace(/\{[^{}]*\}|^\/api(?=\/)/g, "").split("/")).map((own) =>
      spellAcronyms(own.join(" ")),
    ),
  (all) => listOwnParts(all, listKeys).map((own) => (own.length > 0 ? wordLookup(own) : "")),
  (all) => {
    const methods = new Set(all.map(({ method }) => method));
    const usual = methods.size === 2 && methods.has("patch") ? "put" : methods.has("head") ? "get" : undefined;
    return all.map(({ method }) => (methods.size === 1 || method === usual ? "" : method.toUpperCase()));
  },
];

/** `/compare/{range}` and `/compare/{base}...{head}` are one endpoint, which its author may well call by one name. */
const identifyEndpoint = ({ method, path }: Located) =>
  [
    method,
    ...path.split("/").map((segment) => (segment.startsWith("{") && segment.endsWith("}") ? "{}" : segment)),
  ].join("/");

const listClashes = (group: Candidate[]) =>
  [...groupBy(group, (each) => qualifyLabel(each).toLowerCase().replace(/\.$/, "")).values()].filter(
    (same) =>
      same.length > 1 &&
      same.some(
        (each) => !each.isWritten || identifyEndpoint(each.located) !== identifyEndpoint((same[0] ?? each).located),
      ),
  );

/** Adds qualifiers until the labels in each group differ. A written label stays as it is beside derived ones. */
export function distinguishLabels(groups: Candidate[][]): void {
  for (const distinguish of DISTINCTIONS)
    for (const group of groups)
      for (const same of listClashes(group)) {
        const qualifiers = distinguish(same.map(({ located }) => located));
        const written = same.filter(({ isWritten }) => isWritten);
        for (const [index, each] of same.entries()) {
          const qualifier = qualifiers[index];
          if (qualifier && !(written.length === 1 && each.isWritten)) each.qualifiers.push(qualifier);
        }
      }
  for (const group of groups)
    for (const each of listClashes(group).flat()) each.qualifiers = [routeLabel(each.located)];
}
