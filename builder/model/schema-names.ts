/** Better names for schemas, from their titles or from where they are used. */
import type { Spec } from "../../site/data/openapi.ts";
import { asObject, freeName, groupBy, own } from "../base/json.ts";
import { once } from "../base/once.ts";
import { splitWords } from "../base/words.ts";
import { type Located, listOperations } from "../openapi/operations.ts";
import { parseSchemaName } from "../openapi/pointer.ts";
import { refsIn } from "../openapi/refs.ts";
import { dropNamespace, isGeneratedName, isOpaqueName } from "./generated-names.ts";
import type { Reading } from "./reading.ts";

/** What becomes of one schema. */
export interface Naming {
  name: string;
  /** Whether it only wraps one route's body, or is a tool's helper, and so stays out of the sidebar. */
  isWrapper: boolean;
  /** A name that follows an operation's label changes too easily to be an address. */
  movesPage: boolean;
}

/** A title or label of more words than this is a sentence, and makes no name. */
const MOST_WORDS = 6;

/** drf-spectacular's stand-ins for an empty string and null. */
const HELPERS = new Set(["BlankEnum", "NullEnum"]);

function toName(text: string): string | undefined {
  const words = splitWords(text).filter((word) => !/^(?:a|an|the)$/.test(word));
  if (words.length === 0 || words.length > MOST_WORDS) return undefined;
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}

/** The name that a schema's title or namespace gives. Pydantic's `Page_Item_`, titled `Page[Item]`, is `PageOfItem`. */
function readOwnName(name: string, title: unknown): string | undefined {
  const written = typeof title === "string" ? (title.split(/[\\/#]/).at(-1) ?? "").replace(/\.json$/, "") : "";
  if (written.endsWith("]") && name === written.replace(/[^\w.-]/g, "_"))
    return toName(written.replaceAll("[", " of ").replaceAll(",", " and "));
  const isEcho = toName(written) === toName(name) || isGeneratedName(written);
  return isGeneratedName(name) && !isEcho ? toName(written) : dropNamespace(name);
}

interface Use {
  name: string;
  located: Located;
  /** The response's status, or nothing for the request. */
  status?: string;
}

/** Where each schema is the whole body of a request or a response. */
function listBodyUses(spec: Spec): Map<string, Use[]> {
  const listNames = (body: unknown) =>
    Object.values(asObject(asObject(body).content)).flatMap(
      (media) => parseSchemaName(String(asObject(asObject(media).schema).$ref)) ?? [],
    );
  const uses = listOperations(spec).flatMap((located): Use[] => [
    ...listNames(located.operation.requestBody).map((name) => ({ name, located })),
    ...Object.entries(located.operation.responses ?? {}).flatMap(([status, response]) =>
      listNames(response).map((name) => ({ name, located, status })),
    ),
  ]);
  return groupBy(uses, ({ name }) => name);
}

/** The end of a wrapper's name. Only the first successful response goes without its status. */
function describeRole({ located, status }: Use): string {
  if (status === undefined) return "Request";
  const first = Object.keys(located.operation.responses ?? {}).find((code) => code.startsWith("2"));
  return `${status === first ? "" : toName(status)}Response`;
}

/** A ref into `def-0` is repaired to a schema such as `def-0.name`, which follows its owner: `AuthorName`. */
function nameParts(names: string[], namings: Map<string, Naming>, taken: Set<string>, isWrapper: boolean): void {
  for (const old of names) {
    const [start = "", ...rest] = old.split(".");
    const owner = namings.get(start)?.name ?? start;
    if (owner === start || rest.length === 0 || namings.has(old)) continue;
    const name = freeName(owner + (toName(rest.join(" ")) ?? "Part"), (other) => taken.has(other.toLowerCase()));
    taken.add(name.toLowerCase());
    namings.set(old, { name, isWrapper, movesPage: true });
  }
}

/** The schemas whose names a tool made. `getLabel` gives an operation's label. */
export function nameSchemas(
  spec: Spec,
  { rules, schemaPrefixes = [] }: Reading,
  getLabel: (located: Located) => string,
): Map<string, Naming> {
  const schemas = spec.components?.schemas ?? {};
  const bodyUses = listBodyUses(spec);
  const inComponents = once(() => new Set(refsIn({ components: spec.components }, "root").map(parseSchemaName)));
  const inAnything = once(() => new Set(refsIn(spec, "root").map(parseSchemaName)));
  const isChosen = (name: string) =>
    schemaPrefixes.some((prefix) => (prefix === "" ? dropNamespace(name) !== undefined : name.startsWith(prefix)));
  const names = Object.keys(schemas).filter((name) => !isChosen(name));
  const ownNames = new Map(names.map((name) => [name, readOwnName(name, asObject(own(schemas, name)).title)]));
  const rivals = groupBy(ownNames.values(), (name) => name?.toLowerCase());
  const taken = new Set(Object.keys(schemas).map((name) => name.toLowerCase()));

  const namings = new Map<string, Naming>();
  for (const [old, ownName] of ownNames) {
    const uses = bodyUses.get(old) ?? [];
    const [use] = uses;
    const isGenerated = isGeneratedName(old, use?.located.path);
    if (!isGenerated && !ownName && !HELPERS.has(old)) continue;
    const hasOneRoute = use ? uses.every(({ located }) => located.path === use.located.path) : !inAnything().has(old);
    const isWrapper = isGenerated && !ownName && hasOneRoute && !inComponents().has(old);
    // A generic type's name has its package in it, and says more than its route would.
    const subject = isWrapper && use && !old.includes(".") && toName(getLabel(use.located));
    const role = use && describeRole(use);
    const wanted = ownName ?? (subject ? subject + role : undefined);
    // Two classes of one name keep their namespaces. A number is no better for being kept.
    const isClear = wanted && !taken.has(wanted.toLowerCase()) && rivals.get(wanted.toLowerCase())?.length === 1;
    const isRenamed = rules["schema-titles"] !== false && wanted && (isClear || subject || isOpaqueName(old));
    const name = isRenamed ? freeName(wanted, (candidate) => taken.has(candidate.toLowerCase())) : old;
    taken.add(name.toLowerCase());
    namings.set(old, {
      name,
      isWrapper: rules["wrapper-schemas"] !== false && (isWrapper || HELPERS.has(old)),
      movesPage: name !== old && ownName !== undefined,
    });
  }
  nameParts(names, namings, taken, rules["wrapper-schemas"] !== false);
  return namings;
}
