/** The phrase that an operation's method and path give. */
import { type Located, templateNames } from "../../openapi/operations.ts";
import { listSteps, type Step } from "./path-steps.ts";
import type { Action, Phrase } from "./phrase.ts";
import type { RouteFacts } from "./route-facts.ts";
import { AREAS, CALLER, findVerb, nameOwner, phraseVerb, type Verbal } from "./verb-phrase.ts";
import { isPlural, isSureVerb, MANNERS, STATES, toPlural, toSingular, toWords, WHOLES, wordSet } from "./vocabulary.ts";

const IDIOMS: [RegExp, Phrase][] = [
  [/^(?:log|sign) ?in$/, { action: "logIn", object: "" }],
  [/^(?:log|sign) ?out$/, { action: "logOut", object: "" }],
  [/^(?:log|sign) ?out all(?: devices| sessions)?$/, { action: "logOut", object: "", rest: "everywhere" }],
  [/^(?:register|sign ?up)$/, { action: "register", object: "" }],
  [/^(?:forg[oe]t ?password|password forgot)$/, { action: "forgotPassword", object: "" }],
  [/^(?:health ?(?:check|z)?|up)$/, { action: "check", object: "health" }],
  [/^ping$/, { action: "other", verb: "ping", object: "" }],
];

/** Things that exist already, so that a `POST` changes them. */
const STANDING = wordSet("settings preferences details profile password status config configuration");
const MADE = wordSet("token session order payment user account comment message booking subscription link key intent");
const PICTURES = wordSet("photo avatar picture logo thumbnail");
const FILES = wordSet("image cover banner file attachment document video media");
const UNIQUE_KEYS = wordSet("id uuid slug email code name username number phone sku barcode reference token key");
const BY_METHOD: Record<string, Action> = {
  get: "get",
  put: "update",
  patch: "update",
  delete: "delete",
  head: "check",
  options: "options",
  query: "search",
};

const lastWord = (name: string) => name.slice(name.lastIndexOf(" ") + 1);

/** The phrase of a name that every API uses alike, such as `login`. */
export const findIdiom = (name: string): Phrase | undefined => IDIOMS.find(([pattern]) => pattern.test(name))?.[1];

function choosePostAction({ name, parameters }: Step, facts: RouteFacts): Action {
  const noun = lastWord(name);
  if (PICTURES.has(noun) || (facts.takesFile && (FILES.has(toSingular(noun)) || PICTURES.has(toSingular(noun)))))
    return "upload";
  if (STANDING.has(noun) || CALLER.has(name)) return "update";
  if (noun === "webhook" || noun === "callback") return facts.creates || facts.isCollection ? "create" : "handle";
  if (facts.creates) return "create";
  // A POST to one item is how forms with files, and some whole APIs, update it.
  const key = parameters.at(-1)?.replace(/ ?(?:id|uuid|slug)$/, "");
  if (key !== undefined) return key === "" || toSingular(name).endsWith(toSingular(key)) ? "update" : "submit";
  return isPlural(name) || facts.isCollection || MADE.has(noun) ? "create" : "submit";
}

/** A path that ends in a noun: `/users`, `/users/{id}/avatar`. */
function phraseNoun(method: string, last: Step, owner: Step | undefined, facts: RouteFacts): Phrase {
  const { name } = last;
  const action = method === "post" ? choosePostAction(last, facts) : (BY_METHOD[method] ?? "other");
  const base = { action, ...(action === "other" && { verb: method }) };
  if (CALLER.has(name)) return { ...base, object: "", ofCurrentUser: true };
  const whose = nameOwner(owner, name);
  const isOne = last.parameters.length > 0;
  if (!isOne && WHOLES.has(lastWord(name))) return { ...base, object: name, ...whose };
  if (action === "get" && !isOne && (isPlural(name) || facts.isCollection))
    return { action: "list", object: toPlural(name), ...whose };
  return { ...base, object: isOne || action === "create" ? toSingular(name) : name, ...whose };
}

/** A last step that narrows the collection before it: `/posts/featured`, `/posts/slug/{slug}`, `/posts/bulk`. */
function phraseNarrowing(method: string, { name, parameters }: Step, owner: Step): Phrase | undefined {
  const [one, many] = [toSingular(owner.name), toPlural(owner.name)];
  const action = method === "post" ? "create" : (BY_METHOD[method] ?? "submit");
  const isOfAll = owner.parameters.length === 0;
  if (MANNERS.has(name))
    return { action: "other", verb: `${name} ${action}`, object: isOfAll && parameters.length === 0 ? many : one };
  if (name === "new" && method === "post") return { action: "create", object: one };
  if (method === "get" && name === "create") return { action: "createForm", object: one };
  if (method === "get" && name === "edit") return { action: "editForm", object: one };
  if (name === "read" && method !== "get" && method !== "delete")
    return { action: "other", verb: "mark", object: isOfAll && !parameters[0] ? many : one, rest: "as read" };
  if (/^(?:read|seen) all$/.test(name))
    return { action: "other", verb: "mark", state: "all", object: many, rest: "as read" };
  if (method === "get" && /^(?:related|similar)$/.test(name)) return { action: "list", state: name, object: many };
  if (!isOfAll) return undefined;
  // Under these, a step names a kind: `/reports/sales`, `/webhooks/stripe`.
  if (parameters.length === 0 && !STATES.has(name) && !findVerb(name.split(" "), method)) {
    if (owner.name === "reports" && method === "get") return { action: "get", object: `${name} ${one}` };
    if (one === "webhook" && method === "post" && !isPlural(name))
      return { action: "handle", object: `${name} ${one}` };
  }

  const state = name === "trash" ? "trashed" : name === "mine" ? "my" : name;
  if ((STATES.has(state) || state === "my") && (method === "get" || name === "all")) {
    if (parameters.length > 0 || name === "current") return { action, state, object: one };
    return { action: method === "get" ? "list" : action, state, object: many };
  }
  const key = name.replace(/^by(?: |$)/, "") || parameters[0];
  const isLookup = key !== name || (parameters.length > 0 && isPlural(owner.name) && !isPlural(name));
  if (!key || !isLookup || method === "post" || findVerb(name.split(" "), method)) return undefined;
  if (UNIQUE_KEYS.has(lastWord(key))) return { action, object: one, by: [key] };
  return method === "get" ? { action: "list", object: many, by: [key] } : undefined;
}

/** Whether a step names a thing though it holds a verb: `/refresh-tokens`, `/sync-logs`, `/book/{id}`. */
function namesThing({ verb, words }: Verbal, last: Step, owner: Step | undefined, facts: RouteFacts): boolean {
  const isOne = last.parameters.length > 0;
  if (/^(?:sync|deploy|merge|join|restore|check|search|update|upload|download|export|import)$/.test(verb))
    return /^(?:logs|jobs|keys|requests|ins|outs|results|sessions|runs|history)$/.test(words.join(" "));
  if (verb === "list") return isOne && last.name.endsWith(" list");
  if (isSureVerb(verb) || verb === "show" || verb.includes(" ")) return false;
  return isPlural(last.name) || facts.isCollection || (!owner && words.length === 0 && (isOne || verb === "store"));
}

/** What a method and path say: `POST /orders/{id}/cancel` cancels an order. */
export function phraseRoute({ method, path }: Pick<Located, "method" | "path">, facts: RouteFacts): Phrase {
  const steps = listSteps(path);
  const [last, owner, above] = steps.toReversed();
  if (!last) {
    const name = toWords(templateNames(path).at(-1) ?? "").join(" ");
    if (name === "" && method === "get") return { action: "root", object: "" };
    const object = name === "" ? "root" : name.replace(/(?:^| )id$/, "") || "item";
    return phraseNoun(method, { name: object, parameters: [] }, undefined, facts);
  }
  const isOne = last.parameters.length > 0 || !!owner?.parameters.length;
  const idiom = findIdiom(last.name) ?? findIdiom(`${owner?.name} ${last.name}`);
  if (idiom && !owner?.parameters.length && (method !== "delete" || idiom.action === "logOut")) {
    const isOwned = /^(?:register|check)$/.test(idiom.action) && owner && !AREAS.has(owner.name);
    return { ...idiom, ...(isOwned && nameOwner(owner, idiom.object)) };
  }
  if (owner && /^(?:log|sign) ?in$/.test(owner.name) && method === "post")
    return { action: "logIn", object: "", rest: `with ${last.name}` };
  const narrowed = owner && !AREAS.has(owner.name) && phraseNarrowing(method, last, owner);
  if (narrowed) return narrowed;

  const words = last.name.split(" ");
  const verbal = findVerb(words, method);
  if (verbal && !namesThing(verbal, last, owner, facts)) {
    const phrase = phraseVerb(verbal, owner, isOne && !/^(?:search|filter|list|count)$/.test(verbal.verb));
    const isBare = phrase.object === "" && last.parameters.length > 0;
    return isBare ? { ...phrase, by: last.parameters } : phrase;
  }
  // The verb is a segment of its own: `/users/update/password`.
  if (owner?.parameters.length === 0 && !owner.name.includes(" ") && findVerb([owner.name], method))
    if (isSureVerb(owner.name) || /^(?:update|upload|download|export|import|search|check|reset)$/.test(owner.name))
      return { ...phraseVerb({ verb: owner.name, words }, undefined, isOne), ...nameOwner(above, last.name) };
  return phraseNoun(method, last, owner, facts);
}
