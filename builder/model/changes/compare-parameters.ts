/** Compares an operation's parameters, and the headers of a response or of a form's part. */

import type { Header, Parameter, Spec } from "../../../site/data/openapi.ts";
import { code } from "../../base/markdown.ts";
import { t } from "../../base/translate.ts";
import { type Located, listParameters, templateNames } from "../../openapi/operations.ts";
import { deref } from "../../openapi/pointer.ts";
import { readSchema } from "../../openapi/schema/meaning.ts";
import { compareLifecycle } from "./compare-lifecycle.ts";
import type { Context } from "./context.ts";
import { type Finding, type Risk, rateNarrowing, rateWidening, together } from "./risk.ts";
import { describeLostDefault } from "./schemas/compare-defaults.ts";
import { compareSerialization, findValueSchema, listWireTypes, readStyle, type Serialized } from "./serialization.ts";

/** Compares one named value. `word` makes a sentence from its name as code and a phrase. */
function compareValue(
  context: Context,
  word: (name: string, phrase: string) => string,
  name: string,
  old: Serialized | undefined,
  now: Serialized | undefined,
): Finding[] {
  const { specs, direction, compare } = context;
  const say = (phrase: string, risk: Risk, path = "") => ({
    message: word(code(name + (path && !path.startsWith("[") ? `.${path}` : path)), phrase),
    risk,
  });
  if (!now) return [say(t("change.removed"), "breaking")];
  if (!old)
    return [
      now.required && direction === "sent"
        ? say(t("change.andRequired", { phrase: t("change.added") }), "breaking")
        : say(t("change.added"), "safe"),
    ];
  const [was, is] = [findValueSchema(old), findValueSchema(now)];
  const { style, explode } = readStyle(now);
  // `?tag=a` is also a list of one, so a single value may become a list.
  const becameList =
    direction === "sent" &&
    now.in === "query" &&
    style === "form" &&
    explode &&
    !(old.content ?? now.content) &&
    /^(?:string|integer|number|boolean)$/.test(listWireTypes(specs[0], was).join()) &&
    listWireTypes(specs[1], is).join() === "array";
  const asList = { type: "array", items: was ?? true, minItems: 1, maxItems: 1 };
  const differences = becameList ? compare(asList, is).filter(({ risk }) => risk !== "safe") : compare(was, is);
  const lostDefault =
    direction === "sent" &&
    !old.required &&
    !becameList &&
    describeLostDefault(readSchema(specs[0], was).keywords, readSchema(specs[1], is).keywords);
  return [
    ...(lostDefault ? [say(lostDefault, "possible")] : []),
    ...(becameList ? [say(t("change.list"), "safe")] : []),
    ...(now.required && !old.required ? [say(t("change.required"), rateNarrowing(direction))] : []),
    ...(old.required && !now.required ? [say(t("change.optional"), rateWidening(direction))] : []),
    ...(now.deprecated && !old.deprecated ? [say(t("change.nowDeprecated"), "safe")] : []),
    ...[...compareLifecycle(old, now), ...compareSerialization(context, old, now)].map(({ phrase, risk }) =>
      say(phrase, risk),
    ),
    ...differences.map(({ phrase, risk, path, origin }) => ({ ...say(phrase, risk, path), origin })),
  ];
}

/** The keywords of an object that separate parameters can say as well. */
const SPREADABLE = /^(?:type|properties|required|nullable|title|description|examples?|default|deprecated|x-.*)$/;

/** An exploded object as the separate parameters that it is on the wire, if they can say all that it does. */
export function spread(spec: Spec, parameter: Parameter): Parameter[] {
  const { style, explode } = readStyle(parameter);
  if (parameter.in !== "query" || !(style === "deepObject" || (style === "form" && explode))) return [parameter];
  const { keywords, also, choices } = readSchema(spec, parameter.schema);
  const { properties, required = [] } = keywords;
  const isPlain = Object.keys(keywords).every(
    (key) => SPREADABLE.test(key) || (key === "additionalProperties" && typeof keywords[key] === "boolean"),
  );
  if (!properties || !isPlain || also.length + choices.length > 0) return [parameter];
  return Object.entries(properties).map(([name, schema]) => ({
    ...parameter,
    name: style === "form" ? name : `${parameter.name}[${name}]`,
    style: "form",
    explode: true,
    // A client that sends any field of an optional object must send its required ones.
    required: required.includes(name) && (parameter.required === true || Object.keys(properties).length > 1),
    schema,
  }));
}

/** What a parameter is known by in every version. In a path that is its position, since no client sees its name. */
export const identifyParameter = ({ name, in: place }: Parameter, path: string): string =>
  `${place} ${place === "path" ? templateNames(path).reverse().indexOf(name) : place === "header" ? name.toLowerCase() : place === "querystring" ? "" : name}`;

/** Compares the parameters of two versions of an operation. */
export function compareParameters(context: Context, before: Located, after: Located): Finding[] {
  const { specs } = context;
  const [olds, news] = [listParameters(specs[0], before), listParameters(specs[1], after)];
  const index = (spec: Spec, { path }: Located, mine: Parameter[], theirs: Parameter[], otherSpec: Spec) => {
    const isKept = (one: Parameter) =>
      theirs.some(
        (other) =>
          other.name === one.name &&
          other.in === one.in &&
          readSchema(otherSpec, findValueSchema(other)).types.includes("object"),
      );
    return new Map(
      mine
        .flatMap((one) => (one.in !== "query" || isKept(one) ? [one] : spread(spec, one)))
        .map((one) => [identifyParameter(one, path), one]),
    );
  };
  return together(index(specs[0], before, olds, news, specs[1]), index(specs[1], after, news, olds, specs[0])).flatMap(
    ([, old, now]) => {
      const { name, in: place } = (now ?? old) as Parameter;
      // A path parameter comes and goes with the path itself, which is reported.
      if (place === "path" && !(old && now)) return [];
      return compareValue(
        context,
        (text, phrase) =>
          t("change.whole", {
            subject: t(place === "header" ? "change.header" : "change.parameter", { place, name: text }),
            phrase,
          }),
        name,
        old,
        now,
      );
    },
  );
}

/** Compares two maps of headers. `holder` is what has them, such as "200 response". */
export function compareHeaders(
  context: Context,
  holder: string,
  before: Record<string, Header> = {},
  after: Record<string, Header> = {},
): Finding[] {
  const index = (spec: Spec, headers: Record<string, Header>) =>
    new Map(
      Object.entries(headers).map(([name, header]) => [
        name.toLowerCase(),
        { ...deref(spec, header), name, in: "header" },
      ]),
    );
  return together(index(context.specs[0], before), index(context.specs[1], after)).flatMap(([key, old, now]) =>
    // OpenAPI ignores this header, since `content` says the type.
    key === "content-type"
      ? []
      : compareValue(
          context,
          (name, phrase) => t("change.insideHeader", { holder, name, phrase }),
          (now ?? old)?.name ?? key,
          old,
          now,
        ),
  );
}
