/** The English words that paths and method names are read with. */
import pluralize from "pluralize";
import { splitWords } from "../../base/words.ts";
import type { Action } from "./phrase.ts";

/** A set from words with white space between them. */
export const wordSet = (words: string): Set<string> => new Set(words.trim().split(/\s+/));

/** The words of a name in lower case, except for acronyms: `getHTTPStatus` gives get, HTTP, status. */
export function toWords(name: string): string[] {
  const words = splitWords(name.replace(/OAuth/g, "Oauth").replace(/2FA/g, "2fa"));
  const isShouted = !/\p{Ll}/u.test(name) && name.length > 4;
  return words.map((word) => (/^\p{Lu}{2,}s?$/u.test(word) && !isShouted ? word : word.toLowerCase()));
}

const SYNONYMS: [Action, string][] = [
  ["list", "list index"],
  ["get", "get show read retrieve fetch display view"],
  ["create", "create store post"],
  ["update", "update edit put patch"],
  ["delete", "delete destroy"],
  ["search", "search"],
  ["upload", "upload"],
];

/** The verbs that frameworks use for the plain actions. */
export const PLAIN_ACTIONS = new Map(
  SYNONYMS.flatMap(([action, verbs]) => verbs.split(" ").map((verb) => [verb, action] as const)),
);

/** Verbs that take something away. A `DELETE` with any other verb undoes it: `DELETE /users/{id}/follow`. */
export const REMOVING = wordSet(`delete destroy remove cancel revoke clear detach purge flush reset disable deactivate
  leave close disconnect empty discard dismiss terminate stop end archive reject decline void kick prune erase wipe`);

/** The last lines are Spanish and Portuguese, so that `/pedidos/{id}/cancelar` is "Cancelar pedido". */
const VERBS = wordSet(`get fetch retrieve find create add edit modify save insert upsert accept acknowledge activate
  adjust allocate allow analyse analyze apply approve assign attach authenticate authorise authorize calculate choose
  clone compare complete compute configure confirm connect consume convert decode decrease decrement decrypt deny deploy
  deliver deregister detect duplicate enable encode encrypt enrol enroll escalate evaluate execute expire extend finalise
  finalize finish follow forget freeze fulfil fulfill generate hide impersonate increase increment ingest init initialize
  initiate install introspect invalidate invoke join make manage merge migrate move mute notify parse pause pay predict
  publish reactivate reassign rebuild recalculate receive recommend reconcile recover redeem regenerate register reindex
  reload rename render renew reopen reorder replace reply reschedule resend reserve resolve respond restart restore
  resubmit resume retry revert rollback rotate select sell buy send set settle simulate skip submit subscribe suggest
  summarize suspend swap switch sync synchronize toggle translate validate verify withdraw remove delete destroy cancel
  revoke clear detach purge disable deactivate disconnect discard dismiss terminate reject decline prune erase promote
  demote reverse transform append abort agree attend collect deduct explore browse
  recharge refuse remind repost retire reveal revalidate reprocess regrade distribute
  listar crear criar cadastrar registrar actualizar atualizar editar alterar eliminar excluir borrar deletar remover
  cancelar buscar consultar obtener obter enviar confirmar aprobar aprovar rechazar rejeitar validar verificar activar
  ativar desactivar desativar generar gerar guardar salvar pagar importar exportar finalizar`);

/** Verbs that are nouns too. They are verbs in a `POST`, and nouns in a `GET`: `/orders/{id}/refund`. */
const NOUN_VERBS =
  wordSet(`archive ban block book bookmark broadcast capture change charge checkout deposit claim close copy
  dislike dispatch empty end exchange favorite favourite flag flush forward grant hold import invite kick launch leave like
  link lock mark open pin process purchase push rate refresh refund release report request reset return review run scan
  schedule share ship sign sort star start stop store test transfer trigger update upgrade downgrade upload void vote
  upvote downvote wipe`);

/** Verbs that are nouns too, and are verbs in a `GET` as well. */
const READING_VERBS = wordSet("search list show view download export check count preview filter print track lookup");

/** Whether a word is a verb wherever it stands. */
export const isSureVerb = (word: string): boolean =>
  VERBS.has(word) ||
  /^[a-z]{3,20}(?:[^rs]ize|ify)$/.test(word) ||
  (word.startsWith("un") && (VERBS.has(word.slice(2)) || NOUN_VERBS.has(word.slice(2))));

/** Whether a word can be a verb in a request with this method. */
export function isVerb(word: string, method: string): boolean {
  if (method === "delete") return REMOVING.has(word) || (word.startsWith("un") && isSureVerb(word));
  return isSureVerb(word) || READING_VERBS.has(word) || (method !== "get" && NOUN_VERBS.has(word));
}

/** Words that say how a verb is done: "bulk delete". */
export const MANNERS = wordSet("bulk batch mass force soft hard quick auto");

/** Words that pick some of a collection: `/posts/featured`. */
export const STATES = wordSet(`all active inactive archived available approved closed completed current deleted
  disabled enabled expired featured latest nearby new open overdue paginated pending popular public published random
  recent recommended rejected related similar top trashed trending unread upcoming`);

/** Plurals that name one thing, which is fetched and updated whole. */
export const WHOLES = wordSet(
  "settings preferences details stats statistics analytics metrics docs totals credentials terms",
);

export const PREPOSITIONS = wordSet("as by for from in of on to with without via");

/** Words that end in s and are not plurals. */
const SINGULAR =
  /(?:ss|(?<!men|sk|cp|gp)us|(?<!ap|ur|kp|wik|emoj|tax)is|^(?:alias|canvas|gas|sms|cms|dns|gps|ios|pos|tls|cors|as))$/i;

const changeLastWord = (words: string, change: (word: string) => string) => {
  const start = words.lastIndexOf(" ") + 1;
  return words.length - start > 40 ? words : words.slice(0, start) + change(words.slice(start));
};

/** Words with the last in the singular. Only plurals in s, and a few more, change: "data" is not "datum". */
export const toSingular = (words: string): string =>
  changeLastWord(words, (word) => {
    if (/^(?:people|children)$/.test(word)) return pluralize.singular(word);
    if (!word.endsWith("s") || SINGULAR.test(word)) return word;
    return /(?:[^e]|base|cache|leave|niche|cookie)s$/.test(word) && word !== "news"
      ? word.slice(0, -1)
      : pluralize.singular(word);
  });

/** Whether the last of some words is a plural. */
export const isPlural = (words: string): boolean => toSingular(words) !== words;

/** Words with the last in the plural. */
export const toPlural = (words: string): string =>
  changeLastWord(words, (word) => {
    if (
      isPlural(word) ||
      !/^[a-z]+$/.test(word) ||
      /^(?:(?:meta)?data|media|info|auth|aux|history|.*[^e]ed)$/.test(word)
    )
      return word;
    return word.endsWith("a") ? `${word}s` : pluralize.plural(word);
  });
