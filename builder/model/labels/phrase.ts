/** A derived label as data, and its wording in the site's language. Nouns stay as the spec has them. */
import type { Key } from "../../../languages/catalogue.ts";
import { currentLanguage, t } from "../../base/translate.ts";

/** What an operation does. Each has a text, `label.<action>`, whose `{object}` is such as "archived user posts". */
export type Action =
  | "list"
  | "get"
  | "create"
  | "update"
  | "updatePart"
  | "delete"
  | "search"
  | "upload"
  | "submit"
  | "handle"
  | "check"
  | "options"
  | "createForm"
  | "editForm"
  | "logIn"
  | "logOut"
  | "register"
  | "forgotPassword"
  | "root"
  | "other";

/** What an operation does, in the words of its path or id. */
export interface Phrase {
  action: Action;
  /** With the action `other`, the spec's own verb: "cancel". */
  verb?: string | undefined;
  /** What is acted on, singular or plural as it is shown: "posts". It may be empty. */
  object: string;
  /** What the object belongs to: "user" in "List user posts". */
  parent?: string | undefined;
  /** Whether the object belongs to the caller, or with no object is the caller, as under `/me`. */
  ofCurrentUser?: boolean | undefined;
  /** Which of the objects: "archived". */
  state?: string | undefined;
  /** The spec's words after the object: "as read". */
  rest?: string | undefined;
  /** What the object is looked up by: "email". */
  by?: string[] | undefined;
}

const ACRONYM =
  /^(?:id|api|url|uri|uuid|otp|sms|pdf|csv|xml|json|html|http|faq|2fa|mfa|totp|kyc|jwt|sso|saml|csrf|ip|qr|sku|seo|vat|cms|crm|fcm|ssh|ssl|dns|rss|gps|iban|isbn|ai)(s?)$/;

/** Words with the common acronyms in capitals: "user ids" gives "user IDs". */
export const spellAcronyms = (words: string): string =>
  words.replace(/\S+/g, (word) => {
    const plural = ACRONYM.exec(word)?.[1];
    if (plural === undefined) return word === "oauth" ? "OAuth" : word;
    return word.slice(0, word.length - plural.length).toUpperCase() + plural;
  });

/** "by owner and name". */
export const wordLookup = (names: string[]): string =>
  t("label.by", { names: spellAcronyms(names.join(t("word.and"))) });

/** The text for an action. A verb from the spec is translated only if it is a common one, such as "cancel". */
function chooseKey(action: Action, verb: string): Key {
  const key = `label.verb.${verb}`;
  return action === "other" && Object.hasOwn(currentLanguage().texts, key) ? (key as Key) : `label.${action}`;
}

/** A phrase in words. */
export function wordPhrase({ action, verb = "", object, parent, ofCurrentUser, state, rest, by }: Phrase): string {
  const thing = [parent, object].filter(Boolean).join(" ");
  const owner = t("label.currentUser");
  const owned = !ofCurrentUser ? thing : thing ? t("label.owned", { owner, object: thing }) : owner;
  const head = t(chooseKey(action, verb), { verb, object: spellAcronyms([state, owned].filter(Boolean).join(" ")) });
  const text = spellAcronyms([head.trim(), rest, by?.length && wordLookup(by)].filter(Boolean).join(" "));
  return text.charAt(0).toUpperCase() + text.slice(1);
}
