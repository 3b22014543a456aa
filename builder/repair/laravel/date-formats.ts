/** PHP's date formats, as in `date_format:Y-m-d H:i:s`. */
import { own } from "../../base/json.ts";
import { code } from "../../base/markdown.ts";

/** The key under which a schema keeps its PHP date format, from which its sample is made. */
export const DATE_FORMAT_KEY = "x-php-date-format";

/** Each letter as readers know it, and its value at one fixed moment. */
const LETTERS: Record<string, [shown: string, sample: string]> = {
  ...{ Y: ["YYYY", "2025"], y: ["YY", "25"], m: ["MM", "01"], n: ["M", "1"], d: ["DD", "31"], j: ["D", "31"] },
  ...{ M: ["MMM", "Jan"], F: ["MMMM", "January"], D: ["ddd", "Fri"], l: ["dddd", "Friday"] },
  ...{ H: ["HH", "14"], G: ["H", "14"], h: ["hh", "02"], g: ["h", "2"], i: ["mm", "30"], s: ["ss", "00"] },
  ...{ v: ["SSS", "000"], u: ["SSSSSS", "000000"], A: ["AM/PM", "PM"], a: ["am/pm", "pm"] },
  ...{ P: ["±HH:mm", "+00:00"], O: ["±HHmm", "+0000"] },
};

/** A date in a format, unless the format has a letter that is not listed here. */
export function spellDate(format: string, part: "shown" | "sample"): string | undefined {
  let isKnown = true;
  const text = format.replace(/\\(.)|[a-z]/gi, (letter, escaped?: string) => {
    const spelled = escaped ?? own(LETTERS, letter)?.[part === "shown" ? 0 : 1];
    isKnown &&= spelled !== undefined;
    return spelled ?? "";
  });
  return isKnown ? text : undefined;
}

/** The `date_format` rule as a sentence. */
export function describeDateFormats(formats: string[]): string {
  const phrases = formats.map((format) => {
    const shown = spellDate(format, "shown");
    if (format === "U") return "a Unix timestamp";
    return shown ? `in the format ${code(shown)}` : `in the PHP date format ${code(format)}`;
  });
  return `Must be ${phrases.join(" or ")}.`;
}
