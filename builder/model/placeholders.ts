/** Finds what a scanner wrote into `info` because nobody had set it. */
import type { Spec } from "../../site/data/openapi.ts";
import { asObject, type JsonObject } from "../base/json.ts";
import type { Problem } from "../base/problem.ts";

const TITLE =
  /^(?:laravel|lumen|fastapi|ninjaapi|(?:my |your |rest |untitled )?(?:api|app|application)(?: v\d+)?(?: docs| documentation| title)?|(?:laravel|l5|swagger) (?:swagger ui|api(?: documentation)?|example api|ui)|openapi (?:definition|spec)|generated api|name of your application|@fastify\/swagger|webapplication\d*(?: \| v\d+)?|untitled|title|.*\.proto)$/i;

const DESCRIPTION =
  /^(?:laravel autogenerate swagger|this is automatically collected documentation|documentation for the application api|generated with routebook|l5 swagger openapi description|api documentation|this is a sample (?:server )?petstore server|this is a sample server petstore server)\.?$/i;

/** Addresses in the scanners' own config files, and those that are reserved for examples. */
const ADDRESS =
  /[@/.](?:example\.(?:com|org|net)|swagger\.io|tempuri\.org|domain\.tld)(?:\/|$)|^(?:your|some)@e?mail\.com$|^hussein4alaa@|^darius@matulionis\.lt$|github\.com\/(?:hussein4alaa|$)/i;

/** The version that a scanner writes by default, beside the title that it writes by default. */
const DEFAULT_VERSIONS: Record<string, string> = { FastAPI: "0.1.0", Laravel: "0.0.1", "OpenAPI definition": "v0" };

/** A note for each placeholder, with the config key that replaces it. `configured` is the config's `info`. */
export function findPlaceholders({ info }: Spec, configured: JsonObject | undefined, file: string): Problem[] {
  const { title, version, description, termsOfService, contact, license } = asObject(info);
  const findMatch = (pattern: RegExp, ...values: unknown[]) =>
    values.find((value) => typeof value === "string" && pattern.test(value.trim()));
  // g4t/swagger calls its licence "Github", and gives its own release as the API's version.
  const isG4t = asObject(license).name === "Github";
  const isStockVersion =
    findMatch(/^(?:0\.0\.0|version not set)$/, version) ||
    DEFAULT_VERSIONS[String(title)] === version ||
    (isG4t && findMatch(/^[34]\.\d+\.\d+$/, version));
  const found: [key: string, what: string, value: unknown][] = [
    ["title", "title", findMatch(TITLE, title)],
    ["version", "version", isStockVersion && version],
    ["description", "description", findMatch(DESCRIPTION, description)],
    ["contact", "contact", findMatch(ADDRESS, asObject(contact).email, asObject(contact).url)],
    ["license", "licence", isG4t ? "Github" : findMatch(/^https?:\/\/springdoc\.org\/?$/, asObject(license).url)],
    ["termsOfService", "link to the terms", findMatch(ADDRESS, termsOfService)],
  ];
  return found
    .filter(([key, , value]) => value && configured?.[key] === undefined)
    .map(([key, what, value]) => ({
      code: "placeholder",
      severity: "note",
      message: `The ${what}, "${value}", looks like a scanner's placeholder.`,
      hint: `Set your own with the config key info.${key}.`,
      file,
      pointer: `/info/${key}`,
    }));
}
