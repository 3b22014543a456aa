/** The string formats that validators commonly enforce. Any other format is only advice. */
import { fullFormats } from "ajv-formats/dist/formats.js";

const CHECKED = ["date", "time", "date-time", "duration", "email", "hostname", "ipv4", "ipv6", "uri", "uuid"] as const;
/** A longer text passes unchecked, so that no format's regular expression can take long. */
const MAX_LENGTH = 1000;

/** Whether a text is not of the format that its schema gives. */
export function breaksFormat(format: string | undefined, text: string): boolean {
  const name = CHECKED.find((known) => known === format);
  if (!name || text.length > MAX_LENGTH) return false;
  const rule = fullFormats[name];
  const test: unknown = typeof rule === "object" && "validate" in rule ? rule.validate : rule;
  return test instanceof RegExp ? !test.test(text) : typeof test === "function" && !test(text);
}
