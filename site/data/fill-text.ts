import type { Key, Wording } from "../../languages/catalogue.ts";

const formats = new Map<string, { plurals: Intl.PluralRules; numbers: Intl.NumberFormat }>();

function loadFormats(locale: string) {
  const known = formats.get(locale) ?? {
    plurals: new Intl.PluralRules(locale),
    // Digits are 0 to 9 in every language, as in the status codes and limits beside them.
    numbers: new Intl.NumberFormat(locale, { numberingSystem: "latn" }),
  };
  formats.set(locale, known);
  return known;
}

/** A text as a list of its words and the values of its `{placeholders}`. A `count` chooses the plural form. */
export function fillText<T>({ locale, texts }: Wording, key: Key, values: Record<string, T>): (string | T)[] {
  const text = texts[key] ?? key;
  const form =
    typeof text === "string" ? text : (text[loadFormats(locale).plurals.select(Number(values.count))] ?? text.other);
  return form.split(/\{(\w+)\}/).map((part, index) => {
    if (index % 2 === 0) return part;
    const value = Object.hasOwn(values, part) ? (values[part] as T) : `{${part}}`;
    return typeof value === "number" ? loadFormats(locale).numbers.format(value) : value;
  });
}
