/** Reading the part of an address after its `#`. */

const TOOL_FORM = /^(?:!?\/|(?:operations?|tag|section|paths|schemas?|model|description|webhook)\/)/;

/** Whether a hash, without its `#`, has the form of a tool such as Redoc, and so cannot be meant for a heading. */
export const hasToolForm = (hash: string): boolean => TOOL_FORM.test(hash);

/** Percent-decodes a hash, or leaves it as it is when it is not valid encoding. */
export function decodeHash(hash: string): string {
  try {
    return decodeURIComponent(hash);
  } catch {
    return hash;
  }
}
