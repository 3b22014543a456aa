/** Compares what two schemas say about an object: its fields, and the names that it does not declare. */

import type { Schema } from "../../../../site/data/openapi.ts";
import { own, stringsIn } from "../../../base/json.ts";
import { code } from "../../../base/markdown.ts";
import { t } from "../../../base/translate.ts";
import { isOnlyWords } from "../../../openapi/schema/flatten.ts";
import { matchesPattern } from "../../../openapi/schema/pattern.ts";
import { describeLostDefault } from "./compare-defaults.ts";
import { compareCounts } from "./compare-limits.ts";
import { type Comparison, descend, exactly, narrowed, note, orient, type Written, widened } from "./comparison.ts";
import type { Side } from "./side.ts";

const findRest = (keywords: Schema): Written => keywords.additionalProperties ?? keywords.unevaluatedProperties;
const isOpen = (schema: Written) => schema === undefined || isOnlyWords(schema);

/** The schema that a field's value must fit, whether or not the field is declared. */
export function findFieldSchema({ meaning: { keywords } }: Side, name: string): Written {
  const patterned = Object.entries(keywords.patternProperties ?? {}).filter(([key]) => matchesPattern(key, name));
  const all = [own(keywords.properties, name) ?? [], patterned.map(([, schema]) => schema)].flat();
  return all.length > 1 ? { allOf: all } : (all[0] ?? findRest(keywords));
}

function readField(side: Side, name: string, { mode }: Comparison) {
  const { properties, required } = side.meaning.keywords;
  const written = own(properties, name);
  const staysBehind = !mode.isExact && side.read(written).meaning.keywords[mode.omit] === true;
  return {
    schema: findFieldSchema(side, name),
    staysBehind,
    isDeclared: written !== undefined && !staysBehind,
    isRequired: !staysBehind && required?.includes(name) === true,
  };
}

function compareField(comparison: Comparison, name: string): void {
  const { before, after, mode } = comparison;
  const isSent = mode.direction === "sent";
  const [old, now] = [readField(before, name, comparison), readField(after, name, comparison)];
  const flag = t(mode.omit === "readOnly" ? "flag.read-only" : "flag.write-only");
  const isKnown = (field: typeof old) => field.isDeclared || field.isRequired;
  // Repair gives `{}` to a required name that has no schema, so such a field goes when it stops being required.
  const wasOnlyNamed = old.isRequired && JSON.stringify(old.schema) === "{}" && isOpen(now.schema);

  if (now.staysBehind) {
    if (isKnown(old)) note(comparison, t("change.typeNow", { type: flag }), "breaking", name);
  } else if (old.isDeclared && !isKnown(now) && !mode.isExact && !wasOnlyNamed)
    note(comparison, t("change.removed"), "breaking", name);
  else if (!isKnown(old) && (now.isDeclared || old.staysBehind) && !mode.isExact) {
    const isNeeded = isSent && now.isRequired;
    const arrival = old.staysBehind ? t("change.typeGone", { type: flag }) : t("change.added");
    const phrase = isNeeded ? t("change.andRequired", { phrase: arrival }) : arrival;
    if (!isSent && old.schema === false) note(comparison, t("change.wasClosed", { phrase }), "possible", name);
    else note(comparison, phrase, isNeeded ? "breaking" : "safe", name);
    // The name was one of a map's, so its value had a schema already.
    if (!old.staysBehind && old.schema !== false && !isOpen(old.schema))
      descend(comparison, name, old.schema, now.schema);
  } else if (!old.staysBehind) {
    if (now.isRequired && !old.isRequired)
      narrowed(comparison, isSent || mode.isExact ? t("change.required") : t("change.present"), "breaking", name);
    if (old.isRequired && !now.isRequired)
      widened(comparison, isSent || mode.isExact ? t("change.optional") : t("change.absent"), "breaking", name);
    const lostDefault =
      isSent &&
      !old.isRequired &&
      describeLostDefault(before.read(old.schema).meaning.keywords, after.read(now.schema).meaning.keywords);
    if (lostDefault) note(comparison, lostDefault, "possible", name);
    descend(comparison, name, old.schema, now.schema);
  }
}

function compareUnknownFields(comparison: Comparison, old: Schema, now: Schema): void {
  const [was, is] = [findRest(old), findRest(now)];
  if (is === false && was !== false) narrowed(comparison, t("change.closed"));
  else if (was === false && is !== false) widened(comparison, t("change.opened"));
  else if (!isOpen(was) || !isOpen(is)) descend(comparison, "*", was, is);

  const [olds, news] = [old.patternProperties ?? {}, now.patternProperties ?? {}];
  const [source, target] = orient(comparison.mode, olds, news);
  for (const pattern of Object.keys({ ...olds, ...news })) {
    descend(comparison, `/${pattern}/`, own(olds, pattern) ?? was, own(news, pattern) ?? is);
    // A name may match the source's other patterns too, and so hold what those allow.
    if (own(source, pattern) === undefined && Object.keys(source).length > 0 && !isOpen(target[pattern]))
      note(
        comparison,
        t(source === olds ? "change.patternRule" : "change.patternRuleGone", { pattern: code(pattern) }),
        "possible",
      );
  }
}

function compareDependentFields(comparison: Comparison, old: Schema, now: Schema): void {
  const listUnmet = (schema: Schema, other: Schema) =>
    Object.entries(schema.dependentRequired ?? {}).flatMap(([name, needs]) => {
      const met = [name, ...(other.required ?? []), ...stringsIn(own(other.dependentRequired, name))];
      return stringsIn(needs).flatMap((need) => (met.includes(need) ? [] : [[need, code(name)] as const]));
    });
  for (const [need, name] of listUnmet(now, old))
    narrowed(comparison, t("change.requiredWith", { name }), "breaking", need);
  for (const [need, name] of listUnmet(old, now))
    widened(comparison, t("change.requiredWithGone", { name }), "breaking", need);
}

/** Compares objects field by field. */
export function compareObjects(comparison: Comparison): void {
  const [old, now] = [comparison.before.meaning.keywords, comparison.after.meaning.keywords];
  const names = [old, now].flatMap(({ properties = {}, required = [] }) => [...Object.keys(properties), ...required]);
  for (const name of new Set(names)) compareField(comparison, name);
  compareUnknownFields(comparison, old, now);
  compareDependentFields(comparison, old, now);
  compareCounts(comparison, "fields", [old.minProperties, old.maxProperties], [now.minProperties, now.maxProperties]);
  if ((old.propertyNames ?? now.propertyNames) === undefined) return;
  const asName = ({ propertyNames = true }: Schema) => ({ allOf: [propertyNames], type: "string" });
  descend(comparison, "", asName(old), asName(now), { under: "propertyNames", mode: exactly(comparison.mode) });
}
