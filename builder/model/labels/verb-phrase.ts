/** Phrases for names that hold a verb, in a path (`/orders/{id}/cancel`) or in code (`findByEmail`). */
import type { Step } from "./path-steps.ts";
import type { Phrase } from "./phrase.ts";
import {
  isPlural,
  isSureVerb,
  isVerb,
  MANNERS,
  PLAIN_ACTIONS,
  PREPOSITIONS,
  toPlural,
  toSingular,
  WHOLES,
  wordSet,
} from "./vocabulary.ts";

/** Steps that say who may call a route, and own nothing: `/admin/users` does not list "admin users". */
export const AREAS = wordSet("admin auth authentication public private internal app web mobile rest backend frontend");

/** Steps that stand for the caller. */
export const CALLER = wordSet("me my self mine whoami");

const ON_MANY = wordSet("list index search filter find count export import sync reorder sort compare");
const ON_ONE = wordSet(
  "create store add save insert register upload update edit delete destroy remove show apply redeem validate verify",
);
/** Things that hold others: `/cart/add` adds to the cart. */
const HOLDERS = wordSet("cart basket wishlist watchlist blacklist whitelist queue");
const LAST_VERBS = wordSet("list search update upload download export import reset refresh check store show change");

/** A verb, and the words that it acts on. */
export interface Verbal {
  verb: string;
  words: string[];
}

/** The verb at the start or the end of a name: `send-invoice`, `bulk-delete`, `password-reset`. */
export function findVerb(words: string[], method: string): Verbal | undefined {
  const [first = "", second = ""] = words;
  const last = words.at(-1) ?? "";
  if (MANNERS.has(first) && isVerb(second, method)) return { verb: `${first} ${second}`, words: words.slice(2) };
  if (isVerb(first, method)) return { verb: first, words: words.slice(1) };
  if (isVerb(last, method) && ((isSureVerb(last) && last !== "set") || LAST_VERBS.has(last)))
    return { verb: last, words: words.slice(0, -1) };
  return undefined;
}

/** The part of a phrase that says whose the object is. It is empty where it would repeat the object. */
export function nameOwner(owner: Step | undefined, object: string): Pick<Phrase, "parent" | "ofCurrentUser"> {
  if (!owner || AREAS.has(owner.name)) return {};
  if (CALLER.has(owner.name)) return { ofCurrentUser: true };
  const parent = WHOLES.has(owner.name) ? owner.name : toSingular(owner.name);
  const said = new Set(object.split(" ").map(toSingular));
  const isRepeat = parent.split(" ").some((word) => said.has(word)) || object.startsWith(parent);
  return isRepeat || isSureVerb(parent.split(" ")[0] ?? "") ? {} : { parent };
}

/** A verb as the action of a phrase. */
export function nameAction(verb: string): Pick<Phrase, "action" | "verb"> {
  const action = PLAIN_ACTIONS.get(verb);
  return action ? { action } : { action: "other", verb };
}

/** A verb's phrase. `target` is the step that it acts on, and `isOne` whether a parameter picks one of it. */
export function phraseVerb({ verb, words }: Verbal, target: Step | undefined, isOne: boolean): Phrase {
  const cut = words.findIndex((word) => PREPOSITIONS.has(word));
  const own = (cut < 0 ? words : words.slice(0, cut)).join(" ");
  const tail = cut < 0 ? [] : words.slice(cut);
  const after = tail[0] === "by" && tail[1] ? { by: [tail.slice(1).join(" ")] } : { rest: tail.join(" ") || undefined };
  const action = nameAction(verb);
  const isState =
    /^(?:un)?(?:read|paid|seen|done|default|active|complete|completed)$/.test(own) && /^(?:mark|set|make)$/.test(verb);

  if (own !== "" && own !== "all" && !isState) {
    const hasOwner = !!target?.parameters.length && cut < 0 && !/^(?:my|all|a|an|the)\b/.test(own);
    const object = verb === "list" ? toPlural(own) : own;
    return { ...action, object, ...(hasOwner && nameOwner(target, own)), ...after };
  }
  if (target && CALLER.has(target.name)) return { ...action, object: "", ofCurrentUser: true, ...after };
  if (target && HOLDERS.has(target.name) && (verb === "add" || verb === "remove"))
    return { ...action, object: "", rest: `${verb === "add" ? "to" : "from"} ${target.name}` };
  const name = target?.name === "auth" ? "authentication" : !target || AREAS.has(target.name) ? "" : target.name;
  const isMany = own === "all" || /^(?:bulk|batch|mass) /.test(verb) || (!isOne && ON_MANY.has(verb));
  const object = isMany ? toPlural(name) : isOne || ON_ONE.has(verb) ? toSingular(name) : name;
  if (action.action === "get" && isPlural(object)) return { action: "list", object, ...after };
  return { ...action, object, ...(own === "all" && { state: own }), ...after, ...(isState && { rest: `as ${own}` }) };
}
