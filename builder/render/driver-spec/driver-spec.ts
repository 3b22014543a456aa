/** The form of a spec that the drivers get: the same facts, in the shapes that both show safely. */

import { WHOLE_QUERY_KEY } from "../../../site/data/driver-hints.ts";
import type { Spec } from "../../../site/data/openapi.ts";
import { ROUTE_KEY } from "../../../site/data/page.ts";
import { classifyMediaType } from "../../../site/data/wire/media-kinds.ts";
import {
  asList,
  asObject,
  clone,
  type JsonObject,
  objectAt,
  objectsIn,
  own,
  put,
  replaceContents,
  stringsIn,
  take,
} from "../../base/json.ts";
import { code } from "../../base/markdown.ts";
import { t } from "../../base/translate.ts";
import { resolveTagNames } from "../../model/find-tag.ts";
import { readDescription } from "../../model/labels/written-text.ts";
import type { Model } from "../../model/model.ts";
import { setSampleRules } from "../../model/requests/sample-rules.ts";
import { dropTraits, listTraitTags } from "../../model/trait-tags.ts";
import type { Kind } from "../../openapi/grammar.ts";
import { deref, lookUp, parseSchemaName, valueAt } from "../../openapi/pointer.ts";
import { walk } from "../../openapi/walk.ts";
import { attachSamples } from "./attach-samples.ts";
import { showBadges } from "./driver-badges.ts";
import { addSentence, forDriver, labelValues, renderEach } from "./driver-text.ts";
import { dropJunk } from "./drop-junk.ts";
import { restateSchemas } from "./restate-schemas.ts";

/** The drivers trip over a scheme that is not defined. The page says that there is one. */
function dropUndefinedSchemes(holder: JsonObject, root: Spec): void {
  const isDefined = (requirement: JsonObject) =>
    Object.keys(requirement).every((name) => own(root.components?.securitySchemes, name));
  if (holder.security) holder.security = objectsIn(holder.security).filter(isDefined);
}

/** The drivers start from the first media type, and the code samples use JSON where there is a choice. */
function leadWithJson(holder: JsonObject): void {
  const [first, ...others] = Object.keys(asObject(holder.content));
  const json = others.find((type) => classifyMediaType(type) === "json");
  if (json && classifyMediaType(first ?? "") !== "json") holder.content = { [json]: {}, ...asObject(holder.content) };
}

const ADAPT: Partial<Record<Kind, (node: JsonObject, root: Spec) => void>> = {
  // Redoc would fetch an external example, and Swagger UI an OpenID configuration, from another origin.
  example(example) {
    const { externalValue, dataValue, serializedValue } = take(example, [
      "externalValue",
      "dataValue",
      "serializedValue",
    ]);
    if (externalValue !== undefined)
      addSentence(example, t("operation.exampleElsewhere", { url: String(externalValue) }));
    if (!example.$ref) example.value ??= dataValue ?? serializedValue ?? externalValue ?? null;
  },
  securityScheme(scheme) {
    delete asObject(scheme.flows).deviceAuthorization;
    // Swagger UI has no form for an HTTP scheme of the API's own, such as Token.
    if (scheme.type === "http" && !/^(?:basic|bearer|digest)$/i.test(String(scheme.scheme))) {
      addSentence(scheme, t("security.prefixed", { scheme: code(take(scheme, ["scheme"]).scheme) }));
      Object.assign(scheme, { type: "apiKey", in: "header", name: "Authorization" });
    }
    if (scheme.type !== "openIdConnect") return;
    addSentence(scheme, t("security.openId", { url: String(take(scheme, ["openIdConnectUrl"]).openIdConnectUrl) }));
    Object.assign(scheme, { type: "http", scheme: "bearer" });
  },
  requestBody: leadWithJson,
  response: leadWithJson,
  root: dropUndefinedSchemes,
  operation: dropUndefinedSchemes,
  parameter(parameter) {
    if (parameter.in !== "querystring") return;
    const [type, media] = Object.entries(asObject(take(parameter, ["content"]).content))[0] ?? [];
    Object.assign(parameter, { in: "query", schema: asObject(media).schema ?? {}, [WHOLE_QUERY_KEY]: type });
  },
  oauthFlow: (flow) => renderEach(asObject(flow.scopes)),
  mediaType(media, root) {
    if (media.$ref) replaceContents(media, Object.entries(clone(deref(root, media))));
    const { itemSchema } = take(media, ["itemSchema"]);
    if (itemSchema !== undefined) media.schema ??= { type: "array", items: itemSchema };
  },
  schema(schema, root) {
    // Where Redoc merges an allOf it forgets which refs the alternatives were, and labels each one "object".
    for (const { $ref } of objectsIn(schema.oneOf ?? schema.anyOf)) {
      if (typeof $ref === "string") asObject(lookUp(root, $ref)).title ??= parseSchemaName($ref);
    }
    take(schema, ["$id", "$schema"]);
    // Swagger UI makes form inputs only for a schema that says it is an object.
    if (schema.properties) schema.type ??= "object";
    if (schema.prefixItems) schema.type ??= "array";
    // Redoc shows no `const` that is 0, false or empty.
    if (schema.const !== undefined && !schema.const) schema.enum = [take(schema, ["const"]).const];
    if (schema.$ref && Object.keys(schema).length > 1) schema.allOf = [take(schema, ["$ref"]), ...asList(schema.allOf)];
  },
};

function adapt(node: JsonObject, kind: Kind, root: Spec): void {
  if (kind !== "schema" && node.$ref && Object.keys(node).length > 1)
    replaceContents(node, Object.entries(clone(deref(root, node))));
  ADAPT[kind]?.(node, root);
  if (typeof node.description === "string") node.description = forDriver(node.description);
}

/** A copy of a model's spec for the drivers, with the model's labels and groups. */
export function driverSpec(model: Model): Spec {
  const spec = clone(model.spec);
  const traits = listTraitTags(spec);
  for (const entry of model.operations) {
    const operation = asObject(valueAt(spec, entry.at));
    // The spec of `/all/` has the author's pages in its descriptions, so the entry's own description will not do.
    const description = readDescription(entry, take(operation, ["description"]).description, model.reading.rules);
    Object.assign(
      operation,
      { summary: entry.label, tags: dropTraits(entry.tags, traits) },
      description && { description },
    );
  }
  const declared = new Map(spec.tags?.map((tag) => [tag.name, tag]));
  const scanned = new Map(model.scanned.tags?.map((tag) => [tag.name, tag.description]));
  const isAsScanned = (name: string) => !!scanned.get(name) && scanned.get(name) === declared.get(name)?.description;
  spec.tags = [...model.tags.values()].map(({ name, label, description }) => ({
    ...declared.get(name),
    name,
    // The model drops a scanner's echo of a tag's name. A description that an author's page has changed is no echo.
    ...(description === undefined && isAsScanned(name) && { description: "" }),
    "x-displayName": label,
    // Redoc would lose an operation that has only trait tags.
    ...(traits.has(name) && { "x-traitTag": false }),
  }));
  // Redoc hides every tag that no group names.
  const groups = asList(spec["x-tagGroups"]);
  for (const group of objectsIn(groups)) group.tags = resolveTagNames(model, stringsIn(group.tags));
  const grouped = new Set(groups.flatMap((group) => asList(asObject(group).tags)));
  const ungrouped = [...model.tags.keys()].filter((name) => !grouped.has(name));
  if (groups.length > 0 && ungrouped.length > 0) groups.push({ name: "Other", tags: ungrouped });

  setSampleRules(model.spec, model.reading);
  const samples = attachSamples(spec, model.spec);
  restateSchemas(spec, model.spec);
  for (const [name, entries] of samples) Object.assign(asObject(own(spec.components?.schemas, name)), entries);
  for (const { name, route } of model.schemas.values())
    asObject(own(spec.components?.schemas, name))[ROUTE_KEY] = route;
  spec.paths ??= {};
  take(spec, ["jsonSchemaDialect"]);
  if (spec.openapi.startsWith("3.2")) spec.openapi = "3.1.0";
  for (const [name, item] of Object.entries(asObject(take(spec, ["x-webhooks"])["x-webhooks"])))
    put(objectAt(spec, "webhooks"), name, item);
  walk(spec, "root", (node, kind, path) => {
    if (kind === "schema") labelValues(node, model.spec);
    adapt(node, kind, spec);
    showBadges(node, kind, path, model.spec);
    dropJunk(model.spec, node, kind);
  });
  return spec;
}
