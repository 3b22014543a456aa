/** Finds what an operation's parameters, headers and bodies were one version earlier. */
import type { Header, Parameter, SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { asObject, type JsonObject, own } from "../../base/json.ts";
import { type Located, listParameters } from "../../openapi/operations.ts";
import { deref } from "../../openapi/pointer.ts";
import { readSchema } from "../../openapi/schema/meaning.ts";
import { listCallbacks } from "../changes/compare-operations.ts";
import { identifyParameter, spread } from "../changes/compare-parameters.ts";
import { findValueSchema } from "../changes/serialization.ts";
import { listResponses } from "../operation-facts.ts";

type Specs = [Spec, Spec];

/** A value's schema, after the schemas that it may have had. */
export type SchemaPair = [olds: (SchemaOrBoolean | undefined)[], now: SchemaOrBoolean | undefined];

/** A parameter or a header, which counts as deprecated when its schema is. */
export const readNamedValue = (spec: Spec, value: Header): JsonObject => ({
  ...value,
  deprecated: value.deprecated === true || readSchema(spec, findValueSchema(value)).keywords.deprecated === true,
});

/** Each parameter with its earlier self, if any. One that only changed its form is left out, as it is not new. */
export function pairParameters(specs: Specs, before: Located, after: Located): [Parameter | undefined, Parameter][] {
  const listed = listParameters(specs[0], before);
  const all = [...listed.flatMap((old) => spread(specs[0], old)), ...listed];
  const olds = new Map(all.map((old) => [identifyParameter(old, before.path), old]));
  const findOld = (now: Parameter) => olds.get(identifyParameter(now, after.path));
  return listParameters(specs[1], after).flatMap((now): [Parameter | undefined, Parameter][] => {
    const old = findOld(now);
    if (old && listed.includes(old)) return [[old, now]];
    // The fields of an object in the query are parameters on the wire.
    if (old) return [[{ ...old, ...readSchema(specs[0], old.schema).keywords } as Parameter, now]];
    return now.in === "path" || spread(specs[1], now).some(findOld) ? [] : [[undefined, now]];
  });
}

/** Each response that had an earlier self: the one with its status, or one of its class that is gone, as 200 for 201. */
export function pairResponses(specs: Specs, before: Located, after: Located): [JsonObject, JsonObject][] {
  const [olds, news] = [new Map(listResponses(specs[0], before)), new Map(listResponses(specs[1], after))];
  return [...news].flatMap(([status, now]): [JsonObject, JsonObject][] => {
    const old = olds.get(status) ?? [...olds].find(([other]) => other[0] === status[0] && !news.has(other))?.[1];
    return old ? [[asObject(old), asObject(now)]] : [];
  });
}

/** The schemas of a request body or a response. A new media type carries what the old ones did. */
export function pairContent(specs: Specs, before: unknown, after: unknown): SchemaPair[] {
  const [olds = {}, news = {}] = [before, after].map((holder, side) =>
    asObject(deref(specs[side], asObject(holder)).content),
  );
  const findSchema = (spec: Spec, written: unknown) => {
    const { schema, itemSchema } = deref(spec, asObject(written));
    return (schema ?? (itemSchema && { type: "array", items: itemSchema })) as SchemaOrBoolean | undefined;
  };
  return Object.entries(news).map(([type, media]) => [
    (own(olds, type) ? [olds[type]] : Object.values(olds)).map((old) => findSchema(specs[0], old)),
    findSchema(specs[1], media),
  ]);
}

/** Each callback that had an earlier self, by its name or else its URL. */
export function pairCallbacks(specs: Specs, before: Located, after: Located): [Located, Located][] {
  const olds = listCallbacks(specs[0], before);
  return listCallbacks(specs[1], after).flatMap((now): [Located, Located][] => {
    const alike = olds.filter(({ method }) => method === now.method);
    const named = alike.filter(({ name }) => name === now.name);
    const old = [...named, ...alike].find(({ path }) => path === now.path) ?? named[0];
    return old ? [[old, now]] : [];
  });
}
