/** Compares the media types of a request or a response, and each one's schema and encoding. */

import type { Content, MediaType, Spec } from "../../../site/data/openapi.ts";
import { asObject, own } from "../../base/json.ts";
import { code } from "../../base/markdown.ts";
import { t } from "../../base/translate.ts";
import { deref } from "../../openapi/pointer.ts";
import { isFile, readSchema } from "../../openapi/schema/meaning.ts";
import { compareHeaders } from "./compare-parameters.ts";
import type { Context } from "./context.ts";
import { differs, type Finding, type Risk, rateNarrowing, rateWidening } from "./risk.ts";
import { compareSerialization, listWireTypes, type Serialized } from "./serialization.ts";

/** A media type in lower case, with its parameters sorted and without its charset. */
function normalizeType(type: string): string {
  const [name, ...parameters] = type.toLowerCase().replace(/[\s"]/g, "").split(";");
  return [name, ...parameters.filter((one) => one !== "" && !one.startsWith("charset=")).sort()].join("; ");
}

/** The most specific of some media types and ranges that includes a type: `image/*` includes `image/png`. */
function findRange(type: string, ranges: string[]): string | undefined {
  const name = type.replace(/;.*/, "");
  return [type, name, name.replace(/^([^/]*)\/.*\+/, "$1/*+"), name.replace(/\/.*/, "/*"), "*/*"].find((one) =>
    ranges.includes(one),
  );
}

/** How one field of a form is written, with the defaults filled in. */
function readEncoding(spec: Spec, media: MediaType, name: string) {
  const entry: Serialized & { contentType?: string; headers?: Record<string, Serialized> } = asObject(
    own(asObject(asObject(media).encoding), name),
  );
  const schema = own(readSchema(spec, media.schema).keywords.properties, name) ?? true;
  const part = readSchema(spec, schema).keywords.items ?? schema;
  const usual = isFile(readSchema(spec, part))
    ? "*/*"
    : listWireTypes(spec, part).includes("object")
      ? "application/json"
      : "text/plain";
  const types = (entry.contentType ?? usual)
    .split(",")
    .map((type) => normalizeType(type).replace("application/octet-stream", "*/*"));
  return { ...entry, schema, in: "query", types };
}

function compareEncodings(context: Context, subject: string, old: MediaType, now: MediaType): Finding[] {
  const { specs, direction } = context;
  const [olds, news] = [asObject(old), asObject(now)];
  const fields = Object.keys({ ...asObject(olds.encoding), ...asObject(news.encoding) }).flatMap((name) => {
    const [was, is] = [readEncoding(specs[0], old, name), readEncoding(specs[1], now, name)];
    // A field that came or went is reported with the schema.
    if ((was.schema === true) !== (is.schema === true)) return [];
    const say = (phrase: string, risk: Risk) => ({
      message: t("change.inside", { holder: subject, name: code(name), phrase }),
      risk,
    });
    const [lost, gained] = [
      was.types.some((type) => !findRange(type, is.types)),
      is.types.some((type) => !findRange(type, was.types)),
    ];
    const risk = lost && gained ? "breaking" : (lost ? rateNarrowing : rateWidening)(direction);
    return [
      ...(lost || gained ? [say(t("change.sentAs", { types: is.types.map(code).join(t("word.or")) }), risk)] : []),
      ...compareSerialization(context, was, is).map((change) => say(change.phrase, change.risk)),
      ...compareHeaders(context, t("change.part", { name: code(name), holder: subject }), was.headers, is.headers),
    ];
  });
  const others = ["prefixEncoding", "itemEncoding"].filter((key) => differs(olds[key], news[key]));
  return [
    ...fields,
    ...others.map(
      (key): Finding => ({
        message: t("change.whole", { subject, phrase: t("change.another", { keyword: code(key) }) }),
        risk: "possible",
      }),
    ),
  ];
}

function compareMedia(context: Context, subject: string, type: string, old: MediaType, now: MediaType): Finding[] {
  const { specs, compare } = context;
  const findSchema = (spec: Spec, { schema }: MediaType) =>
    !/json|xml|form/.test(type) && isFile(readSchema(spec, schema)) ? undefined : schema;
  // OpenAPI 3.1 leaves out the schema of raw bytes, where 3.0 has `format: binary`.
  const isRaw = (findSchema(specs[0], old) ?? findSchema(specs[1], now)) === undefined;
  const asList = ({ itemSchema }: MediaType) => ({ type: "array", items: itemSchema ?? true });
  return [
    ...[
      ...(isRaw ? [] : compare(old.schema, now.schema, /[/+]xml\b/.test(type))),
      ...((old.itemSchema ?? now.itemSchema) === undefined ? [] : compare(asList(old), asList(now))),
    ].map(({ path, phrase, risk, origin }) => ({
      origin,
      message: path
        ? t("change.inside", { holder: subject, name: code(path), phrase })
        : t("change.whole", { subject, phrase }),
      risk,
    })),
    ...(/^multipart|form-urlencoded/.test(type) ? compareEncodings(context, subject, old, now) : []),
  ];
}

/** Compares two `content` maps. `subject` is what has them, such as "request body". */
export function compareContent(
  context: Context,
  subject: string,
  before: Content = {},
  after: Content = {},
): Finding[] {
  const { specs, direction } = context;
  const index = (spec: Spec, content: Content) =>
    new Map(Object.entries(content).map(([type, media]) => [normalizeType(type), deref(spec, media)]));
  const [olds, news] = [index(specs[0], before), index(specs[1], after)];
  const [oldTypes, newTypes] = [[...olds.keys()], [...news.keys()]];
  const say = (phrase: string, risk: Risk): Finding => ({ message: t("change.whole", { subject, phrase }), risk });
  const follow = (type: string, from: string, to: string) =>
    compareMedia(context, subject, type, olds.get(from) ?? {}, news.get(to) ?? {});
  // Spring's scanner writes `*/*` for a JSON response.
  const isSpelling = (type: string, others: string[]) =>
    direction === "received" &&
    ((type === "*/*" && others.includes("application/json")) ||
      (type === "application/json" && others.includes("*/*")));

  const fromOld = oldTypes.flatMap((type) => {
    const range = findRange(type, newTypes);
    if (range) return follow(type, type, range);
    if (isSpelling(type, newTypes) && type === "*/*") return [];
    const isNarrowed = newTypes.some((one) => findRange(one, [type]));
    return [say(t("change.typeGone", { type: code(type) }), isNarrowed ? rateNarrowing(direction) : "breaking")];
  });
  const fromNew = newTypes.flatMap((type) => {
    if (olds.has(type)) return [];
    const range = findRange(type, oldTypes);
    if (range) return follow(type, range, type);
    if (isSpelling(type, oldTypes)) return [];
    const isWidened = oldTypes.some((one) => findRange(one, newTypes) === type);
    return [
      say(
        t(olds.size > 0 ? "change.typeAlso" : "change.typeNow", { type: code(type) }),
        isWidened ? rateWidening(direction, "possible") : "safe",
      ),
    ];
  });
  return [...fromOld, ...fromNew];
}
