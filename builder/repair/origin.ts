/** What a spec shows of the server and the scanner that it came from. Read before repairs, which remove the signs. */
import { asObject, type JsonObject } from "../base/json.ts";
import { remember } from "../base/once.ts";
import { findRuleLists, isWholeText } from "./laravel/parse-rules.ts";

/** `mtrajano` stands for its forks too: Mezatsong, Laravel Auto Swagger and realtydev. */
type Scanner = "g4t" | "ronasit" | "mtrajano" | "routebook";

export interface Origin {
  isPhp: boolean;
  /** A scanner that writes fields from validation rules, with no person choosing their types. */
  scanner: Scanner | undefined;
  /** Descriptions of fields are lists of validation rules, so that "email" is one too. */
  writesRules: boolean;
}

/** What is known from outside the spec. */
export interface Surroundings {
  /** The config key `php`, which settles the matter. */
  php?: boolean | undefined;
  /** The project has `artisan` or `composer.json`. */
  isPhpProject?: boolean;
}

/** The keys whose values are searched for signs. Of any other entry, only the key is. */
const TELLING_KEYS = new Set("description title name operationId $ref url host message example type".split(" "));

/** Signs in the text `key=value` of any entry. One is enough. */
const SURE_SIGNS: [RegExp, Scanner | "php"][] = [
  [/^operationId=.*(?:GET\|HEAD|PUT\|PATCH)$|\[merge_input\]|^description=Laravel autogenerate swagger$/, "g4t"],
  [/^description=This is automatically collected documentation$|\d{3}ResponseObject=$/, "ronasit"],
  [/^description=Documentation for the Application API$/, "mtrajano"],
  [/^description=Generated with Routebook|^x-routebook-group=/, "routebook"],
  [/^title=(?:.* )?(?:Laravel|Lumen|L5 Swagger|L5 OpenApi)\b|^(?:url|host)=\{\{ ?config\(/, "php"],
  [/^\$ref=#\/components\/responses\/(?:ModelNotFound|Validation|Authentication)Exception$/, "php"],
  [/^App\.(?:Data|Http|Models)\.|\b(?:App|Illuminate)\\(?:Models|Http|Rules|Enums|Validation)\\|^sanctum=$/, "php"],
];
/** Signs that other servers give too. It takes two, or one in a PHP project. */
const WEAK_SIGNS = [
  /^name=[\w-]+\[[\w-]*\]$|^[\w-]+\[\]=$/,
  /^operationId=[\da-f]{32}$/,
  /^(?:message|description|example)=(?:Unauthenticated\.|The given data was invalid\.)$/,
  /^(?:url|host)=.*\.php\b|^\/.*\.php=$/,
  /^(?:last_page|first_page_url)=/,
  /^description=.*\b(?:Laravel|Sanctum)\b/,
];
/** All the signs as one pattern, so that an entry with none takes a single test. */
const ANY_SIGN = new RegExp([...SURE_SIGNS.map(([sign]) => sign), ...WEAK_SIGNS].map(({ source }) => source).join("|"));
/** The keys that a scanner gives every operation, in its order. */
const KEY_ORDERS: [RegExp, Scanner | "php"][] = [
  [/^summary,description,deprecated,(?:tags,)?responses\b/, "mtrajano"],
  [/^tags,consumes,produces,parameters,responses,security,description\b/, "ronasit"],
  [/^summary,operationId,description,parameters,responses,tags\b/, "php"],
];

/** Whether a text is a list of rules that only Laravel has. Anyone might write `min:1, max:10`. */
function isLaravelList(text: string): boolean {
  const [list] = /^[a-z_]+[:|,]/.test(text) ? findRuleLists(text) : [];
  if (!list || !isWholeText(text, list)) return false;
  const known = list.rules.filter(({ isKnown }) => isKnown);
  return (
    known.some(({ name, args }) => args.length > 0 && /_|^(?:exists|unique|mimes|in|digits)$/.test(name)) ||
    (known.length > 1 &&
      /^(?:required|nullable|sometimes)\||^(?:required|nullable|sometimes|string|integer),.*[a-z]:\S/.test(text))
  );
}

/** Reads the signs in a spec as it was loaded. */
export function detectOrigin(spec: JsonObject, { php, isPhpProject = false }: Surroundings = {}): Origin {
  const sure = new Set<Scanner | "php" | "rules">();
  const weak = new Set<RegExp>();
  const seenKeys = new Set<string>();
  const getSeenTexts = remember((_key: string) => new Set<string>());
  const pending: unknown[] = [spec];
  while (pending.length > 0) {
    const node = pending.pop() as JsonObject;
    if (Array.isArray(node)) {
      for (const item of node) if (typeof item === "object" && item !== null) pending.push(item);
      continue;
    }
    if (node.responses && !node.paths) {
      const keys = Object.keys(node).join();
      // A person may choose the same order, but would not write a key with nothing in it.
      const hasBlank = node.description === "" || String(node.parameters) === "";
      for (const [order, sign] of KEY_ORDERS) if (hasBlank && order.test(keys)) sure.add(sign);
    }
    for (const key in node) {
      const value = node[key];
      if (typeof value === "object" && value !== null) pending.push(value);
      const text = typeof value === "string" && TELLING_KEYS.has(key) ? value : "";
      // A title elsewhere may be that of a book about Laravel.
      if (text.length > 300 || (key === "title" && node !== asObject(spec.info))) continue;
      const seen = text === "" ? seenKeys : getSeenTexts(key);
      if (seen.has(text || key)) continue;
      seen.add(text || key);
      const line = `${key}=${text}`;
      if (key === "description" && isLaravelList(text)) sure.add("rules");
      if (!ANY_SIGN.test(line)) continue;
      for (const [pattern, sign] of SURE_SIGNS) if (pattern.test(line)) sure.add(sign);
      for (const pattern of WEAK_SIGNS) if (pattern.test(line)) weak.add(pattern);
    }
  }
  const isPhp = php ?? (sure.size > 0 || weak.size + Number(isPhpProject) > 1);
  const scanner = (["g4t", "ronasit", "routebook", "mtrajano"] as const).find((name) => isPhp && sure.has(name));
  return { isPhp, scanner, writesRules: isPhp && (scanner === "ronasit" || sure.has("rules")) };
}
