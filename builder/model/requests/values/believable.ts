/** Proposes values that fit a field's name. The plain ones of scalars.ts follow, for a schema that refuses these. */
import { own } from "../../../base/json.ts";
import { isFile } from "../../../openapi/schema/meaning.ts";
import { listBorrowed } from "./borrowed.ts";
import { findBooleans, findNumbers } from "./named-numbers.ts";
import { FORMAT_TEXTS, findTexts } from "./named-texts.ts";
import { type Naming, nameField, toSingular } from "./naming.ts";
import type { SamplePlace } from "./place.ts";
import { fitLength, sampleFormat } from "./scalars.ts";

const DECIMAL = /^-?\d+(?:\.\d+)?$/;

/** A text that says what it stands for: `Example project` for a project's `name`, `example-breed` for `breed`. */
function spellName({ name, owner }: Naming): string {
  const [, before = "", last] = /^(?:(.*) )?(name|slug)$/.exec(name) ?? [];
  const words = last ? before.replace(/^(?:display|full|short|friendly)$/, "") || owner || last : toSingular(name);
  // Other scripts cannot stand in a header, and a long name makes a long sample on every page that has it.
  const kept = /^[a-z\d ]+$/.test(words) ? words.split(" ").slice(-2) : [];
  return last === "name" ? ["Example", ...kept].join(" ") : ["example", ...kept].join("-");
}

function* proposeTexts({ spec, meaning, naming }: SamplePlace): Generator<string> {
  const { keywords } = meaning;
  const { format = "" } = keywords;
  if (isFile(meaning) || (keywords.contentEncoding ?? keywords.contentMediaType) !== undefined) return;
  // A number may be another field's id or code, but an `owner` of 3 is a count, and no owner's name.
  const takesNumber = /(?:^| )(?:id|code|number)$/.test(naming.name) || findNumbers(naming).length > 0;
  const borrowed = listBorrowed(spec, naming)
    .filter((value) => takesNumber || typeof value === "string")
    .map(String);
  const formatted = own(FORMAT_TEXTS, format);
  if (formatted) {
    if (format !== "password") yield* borrowed.filter((text) => formatted.shape.test(text));
    yield* findTexts(naming).filter((text) => formatted.shape.test(text));
    yield* formatted.texts;
  } else if (/^(?:decimal|double|float)$/.test(format)) {
    yield* borrowed.filter((text) => DECIMAL.test(text));
    yield* findNumbers(naming).map((number) => number.toFixed(2));
  } else if (sampleFormat(format) === undefined) {
    yield* borrowed;
    // A format of the API's own, such as `phone`, says more than the name.
    const texts = [nameField(format, ""), naming].flatMap(findTexts);
    yield* texts;
    yield* findNumbers(naming).map(String);
    const spelled = spellName(naming);
    // An address that is cut or padded would leave its reserved domain.
    const [stretchable = spelled] = texts.filter((text) => !/example\.com|^[\d+]/.test(text));
    if (keywords.minLength) yield fitLength(`${stretchable}${stretchable.includes(" ") ? " " : ""}`, keywords).trim();
    yield* [spelled, spelled.toLowerCase().replace(/[ -]/g, "_"), "example"];
    if (keywords.pattern !== undefined) return;
    yield fitLength("example", keywords);
    for (let serial = 2; serial < 10; serial++) yield `${spelled}-${serial}`;
  }
}

/** Values of one type for a place, likeliest first. */
export function* proposeBelievable(place: SamplePlace, type: string): Generator<unknown> {
  const { spec, naming, meaning } = place;
  // A body of which the spec says nothing at all has nothing to fit.
  if (naming.name === "" && (type !== "string" || meaning.types.length === 0)) return;
  if (type === "string")
    for (const text of proposeTexts(place))
      yield naming.isInPath && text.includes(" ")
        ? nameField(text.replaceAll(".", ""), "").name.replaceAll(" ", "-")
        : text;
  else if (type === "boolean") yield* findBooleans(naming);
  else if (type === "integer" || type === "number") {
    yield* listBorrowed(spec, naming).flatMap((value) =>
      /^-?\d{1,15}(?:\.\d+)?$/.test(String(value)) ? Number(value) : [],
    );
    yield* findNumbers(meaning.keywords.format === "unix-time" ? nameField("timestamp", "") : naming);
    yield* [1, 2, 3];
  }
}
