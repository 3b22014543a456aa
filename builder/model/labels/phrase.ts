/** A derived label as data, and its English wording. */

/** What each action reads as. `{object}` includes the parent and the state: "archived user posts". */
const WORDING = {
  list: "List {object}",
  get: "Get {object}",
  create: "Create {object}",
  update: "Update {object}",
  updatePart: "Partially update {object}",
  delete: "Delete {object}",
  search: "Search {object}",
  upload: "Upload {object}",
  submit: "Submit {object}",
  handle: "Handle {object}",
  check: "Check {object}",
  options: "Get options for {object}",
  createForm: "Get form to create {object}",
  editForm: "Get form to edit {object}",
  logIn: "Log in {object}",
  logOut: "Log out {object}",
  register: "Register {object}",
  forgotPassword: "Request password reset",
  root: "API root",
  other: "{verb} {object}",
};

/** The objects and joining words that are ours, and not taken from the spec. */
const TERMS = { currentUser: "current user", by: "by", and: "and" };

export type Action = keyof typeof WORDING;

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
export const wordLookup = (names: string[]): string => `${TERMS.by} ${spellAcronyms(names.join(` ${TERMS.and} `))}`;

/** A phrase in English. */
export function wordPhrase({ action, verb = "", object, parent, ofCurrentUser, state, rest, by }: Phrase): string {
  const whole = [state, ofCurrentUser && TERMS.currentUser, parent, object].filter(Boolean).join(" ");
  const head = WORDING[action].replace(/\{(verb|object)\}/g, (_, slot) => (slot === "verb" ? verb : whole));
  const text = spellAcronyms([head.trim(), rest, by?.length && wordLookup(by)].filter(Boolean).join(" "));
  return text.charAt(0).toUpperCase() + text.slice(1);
}
