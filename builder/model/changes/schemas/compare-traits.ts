/** Compares what a schema says beside its limits: format, encoding, XML, default, and keywords that nothing else knows. */

import type { Schema } from "../../../../site/data/openapi.ts";
import { asList } from "../../../base/json.ts";
import { code } from "../../../base/markdown.ts";
import { t } from "../../../base/translate.ts";
import { flatten } from "../../../openapi/schema/flatten.ts";
import { isFile } from "../../../openapi/schema/meaning.ts";
import { compareLifecycle } from "../compare-lifecycle.ts";
import { differs } from "../risk.ts";
import { describeDefaultChange } from "./compare-defaults.ts";
import { showValues } from "./compare-values.ts";
import { type Comparison, descend, narrowed, note, widened } from "./comparison.ts";
import type { Side } from "./side.ts";

/** The keywords that some comparer reads, and those that only describe. */
const KNOWN = new Set(
  `type nullable enum const format pattern multipleOf minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength
  items prefixItems minItems maxItems uniqueItems contains minContains maxContains unevaluatedItems properties required
  patternProperties additionalProperties unevaluatedProperties propertyNames minProperties maxProperties dependentRequired
  dependentSchemas allOf oneOf anyOf not if then else discriminator contentEncoding contentMediaType contentSchema xml
  readOnly writeOnly default deprecated title summary description example examples externalDocs
  $comment $id $schema $anchor $dynamicAnchor $defs definitions`.split(/\s+/),
);

/** Limits from other drafts and versions, which repair keeps as extensions: `dependencies` is `x-dependencies`. */
const SET_ASIDE =
  /^x-(?:dependencies|dependentRequired|m(?:in|ax)Contains|content(?:Encoding|MediaType)|\$?(?:dynamic|recursive)Ref|divisibleBy|disallow|extends|format(?:Exclusive)?M(?:in|ax)imum|patternRequired|propertyDependencies)$/;

/** Each format, and a format that allows all its values. */
const WIDER: Record<string, string> = { int32: "int64", float: "double", uri: "uri-reference", email: "idn-email" };

function readContent({ meaning }: Side) {
  const { format, contentEncoding, contentMediaType } = meaning.keywords;
  const isBase64 = format === "byte" || format === "base64";
  return {
    format: isFile(meaning) ? "binary" : isBase64 || format === "password" ? undefined : format,
    encoding: isBase64 ? "base64" : contentEncoding === "binary" ? undefined : contentEncoding,
    mediaType: contentMediaType === "application/octet-stream" ? undefined : contentMediaType,
  };
}

function compareContent(comparison: Comparison): void {
  const [olds, news] = [readContent(comparison.before), readContent(comparison.after)];
  for (const key of ["format", "encoding", "mediaType"] as const) {
    const [old, now] = [olds[key], news[key]];
    if (old === now) continue;
    const name = t(`change.${key}`);
    const phrase =
      now === undefined ? t("change.hasNot", { name, old: code(old) }) : t("change.has", { name, now: code(now) });
    if (now === undefined || WIDER[String(old)] === now) widened(comparison, phrase);
    else if (old === undefined || WIDER[String(now)] === old) narrowed(comparison, phrase);
    else note(comparison, phrase, "breaking");
    // Text that was plain and is now encoded, or the reverse, is other text whichever way it travels.
    if (key === "encoding" && (old === undefined || now === undefined)) note(comparison, phrase, "possible");
  }
}

function compareDiscriminators(comparison: Comparison): void {
  const { before, after } = comparison;
  const [old, now] = [before, after].map(
    ({ spec, written }): Partial<Schema> => flatten(spec, written).discriminator ?? {},
  );
  if (!old || !now || before.written === undefined || after.written === undefined) return;
  const [was, is] = [old.propertyName, now.propertyName];
  const name = t("change.discriminator");
  if (was === undefined && is !== undefined) narrowed(comparison, t("change.has", { name, now: code(is) }), "possible");
  else if (was !== undefined && is === undefined)
    note(comparison, t("change.hasNot", { name, old: code(was) }), "possible");
  else if (was !== is) note(comparison, t("change.replaced", { name, now: code(is), old: code(was) }), "breaking");
  else if (old.defaultMapping !== now.defaultMapping)
    note(comparison, t("change.another", { keyword: code("defaultMapping") }), "possible");
}

/** Compares the traits. `isSplit` says that each option of a choice is compared with the keywords beside it. */
export function compareTraits(comparison: Comparison, isSplit: boolean): void {
  const { before, after, mode } = comparison;
  const [old, now] = [before.meaning.keywords, after.meaning.keywords];
  compareDiscriminators(comparison);
  if (isSplit) return;
  compareContent(comparison);
  if ((old.contentSchema ?? now.contentSchema) !== undefined)
    descend(comparison, "", old.contentSchema, now.contentSchema, { under: "contentSchema" });
  // Whether a new default is a risk depends on whether the value may be left out, which its field or parameter knows.
  const newDefault = mode.direction === "sent" && describeDefaultChange(old, now);
  if (newDefault) note(comparison, newDefault, "safe");
  // An open enum that loses its whole list, key and all, allows any value.
  const [offered, kept] = [old, now].map((schema) => schema["x-extensible-enum"]);
  const withdrawn = Array.isArray(kept) ? asList(offered).filter((value) => !kept.includes(value)) : [];
  if (withdrawn.length > 0) narrowed(comparison, t("change.cannotBe", { values: showValues(withdrawn) }));
  if (now.deprecated && !old.deprecated) note(comparison, t("change.nowDeprecated"), "safe");
  for (const { phrase, risk } of compareLifecycle(old, now)) note(comparison, phrase, risk);

  for (const key of Object.keys({ ...old, ...now }))
    if (!KNOWN.has(key) && (!key.startsWith("x-") || SET_ASIDE.test(key)) && differs(old[key], now[key]))
      note(comparison, t("change.unknown", { keyword: code(key.replace(/^x-/, "")) }), "possible");
}
