/** What the readers of each kind of diagram share. */

/** A diagram in the part of Mermaid that the drawing library reads correctly. */
export interface Restated {
  lines: string[];
  /** The texts that the drawing must have. */
  labels: string[];
}

/** Thrown for a diagram that cannot be drawn as written. The message completes "The diagram is shown as code: …". */
export class Undrawable extends Error {}

/** Refuses a line that the library would skip or misread. */
export function refuseLine(line: string): never {
  throw new Undrawable(`the line "${line.slice(0, 80)}" cannot be drawn`);
}

const PRIVATE_USE = 0xe000;
const hide = (char: string) => String.fromCharCode(PRIVATE_USE + char.charCodeAt(0));

/** A label with stand-ins for the characters that the library takes for syntax, even in quotes. */
export const shieldLabel = (label: string): string =>
  label.replace(/[[\](){}|/]|\\(?!n)/g, hide).replace(/<\ue02f(\w+)>|<br ?\ue02f>/gi, (tag) => unshieldLabel(tag));

/** Drawn text with its own characters back. */
export const unshieldLabel = (text: string): string =>
  text.replace(/[\ue020-\ue07e]/g, (char) => String.fromCharCode(char.charCodeAt(0) - PRIVATE_USE));

/** Gives each name an id of ASCII letters and digits, since the library misreads others, such as `partner` or `Заказ`. */
export function createIds() {
  const ids = new Map<string, string>();
  return (name: string): string => {
    if (!ids.has(name)) ids.set(name, `n${ids.size}`);
    return ids.get(name) ?? "";
  };
}
