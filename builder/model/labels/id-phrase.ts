/** The phrase that a name from the code gives: an operation id, a route's name or a controller's method. */
import type { Located } from "../../openapi/operations.ts";
import { isReadableId } from "../slugs.ts";
import { listPathWords, listSteps, meaningfulSegments } from "./path-steps.ts";
import type { Phrase } from "./phrase.ts";
import { findIdiom } from "./route-phrase.ts";
import { findVerb, phraseVerb } from "./verb-phrase.ts";
import { isPlural, isVerb, PLAIN_ACTIONS, STATES, toSingular, toWords, wordSet } from "./vocabulary.ts";

/** Words of scaffolded method names, which add nothing to a route. */
const FILLER = wordSet(`all one many by id find remove save add new partial invoke handle handler execute main root api
  controller action async endpoint route closure head options resource detail item bulk batch`);

/** An id without the route that FastAPI, or the repair of repeated ids, put at its end. */
export function stripRoute(id: string, { method, path }: Pick<Located, "method" | "path">): string {
  if (!id.includes("_")) return id;
  const start = id.lastIndexOf(`${path.replace(/\W/g, "_")}_`);
  if (start > 0 && /^[a-z]+(?:_|$)/.test(id.slice(start + path.length + 1))) return id.slice(0, start);
  const suffix = `_${[method, ...(path.replaceAll("{", "by ").match(/[\p{L}\p{N}]+/gu) ?? [])].join("_")}`;
  return id.endsWith(suffix) ? id.slice(0, -suffix.length) : id;
}

/** The method's own name: `findAll` from `UsersController_findAll_v1`, `users.findAll` or `findAllUsingGET_1`. */
function findMethodName(id: string): { name: string; isQualified: boolean } {
  const bare = id
    .replace(/[_-]v?\d{1,3}$/i, "")
    .replace(/\[\d{1,3}\]$|Using(?:GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS)$|Async$/, "");
  const isClassAndMethod =
    /^[^_]+_[^_]+$/.test(bare) &&
    /^[A-Z]|_.*[a-z][A-Z]/.test(bare) &&
    !isVerb(toWords(bare.replace(/_.*/s, "")).join(" "), "post");
  const name = bare.split(isClassAndMethod ? /[_.]/ : /[./@\\:#]|[cC]ontroller_?/).at(-1) ?? "";
  return { name, isQualified: name !== bare };
}

/** Whether an id is only the method and the path: `getApiUsersId`, `PostAccountLinks`. */
function spellsRoute(words: string[], { method, path }: Located): boolean {
  const squeeze = (parts: string[]) =>
    parts
      .filter((word) => word !== "by")
      .join("")
      .toLowerCase();
  const paths = [path, meaningfulSegments(path).join("/")];
  const forms = paths.flatMap((each) => [each, each.replace(/\{[^{}]*\}/g, "")]).map((each) => squeeze(toWords(each)));
  return forms.some((form) => [method + form, form + method].includes(squeeze(words)));
}

/** What a name adds to `route`, the phrase of the operation's method and path. Nothing, if it adds nothing. */
export function phraseId(id: string | undefined, located: Located, route: Phrase): Phrase | undefined {
  if (!isReadableId(id)) return undefined;
  const { method, path } = located;
  const { name, isQualified } = findMethodName(stripRoute(id, located));
  const words = toWords(name);
  const [first = ""] = words;
  if (words.length === 0 || spellsRoute(words, located)) return undefined;
  const idiom = findIdiom(words.join(" "));
  if (idiom) return idiom.action === route.action ? route : idiom;

  const inPath = listPathWords(path);
  const isInPath = (word: string) => inPath.has(toSingular(word.toLowerCase()));
  const isPlain = (word: string) => PLAIN_ACTIONS.has(word.toLowerCase()) || FILLER.has(word) || /^\d+$/.test(word);
  const addsNothing = words.every((word) => isInPath(word) || isPlain(word));
  const leads = (isVerb(first, "post") || PLAIN_ACTIONS.has(first)) && !/^(?:post|put|patch)$/.test(first);
  // `addItem` is a phrase as it is. `products_create` and `findAll` are not.
  const last = words.at(-1) ?? "";
  const isPhrase = leads && words.length > 1 && (last === "item" || !isPlain(last));
  if (addsNothing && !isPhrase) {
    if (words.includes("partial") && route.action === "update") return { ...route, action: "updatePart" };
    // The name knows better than the path what a POST does, or whether a GET gives many.
    const named = PLAIN_ACTIONS.get(first);
    const corrects = route.action === "submit" && words.length === 1 && !/^(?:post|put|patch)$/.test(first);
    return corrects && named && named !== "get" && named !== "list" ? { ...route, action: named } : undefined;
  }

  const verbal = leads ? { verb: first, words: words.slice(1) } : findVerb(words, "post");
  if (!verbal) {
    if (isQualified && id.includes(".") && name === name.toLowerCase()) return undefined;
    if (method === "get" && STATES.has(name) && route.action === "list") return { ...route, state: name };
    return { action: "other", verb: words.join(" "), object: "" };
  }
  const steps = listSteps(path).filter((step) => !findVerb(step.name.split(" "), method));
  // In `/cats/with-owner` with `findWithOwner`, the cats are what is found.
  const target = steps.findLast(({ name }) => !name.split(" ").some((word) => words.includes(word)));
  const said = verbal.words.filter(
    (word, index) => index > 0 || !(word === "one" || (word === "all" && method === "get")),
  );
  const isOne = !!target?.parameters.length && !verbal.words.includes("all");
  const phrase = phraseVerb({ ...verbal, words: said }, target && { ...target, parameters: [] }, isOne);
  const lists = verbal.verb === "read" && method === "get" && isPlural(phrase.object);
  return lists ? { ...phrase, action: "list" } : phrase;
}
