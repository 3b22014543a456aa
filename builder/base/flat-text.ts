/**
 * A text that many pages will hold. V8 keeps a joined text as a tree of its pieces, which each page would walk again,
 * until something reads a character of it.
 */
export function flatText(text: string): string {
  text.charCodeAt(0);
  return text;
}
