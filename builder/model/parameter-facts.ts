/** What a page says about a parameter, a header or a form's field, beyond its schema. */

import type { Header, Spec } from "../../site/data/openapi.ts";
import { asObject, type JsonObject } from "../base/json.ts";
import { getOrMake, oncePer } from "../base/once.ts";
import { t } from "../base/translate.ts";
import { deref } from "../openapi/pointer.ts";
import { joinBadges, readBadges } from "./badges.ts";
import { listGivenExamples } from "./example-facts.ts";
import type { Field } from "./field.ts";
import { describeSchema } from "./fields.ts";
import { type Fact, showValue } from "./value-facts.ts";

/** How a value is written, where that is not the default of its place. */
function describeStyle({ style, explode, allowReserved, allowEmptyValue }: JsonObject, usual: string): Fact[] {
  const facts: Fact[] = [];
  const chosen = typeof style === "string" ? style : usual;
  if (chosen !== usual) facts.push([t("fact.style"), chosen]);
  // A deepObject has one form only, whatever explode says.
  if (typeof explode === "boolean" && chosen !== "deepObject" && explode !== /^(?:form|cookie)$/.test(chosen))
    facts.push([t("fact.explode"), String(explode)]);
  if (allowReserved === true) facts.push([t("fact.reserved")]);
  if (allowEmptyValue === true) facts.push([t("fact.mayBeEmpty")]);
  return facts;
}

function describeAnew(spec: Spec, name: string, value: Header, place: string): Field {
  const [type, written] = Object.entries(value.content ?? {})[0] ?? [];
  const media = written && deref(spec, written);
  const field = describeSchema(spec, value.schema ?? media?.schema);
  const examples = [value, media ?? {}]
    .flatMap((holder) => listGivenExamples(spec, holder))
    .filter((example) => example.value !== undefined && example.value !== "")
    .map(
      ({ title, value: example }): Fact => [
        title ? `${t("fact.example")} (${title})` : t("fact.example"),
        showValue(example),
      ],
    );
  const facts = [
    ...field.facts.filter(([label]) => examples.length === 0 || !label.startsWith(t("fact.example"))),
    ...(type === undefined ? describeStyle(value, /^(?:query|cookie)$/.test(place) ? "form" : "simple") : []),
    ...(type === undefined ? [] : [[t("fact.sentAs"), type] satisfies Fact]),
    ...examples,
  ];
  const flags = [
    ...(value.required ? ["required" as const] : []),
    ...field.flags,
    ...(value.deprecated ? ["deprecated" as const] : []),
  ];
  const badges = joinBadges([...readBadges(value), ...(field.badges ?? [])]);
  const description = value.description || field.description;
  return { ...field, name, facts, flags: [...new Set(flags)], description, ...(badges.length > 0 && { badges }) };
}

const getDescribed = oncePer<Spec, (value: Header) => Map<string, Field>>(() => oncePer(() => new Map()));

/** A parameter or a header as a field, made once however many operations refer to it. `place` is the parameter's `in`. */
export const describeParameter = (spec: Spec, name: string, value: Header, place = "header"): Field =>
  getOrMake(getDescribed(spec)(value), `${place} ${name}`, () => describeAnew(spec, name, value, place));

/** What a form's `encoding` says about one of its fields. */
export function describeEncoding(encoding: JsonObject): Fact[] {
  const { contentType } = encoding;
  const headers = Object.keys(asObject(encoding.headers));
  const facts = describeStyle(encoding, "form");
  if (typeof contentType === "string") facts.unshift([t("fact.sentAs"), contentType]);
  if (headers.length > 0) facts.push([t("fact.partHeaders"), ...headers]);
  return facts;
}
