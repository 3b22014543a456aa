/** The words of a name written in any case style. */
export const splitWords = (name: string): string[] =>
  name
    .normalize("NFKC")
    .replace(/([\p{Ll}\p{N}])(\p{Lu})/gu, "$1 $2")
    .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, "$1 $2")
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];

/** A name in any case style as a phrase: `listUserOrders` gives `List user orders`. */
export function humanize(name: string): string {
  const phrase = splitWords(name)
    .map((word) => (/^\p{Lu}{2,}$/u.test(word) ? word : word.toLowerCase()))
    .join(" ");
  return phrase.charAt(0).toUpperCase() + phrase.slice(1);
}
