/** PHP prints its warnings to standard output, so they end up around a spec that was printed or redirected. */

const TOP_KEY = "openapi|swagger|info|paths|components|servers|tags|definitions|host|basePath";
const JSON_START = new RegExp(`\\{\\s*"(?:${TOP_KEY})"\\s*:`);
const YAML_START = new RegExp(`^["']?(?:${TOP_KEY})["']?:`, "m");
const CHATTER = /^(?:<br ?\/>[ \t]{0,20})?(?:<b>)?[^\w\n]{0,200}(?:PHP |Warning|Notice|Deprecated|Xdebug|INFO|WARN)/m;

const blank = (text: string) => text.replace(/[^\n]/g, "");

/** The text with anything before and after the spec blanked out, so that lines keep their numbers. */
export function withoutNoise(text: string): string {
  const head = text.slice(0, 1_000_000);
  const json = head.search(JSON_START);
  const first = head.search(/\S/);
  const yaml = json === first ? -1 : head.search(YAML_START);
  if (yaml >= 0 && (json < 0 || yaml < json)) {
    return CHATTER.test(head.slice(0, yaml).replace(/^[ \t]*#.*/gm, ""))
      ? blank(text.slice(0, yaml)) + text.slice(yaml)
      : text;
  }
  // A match inside other JSON, or inside an HTML page, is not the start of a spec.
  if (json < 0 || (json > first && /^(?:\{|\[\s*[{["]|\/[/*]|<(?!br|b>))/.test(head.slice(first, first + 20))))
    return text;
  const end = text.lastIndexOf("}") + 1;
  const hasTail = /^[ \t]*\n\s*[^\s,"}\]]/.test(text.slice(end));
  return json === first && !hasTail ? text : blank(text.slice(0, json)) + text.slice(json, hasTail ? end : undefined);
}
