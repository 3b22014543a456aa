/** Tells a generated credential from the words that authors write in its place. */

/** Words of a placeholder. Each is in one letter case, which a random token is unlikely to hold by chance. */
const TELLING_WORD =
  /(?<![A-Za-z])(?:your|YOUR|Your|dummy|DUMMY|fake|FAKE)|example|EXAMPLE|Example|placeholder|PLACEHOLDER|REDACTED|change_?me/;
const BLANKED = /x{6}|X{6}|\*{3}|0{12}/;
/** The UUIDs of Swagger UI's samples and of most tutorials. */
const STOCK_UUID = /^(?:3fa85f64-5717|123e4567-e89b|550e8400-e29b)/i;

/** Whether a value says that it is not real, as `YOUR_API_KEY` and `ghp_xxxxxxxx` do. */
export const isPlaceholder = (value: string): boolean =>
  TELLING_WORD.test(value) || BLANKED.test(value) || STOCK_UUID.test(value);

const TEMPLATE =
  /^(?:[{<[(]|\$[{(]|\$[A-Z_][A-Z\d_]*$|\$[a-z_]+$|%[A-Z_]+%$|%7B|%3C|&lt;|:)|^[x*.…•]+$|^[A-Z]+(?:_[A-Z\d]+)+$/;
const STOCK_PASSWORD =
  /^(?:(?:my|the|db|user|api|app|client|access)[_-]?)?(?:pass(?:word|wd)?|pwd?|secret|token|key|string|value)$/i;

/** Whether a password is a stand-in, such as `password`, `{secret}` or `$DB_PASSWORD`. Any other word may be real. */
export const isStandInPassword = (value: string): boolean =>
  TEMPLATE.test(value) || STOCK_PASSWORD.test(value) || isPlaceholder(value);

/** Terms that mix letters and digits, and are still words. */
const TERM = /oauth2?|base64|sha\d{1,3}|rfc\d{1,5}|[hre]s256/gi;
const CHUNK = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;
const isWord = (chunk = "") => chunk.length >= 3 && /[aeiouy]/i.test(chunk);

/** How often letter case changes, or digits meet letters, other than between words: 0 in `myToken`, 3 in `q8Zr2`. */
function countBreaks(piece: string): number {
  const chunks = piece.match(CHUNK) ?? [];
  return chunks.filter((chunk, index) => index > 0 && !(isWord(chunk) && isWord(chunks[index - 1]))).length;
}

/** Whether a value was generated: 16 characters or more that do not read as words, unlike `RFC6750-compliant`. */
export function looksRandom(value: string): boolean {
  if (value.length < 16 || isPlaceholder(value)) return false;
  if (/^[a-f\d-]+$/i.test(value)) return /[a-f]/i.test(value) && /\d/.test(value);
  const pieces = value.replace(TERM, "-").split(/[^A-Za-z\d]+/);
  const isJumble = (piece: string) =>
    piece.length >= 16 && (/[b-df-hj-np-tv-xz]{7}/i.test(piece) || (piece.length >= 32 && /\d/.test(piece)));
  return pieces.some(isJumble) || pieces.reduce((sum, piece) => sum + countBreaks(piece), 0) >= 4;
}
