/** Readable names for tags that a scanner took from code. */
import { isVersionSegment } from "../../site/data/match.ts";
import { groupBy, type JsonObject, objectsIn, stringsIn } from "../base/json.ts";
import { splitWords } from "../base/words.ts";
import { listOperations } from "./operations.ts";

/** Words that have their own capitals, by their lower-case form. */
const SPELLINGS = new Map(
  `2FA ACL AI API CMS CRM CRUD CSV DNS FAQ FAQs GitHub GitLab GraphQL HTTP ID iOS IoT IP JSON JWT KYC LinkedIn MFA OAuth
  OAuth2 OIDC OpenAI OpenAPI OpenID OTP PayPal PDF QR SEO SMS SSO URL URLs WebAuthn WebSocket WhatsApp XML YouTube`
    .split(/\s+/)
    .map((word) => [word.toLowerCase(), word]),
);

/** What frameworks put at the end of a class's name, as lower-case words. */
const CLASS_ENDING =
  / (?:(?:rest |api |entity |resource )?controllers?(?: impl)?|(?:model )?view set|viewset|api view|endpoints?|router|routes|handlers?)$/;

/** Folders that every class of an app is in. */
const COMMON_FOLDER = /^(?:app|http|controllers?|api|rest|web|src|modules|com|org)$/i;

/** Words as a heading: `["signed", "Url"]` gives `Signed URL`. */
export function toHeading(words: string[]): string {
  const spelled: string[] = [];
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? "";
    const joined = index + 1 < words.length && SPELLINGS.get((word + words[index + 1]).toLowerCase());
    if (joined) index++;
    const plain = index === 0 ? word.charAt(0).toUpperCase() + word.slice(1).toLowerCase() : word.toLowerCase();
    spelled.push(joined || SPELLINGS.get(word.toLowerCase()) || (/^[\p{Lu}\d]{2,}s?$/u.test(word) ? word : plain));
  }
  return spelled.join(" ");
}

/** A tag as a heading, with the folders that could tell it from a namesake. A phrase or a brand gives nothing. */
function readIdentifier(tag: string, paths: string[]): { words: string[]; folders: string[] } | undefined {
  const isClass = /^[\w\\/.]+$/.test(tag) && (tag.includes("\\") || /Controller$/.test(tag));
  const parts = isClass ? tag.split(/[\\/.]/) : [tag];
  const name = parts.at(-1) ?? "";
  if (!/^[\p{L}\p{M}\p{N}_-]+$/u.test(name) && !/^[\w ]+ Controller$/.test(name)) return undefined;
  const words = splitWords(name);
  const inPaths = new Set(paths.flatMap((path) => path.split(/[^\p{L}\p{N}]+/u)));
  // An API about game controllers has the word in its paths.
  const last = words.at(-1)?.toLowerCase().replace(/s$/, "");
  const isSubject = inPaths.has(`${last}`) || inPaths.has(`${last}s`);
  const ending = isSubject ? undefined : CLASS_ENDING.exec(words.join(" ").toLowerCase())?.[0];
  // `SendGrid` is one word where the paths have `/sendgrid`.
  if (!ending && !isClass && words.length > 1 && inPaths.has(name.toLowerCase())) return undefined;
  if (words.length === 0 || (!ending && name.includes(" "))) return undefined;
  return {
    words: ending ? words.slice(0, 1 - ending.split(" ").length) : words,
    folders: parts.slice(0, -1).filter((folder) => folder !== "" && !COMMON_FOLDER.test(folder)),
  };
}

/** The paths of each tag's operations. */
function listPathsByTag(spec: JsonObject): Map<string, string[]> {
  const uses = listOperations(spec).flatMap(({ operation, path }) =>
    stringsIn(operation.tags).map((tag) => ({ tag, path })),
  );
  return new Map([...groupBy(uses, ({ tag }) => tag)].map(([tag, all]) => [tag, all.map(({ path }) => path)]));
}

/** The tags that a person has named or described. A description that repeats the name is a scanner's. */
export function listWrittenTags(spec: JsonObject): Set<string> {
  const toLetters = (text: unknown) =>
    splitWords(String(text ?? ""))
      .join("")
      .toLowerCase();
  const isWritten = (tag: JsonObject) =>
    tag["x-displayName"] ||
    tag.summary ||
    tag.externalDocs ||
    !["", toLetters(tag.name)].includes(toLetters(tag.description));
  return new Set(objectsIn(spec.tags).flatMap((tag) => (isWritten(tag) ? String(tag.name) : [])));
}

/** A heading for each tag that is spelled as code: `UsersController` gives `Users`. No two tags get the same one. */
export function proposeTagNames(spec: JsonObject): Map<string, string> {
  const written = listWrittenTags(spec);
  const pathsByTag = listPathsByTag(spec);
  const candidates = [...pathsByTag].flatMap(([tag, paths]) => {
    const read = written.has(tag) || isVersionSegment(tag) ? undefined : readIdentifier(tag, paths);
    if (!read) return [];
    const areas = read.folders.filter((folder) => !isVersionSegment(folder)).slice(-1);
    const inArea = toHeading([...areas.flatMap(splitWords), ...read.words]);
    const version = read.folders.find(isVersionSegment)?.toLowerCase();
    return [{ tag, choices: [toHeading(read.words), inArea, version ? `${inArea} (${version})` : inArea] }];
  });
  const owners = groupBy([...pathsByTag.keys(), ...written], (tag) => tag.toLowerCase());
  const names = new Map<string, string>();
  const taken = new Set<string>();
  for (const level of [0, 1, 2]) {
    const open = candidates.filter(({ tag }) => !names.has(tag));
    for (const [key, [only, ...rivals]] of groupBy(open, ({ choices }) => choices[level]?.toLowerCase() ?? "")) {
      if (!only || rivals.length > 0 || taken.has(key) || owners.get(key)?.some((tag) => tag !== only.tag)) continue;
      names.set(only.tag, only.choices[level] ?? only.tag);
      taken.add(key);
    }
  }
  return names;
}
