import type { Content, Parameter, Spec } from "../../../site/data/openapi.ts";
import { code } from "../../base/markdown.ts";
import { type Located, listParameters, templateNames } from "../../openapi/operations.ts";
import { PLACEHOLDER } from "../../openapi/placeholder.ts";
import { deref } from "../../openapi/pointer.ts";
import { flatten, listTypes } from "../../openapi/schema/flatten.ts";
import { listResponses } from "../operation-facts.ts";
import type { Change } from "./changes.ts";
import { type SchemaComparer, schemaComparer } from "./compare-schemas.ts";
import { compareSecurity } from "./compare-security.ts";

/** Each key of either map, with its value in the first and in the second. */
function* together<T>(
  before: Map<string, T>,
  after: Map<string, T>,
): Generator<[string, T | undefined, T | undefined]> {
  for (const key of new Set([...before.keys(), ...after.keys()])) yield [key, before.get(key), after.get(key)];
}

/** A path parameter is known by its position, since no client sees its name. */
function parametersByKey(spec: Spec, located: Located): Map<string, Parameter> {
  const identify = ({ name, in: place }: Parameter) =>
    `${place} ${place === "path" ? templateNames(located.path).reverse().indexOf(name) : place === "header" ? name.toLowerCase() : name}`;
  return new Map(listParameters(spec, located).map((parameter) => [identify(parameter), parameter]));
}

/** How a list or an object is written in the request. For other values it makes no difference. */
function describeSerialization(spec: Spec, { schema, style, explode, in: place }: Parameter): string {
  const used = style ?? (place === "query" || place === "cookie" ? "form" : "simple");
  return /array|object/.test(listTypes(flatten(spec, schema)).join())
    ? `${used}, ${(explode ?? used === "form") ? "exploded" : "not exploded"}`
    : "";
}

function compareParameters(specs: [Spec, Spec], before: Located, after: Located, compare: SchemaComparer): Change[] {
  const isSent = !after.webhook;
  return [...together(parametersByKey(specs[0], before), parametersByKey(specs[1], after))].flatMap(
    ([, old, now]): Change[] => {
      const { name, in: place } = (now ?? old) as Parameter;
      const say = (phrase: string, breaking: boolean, path = "") => ({
        message: `The ${place === "header" ? "header" : `${place} parameter`} ${code(name + (path && !path.startsWith("[") ? `.${path}` : path))} ${phrase}.`,
        breaking,
      });
      // A path parameter comes and goes with the path itself, which is reported.
      if (!old || !now)
        return place === "path"
          ? []
          : [
              now
                ? say(now.required ? "was added, and is required" : "was added", isSent && !!now.required)
                : say("was removed", true),
            ];
      const [from, to] = [describeSerialization(specs[0], old), describeSerialization(specs[1], now)];
      const findSchema = ({ schema, content }: Parameter) => schema ?? Object.values(content ?? {})[0]?.schema;
      return [
        ...(!old.required !== !now.required
          ? [say(now.required ? "is now required" : "is now optional", isSent === !!now.required)]
          : []),
        ...(now.deprecated && !old.deprecated ? [say("is now deprecated", false)] : []),
        ...(from && to && from !== to ? [say(`is now written as ${to}`, true)] : []),
        ...compare(findSchema(old), findSchema(now)).map(({ phrase, breaking, path }) => say(phrase, breaking, path)),
      ];
    },
  );
}

function compareContent(
  subject: string,
  before: Content | undefined,
  after: Content | undefined,
  compare: SchemaComparer,
): Change[] {
  const byType = (content: Content = {}) =>
    new Map(
      Object.entries(content).map(([type, media]) => [
        type.replace(/;\s*charset=.*/i, "").replace("*/*", "application/json"),
        media,
      ]),
    );
  return [...together(byType(before), byType(after))].flatMap(([type, old, now]): Change[] => {
    if (!old || !now)
      return [
        {
          message: `The ${subject} is ${now ? "now also" : "no longer"} ${code(type)}.`.replace(
            "now also",
            byType(before).size > 0 ? "now also" : "now",
          ),
          breaking: !now,
        },
      ];
    return compare(old.schema, now.schema).map(({ path, phrase, breaking }) => ({
      message: path ? `In the ${subject}, ${code(path)} ${phrase}.` : `The ${subject} ${phrase}.`,
      breaking,
    }));
  });
}

function compareBodies(specs: [Spec, Spec], before: Located, after: Located, compare: SchemaComparer): Change[] {
  const [old, now] = [before, after].map(
    ({ operation: { requestBody } }, side) => requestBody && deref(specs[side], requestBody),
  );
  if (!old || !now)
    return old || now
      ? [
          {
            message: now
              ? `It now takes a${now.required ? " required" : "n optional"} request body.`
              : "It no longer takes a request body.",
            breaking: !now || !!now.required,
          },
        ]
      : [];
  const required = !old.required !== !now.required && {
    message: `The request body is now ${now.required ? "required" : "optional"}.`,
    breaking: !!now.required,
  };
  return [...(required ? [required] : []), ...compareContent("request body", old.content, now.content, compare)];
}

function compareResponses(specs: [Spec, Spec], before: Located, after: Located, compare: SchemaComparer): Change[] {
  const byCode = (spec: Spec, located: Located) =>
    new Map(listResponses(spec, located).filter(([, response]) => !response[PLACEHOLDER]));
  return [...together(byCode(specs[0], before), byCode(specs[1], after))].flatMap(([status, old, now]): Change[] => {
    if (!old || !now)
      return [
        {
          message: `The ${status} response was ${now ? "added" : "removed"}.`,
          breaking: !now && status.startsWith("2"),
        },
      ];
    const [olds, news] = [old, now].map(
      ({ headers = {} }) => new Map(Object.keys(headers).map((name) => [name.toLowerCase(), name])),
    );
    const headers = [...together(olds ?? new Map(), news ?? new Map())].filter(([, was, is]) => !was || !is);
    return [
      ...headers.map(([, was, is]) => ({
        message: `In the ${status} response, the header ${code(is ?? was)} was ${is ? "added" : "removed"}.`,
        breaking: !is,
      })),
      ...compareContent(`${status} response`, old.content, now.content, compare),
    ];
  });
}

/** Gives a function that lists what changed in an operation, for a client. Words and examples are not changes. */
export function operationComparer(specs: [Spec, Spec]): (before: Located, after: Located) => Change[] {
  const call = {
    request: schemaComparer(specs, "sent", "readOnly"),
    response: schemaComparer(specs, "received", "writeOnly"),
  };
  // A webhook's request comes to the client, who sends the response.
  const hook = {
    request: schemaComparer(specs, "received", "writeOnly"),
    response: schemaComparer(specs, "sent", "readOnly"),
  };
  return (before, after) => {
    const { request, response } = after.webhook ? hook : call;
    return [
      ...compareSecurity(specs, before, after),
      ...compareParameters(specs, before, after, request),
      ...compareBodies(specs, before, after, request),
      ...compareResponses(specs, before, after, response),
    ];
  };
}
