/** What a value is called and what it belongs to, which is all that tells a user's `name` from a product's. */
import pluralize from "pluralize";
import { remember } from "../../../base/once.ts";
import { splitWords } from "../../../base/words.ts";
import { parseSchemaName } from "../../../openapi/pointer.ts";

/** Both are lower-case words with spaces between them, and empty when not known. */
export interface Naming {
  /** The field's or parameter's name: `first name` for `firstName`. */
  name: string;
  /** One singular noun: `user` for a field of `CreateUserRequest`, or of a body sent to `/users`. */
  owner: string;
  /** A path parameter's value reads badly with a space, which becomes `%20`. */
  isInPath?: boolean;
}

/** A value that has no name and no owner. */
export const UNNAMED: Naming = { name: "", owner: "" };

/** Words of schema names, paths and envelopes that do not say what a thing is. */
const FILLER = new RegExp(
  `^(?:${[
    "api|app|v?\\d+|def|json|schema|model|entity|dto|vo|resource|serializer|object|body|payload|form|input|output|in|out",
    "request|response|result|data|datum|attribute|item|record|row|node|edge|content|list|collection|paginated|patched",
    "create|store|update|edit|add|new|get|show|patch|put|delete|search|filter|bulk|read|write|param|parameter",
    "base|simple|full|minimal|nullable|public|private|detail|info|summary",
  ].join("|")})$`,
);
/** A longer name is cut, which bounds the time of every pattern that reads it. */
const MAX_NAME = 80;

const toPhrase = remember((name: string) => splitWords(name.slice(-MAX_NAME)).join(" ").toLowerCase());

/** A phrase with its last word in the singular. */
export const toSingular = remember((phrase: string) => phrase.replace(/[a-z]+$/, (word) => pluralize.singular(word)));

const findNoun = remember(
  (name: string) =>
    toPhrase(name)
      .split(" ")
      .map(toSingular)
      .findLast((word) => !FILLER.test(word)) ?? "",
);

/** What the fields of an object belong to: its schema's name, else its own. An envelope such as `data` is looked through. */
export function findOwner({ name, owner }: Naming, [ref]: string[]): string {
  return findNoun(ref === undefined ? "" : (parseSchemaName(ref) ?? "")) || findNoun(name) || owner;
}

/** The naming of a field. A flat name such as `author[name]` or `author.name` carries its own owner. */
export function nameField(name: string, owner: string): Naming {
  if (!/[.[]/.test(name)) return { name: toPhrase(name), owner };
  const parts = name.split(/[.[\]*]/).filter((part) => /\D/.test(part));
  return { name: toPhrase(parts.at(-1) ?? ""), owner: findNoun(parts.at(-2) ?? "") || owner };
}

/** The naming of a body or a response that is written out under a path: it belongs to the path's last noun. */
export const nameBody = (path: string): Naming => ({
  name: "",
  owner: findNoun(path.slice(-4 * MAX_NAME).replace(/\{[^{}]*\}|[?#].*/gs, "")),
});

/** Resources that an address names by a word. Others go by an id, as `/posts/{post}` does in Laravel. */
const KNOWN_BY_NAME =
  /(?:^| )(?:org|repo|repository|branch|ref|tag|namespace|bucket|domain|locale|language|country|currency|environment|region|version|token|provider)$/;

/** The naming of a parameter. `path` is empty for one under `components`, which many paths share. */
export function nameParameter({ name, in: place }: { name: string; in: string }, path: string): Naming {
  if (place !== "path") return nameField(name, nameBody(path).owner);
  const naming = nameField(name, nameBody(path.split(`{${name}}`)[0] ?? "").owner);
  const isId = naming.owner !== "" && findNoun(name) === naming.owner && !KNOWN_BY_NAME.test(naming.name);
  return { ...naming, ...(isId && { name: "id" }), isInPath: true };
}
