/** The column beside an operation or a schema. It is the same under every driver. */

import type { Spec } from "../../../site/data/openapi.ts";
import { html, type Piece } from "../../base/html.ts";
import { t } from "../../base/translate.ts";
import type { Body, OperationFacts, ResponseFacts } from "../../model/describe-operation.ts";
import { shortenError, showExamples } from "../../model/example-facts.ts";
import { sampleNamedSchema } from "../../model/requests/sample-named-schema.ts";
import type { AddAsset } from "../../model/version.ts";
import { serverHtml } from "./operation-html.ts";
import { foldHtml, sampleBoxHtml, sampleMenuHtml, type Tab } from "./sample-box.ts";

const gatherSamples = (bodies: Body[] = []) => bodies.flatMap((body) => body.listSamples());

/** A tab for each response that has a sample, and for a success that has none. */
function listResponseTabs(responses: ResponseFacts[], addAsset: AddAsset): Tab[] {
  return responses.flatMap(({ code, bodies, isError }) => {
    const status = code.charAt(0);
    const types = bodies.flatMap((body) => body.types).join(", ");
    const empty = status === "2" && html`<p>${types || t("samples.noBody")}</p>`;
    const samples = gatherSamples(bodies);
    const content = sampleMenuHtml(isError ? samples.map(shortenError) : samples, addAsset) ?? empty;
    return content ? [{ label: code, status, content }] : [];
  });
}

function payloadHtml(name: string, { request }: OperationFacts, addAsset: AddAsset): Piece {
  const content = sampleMenuHtml(gatherSamples(request?.bodies), addAsset);
  return content && sampleBoxHtml(name, t("samples.payload"), [{ label: "", content }]);
}

/**
 * Every example of the request's body, when the request sample does not say it all. That sample's menu of examples
 * needs a script, so where the menu has them all, this box is only for a reader without one.
 */
function otherBodiesHtml({ request }: OperationFacts, { bodiesShown, addAsset }: ColumnParts): Piece {
  const samples = gatherSamples(request?.bodies);
  const hasMore = samples.length > bodiesShown || samples.some(({ description, url }) => description || url);
  if (!hasMore && samples.length < 2) return undefined;
  const box = sampleBoxHtml("body", t("operation.requestBody"), [
    { label: "", content: sampleMenuHtml(samples, addAsset) },
  ]);
  const fold = foldHtml(t("samples.bodyExamples"), box);
  return hasMore ? fold : html`<div class="without-script">${fold}</div>`;
}

function callbackHtml(
  { name, method, facts }: OperationFacts["callbacks"][number],
  index: number,
  addAsset: AddAsset,
): Piece {
  const answers = listResponseTabs(
    facts.responses.filter(({ bodies }) => bodies.length > 0),
    addAsset,
  );
  const boxes = [
    payloadHtml(`callback-${index}`, facts, addAsset),
    sampleBoxHtml(`answer-${index}`, t("samples.response"), answers),
  ];
  return boxes.some(Boolean) && foldHtml(`${t("operation.callback", { name })} · ${method.toUpperCase()}`, boxes);
}

/** What an operation's column is made from, besides the facts about it. */
interface ColumnParts {
  /** The box of request samples. */
  request: Piece;
  /** How many of the body's examples that box can show. A sample that the author wrote is taken to show none. */
  bodiesShown: number;
  isWebhook: boolean;
  addAsset: AddAsset;
}

/** The request, the response below it, and then what fewer readers need, folded. */
export function operationColumnHtml(facts: OperationFacts, parts: ColumnParts): Piece {
  const { request, isWebhook, addAsset } = parts;
  const { servers } = facts;
  return [
    request,
    isWebhook ? payloadHtml("payload", facts, addAsset) : otherBodiesHtml(facts, parts),
    sampleBoxHtml("response", t("samples.response"), listResponseTabs(facts.responses, addAsset)),
    facts.callbacks.map((callback, index) => callbackHtml(callback, index, addAsset)),
    servers.length > 0 && foldHtml(t("operation.servers"), html`<ul class="fields">${servers.map(serverHtml)}</ul>`),
  ];
}

/** A schema's sample. */
export function schemaColumnHtml(spec: Spec, name: string, addAsset: AddAsset): Piece {
  const value = sampleNamedSchema(spec, name);
  if (value === undefined) return undefined;
  const samples = showExamples(spec, "application/json", {}, [{ value }]).map((shown) => ({ types: [], ...shown }));
  return sampleBoxHtml("schema", t("fact.example"), [{ label: "", content: sampleMenuHtml(samples, addAsset) }]);
}
