/** How a parameter, a header or a form's field is written on the wire. */

import type { Header, SchemaOrBoolean, Spec } from "../../../site/data/openapi.ts";
import { code } from "../../base/markdown.ts";
import { t } from "../../base/translate.ts";
import { readSchema } from "../../openapi/schema/meaning.ts";
import type { Context } from "./context.ts";
import { type Risk, rateNarrowing, rateWidening } from "./risk.ts";

/** A parameter, a header, or an entry of `encoding` with its field's schema. */
export type Serialized = Header & { in?: string; allowReserved?: boolean; allowEmptyValue?: boolean };

/** A parameter's or a header's schema, in either of its places. */
export const findValueSchema = ({ schema, content }: Header): SchemaOrBoolean | undefined =>
  schema ?? Object.values(content ?? {})[0]?.schema;

/** The style and explode that apply, with their defaults. */
export function readStyle({ style, explode, in: place }: Serialized): { style: string; explode: boolean } {
  const used = style ?? (place === "query" || place === "cookie" ? "form" : "simple");
  return { style: used, explode: explode ?? (used === "form" || used === "cookie") };
}

/** The types that a value may have, those of its options among them. */
export function listWireTypes(spec: Spec, schema: SchemaOrBoolean | undefined): string[] {
  const { types, choices } = readSchema(spec, schema);
  return [
    ...types,
    ...choices.flatMap(({ options }) => options.flatMap((option) => readSchema(spec, option.schema).types)),
  ];
}

/** How a value of one type is written. Two ways that give the same text have the same words. */
function describeWriting(value: Serialized, type: string): string {
  const isScalar = type !== "array" && type !== "object";
  const [media] = Object.keys(value.content ?? {});
  // A number in JSON is the same text as a plain one, while a string gains quotes.
  if (media && !(isScalar && (media.startsWith("text/plain") || (media.includes("json") && type !== "string"))))
    return code(media.replace(/;.*/s, "").toLowerCase());
  const { style, explode } = readStyle(value);
  if (isScalar) return style === "label" || style === "matrix" ? style : t("change.plainText");
  if (style === "deepObject") return style;
  if (style === "simple" && type === "array") return style;
  return `${explode && style.endsWith("Delimited") ? "form" : style}, ${explode ? t("change.exploded") : t("change.notExploded")}`;
}

/** How the writing of a value changed, as phrases that follow its name. */
export function compareSerialization(
  { specs, direction }: Context,
  old: Serialized,
  now: Serialized,
): { phrase: string; risk: Risk }[] {
  const [olds, news] = [listWireTypes(specs[0], findValueSchema(old)), listWireTypes(specs[1], findValueSchema(now))];
  const isUntyped = olds.length === 0 || news.length === 0;
  const types = isUntyped ? [...olds, ...news] : olds.filter((type) => news.includes(type));
  const found = (isUntyped && types.length === 0 ? ["string", "array"] : types).flatMap(
    (type): { phrase: string; risk: Risk }[] => {
      const [from, to] = [describeWriting(old, type), describeWriting(now, type)];
      return from === to
        ? []
        : [{ phrase: t("change.writtenAs", { style: to }), risk: types.length > 0 ? "breaking" : "possible" }];
    },
  );
  for (const [key, what] of [
    ["allowReserved", t("change.reserved")],
    ["allowEmptyValue", t("change.emptyValue")],
  ] as const) {
    if (!old[key] === !now[key] || now.in === "header") continue;
    found.push(
      now[key]
        ? { phrase: t("change.mayHave", { what }), risk: rateWidening(direction) }
        : { phrase: t("change.cannotHave", { what }), risk: rateNarrowing(direction) },
    );
  }
  return found;
}
