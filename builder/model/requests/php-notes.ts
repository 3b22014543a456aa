/**
 * Comments for a sample that is right by its spec, and that a PHP server may still refuse. The request itself is left
 * alone, since the app may well take it: whether it does depends on its middleware and its version of PHP.
 */
import type { Spec } from "../../../site/data/openapi.ts";
import { readSchema } from "../../openapi/schema/meaning.ts";
import type { SampleRequest } from "./sample-request.ts";

type Sent = Omit<SampleRequest, "notes">;

const isBooleanText = (text: string | undefined) => text === "true" || text === "false";

/** Whether a sample spells out a boolean in its query or its form. A string's own `"true"` in a query does not count. */
function sendsBooleanAsText(spec: Spec, { parameters, body }: Sent): boolean {
  const inQuery = parameters.some(
    ({ parameter, pairs }) =>
      parameter.in === "query" &&
      parameter.required &&
      pairs.some(([, value]) => isBooleanText(value)) &&
      !readSchema(spec, parameter.schema).types.includes("string"),
  );
  if (body?.kind === "form") return inQuery || body.fields.some(([, value]) => isBooleanText(value));
  return inQuery || (body?.kind === "multipart" && body.parts.some(({ text }) => isBooleanText(text)));
}

/** The comments that a request to a PHP server needs. */
export function listPhpNotes(spec: Spec, sent: Sent): string[] {
  const { method, body } = sent;
  const notes: string[] = [];
  if (body?.kind === "multipart" && ["PUT", "PATCH", "DELETE"].includes(method))
    notes.push(`If this multipart body arrives empty, send it with POST and add the field _method=${method}.`);
  if (sendsBooleanAsText(spec, sent)) notes.push("If true or false is refused, send 1 or 0.");
  return notes;
}
