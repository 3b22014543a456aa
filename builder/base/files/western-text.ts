/** The letters beyond ASCII that each Western language has. */
const ALPHABETS = Object.values({
  french: "àâæçéèêëîïôœùûüÿ",
  german: "äöüßé",
  spanish: "áéíñóúü",
  portuguese: "áàâãçéêíóôõúü",
  italianAndCatalan: "àçèéìíïòóùúü",
  dutch: "áéèëïóöü",
  nordic: "åäæéöø",
});

const PUNCTUATION = /[\u00a0‘’“”„–—…•€£¥¢©®™°±×§«»¿¡ºª²µ·]/g;
const SIGN_INSIDE_WORD = /\p{L}[£¥¢©®±§»«][a-zß-ÿ]|[\p{L}\d][¿¡]|[¡¢][\xa1-\xbe]/u;
// In Shift-JIS, GBK and Big5, a backslash or a brace can be a character's second byte: 表 comes out as "•\".
const SECOND_BYTE = /[^\0-~](?:\\(?![nrt])|[{^~@])/;
const ACCENTS_ALONE = /[À-ÿ]{3}|(?<![a-zA-Z])[À-ÿ]{2}(?![a-zA-Z])/;

/**
 * Whether text that was read as Windows-1252 is spelled as a Western language is. Statistics cannot judge one "Café" in
 * an English file, but a wrong reading shows: Polish comes out as "b³¹d", and Russian as "Àäìèí".
 */
export function looksWestern(text: string): boolean {
  if ([SIGN_INSIDE_WORD, SECOND_BYTE, ACCENTS_ALONE].some((pattern) => pattern.test(text))) return false;
  const letters = [...new Set(text.replace(PUNCTUATION, "").toLowerCase())].filter((letter) => letter > "\x7f");
  return ALPHABETS.some((alphabet) => letters.every((letter) => alphabet.includes(letter)));
}
