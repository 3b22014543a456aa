/** Finds the author's examples that break their own schemas. */

import type { Header, Spec } from "../../../site/data/openapi.ts";
import { asList, isObject } from "../../base/json.ts";
import type { Problem } from "../../base/problem.ts";
import { listExamples } from "../../model/requests/sample-value.ts";
import { MASK } from "../../openapi/credentials.ts";
import type { Kind } from "../../openapi/grammar.ts";
import type { Path } from "../../openapi/pointer.ts";
import { toPointer } from "../../openapi/pointer.ts";
import { findViolation } from "../../openapi/schema/validate.ts";
import { walk } from "../../openapi/walk.ts";

/** Whether an example is the body's text, such as XML or a query string, and not data that its schema describes. */
const isSerialized = (value: unknown, kind: Kind, path: Path) =>
  typeof value === "string" && kind === "mediaType" && !/json/i.test(String(path.at(-1)));

/** Whether a value had a credential masked, which leaves it short of its pattern or length through no fault of the author's. */
const isMasked = (value: unknown) => typeof value === "string" && value.includes(MASK);

/** A warning for each example that its schema does not allow. */
export function findInvalidExamples(spec: Spec, file: string): Problem[] {
  const problems: Problem[] = [];
  walk(spec, "root", (node, kind, path) => {
    const schema = kind === "schema" ? node : node.schema;
    if (!isObject(schema) || (node.example ?? node.examples) === undefined) return;
    const inList = asList(node.examples).map((value, index) => ({ at: ["examples", index], value }));
    const examples =
      kind === "schema"
        ? [...listExamples(spec, { example: node.example }), ...inList]
        : listExamples(spec, node as Header);
    for (const { at, value } of examples) {
      // A shared schema or example serves both ways, so it is wrong only if it fits neither a request nor a response.
      const violation = isSerialized(value, kind, path)
        ? undefined
        : findViolation(spec, schema, value, "request", isMasked);
      if (!violation || !findViolation(spec, schema, value, "response", isMasked)) continue;
      const subject = violation.path.length > 0 ? `its ${violation.path.join(".")}` : "it";
      problems.push({
        code: "invalid-example",
        severity: "warning",
        message: `An example breaks its schema: ${subject} ${violation.reason}.`,
        hint: "Correct the example or the schema, in your annotations or with an overlay.",
        file,
        pointer: toPointer([...path, ...at]),
      });
    }
  });
  return problems;
}
