import { asObject, isObject, put } from "../../base/json.ts";
import { code } from "../../base/markdown.ts";
import { PLACEHOLDER } from "../../openapi/placeholder.ts";
import { deref } from "../../openapi/pointer.ts";
import { readMinorVersion } from "../../openapi/spec-version.ts";
import { type Rule, sayInPlace, setAside } from "../rule.ts";

const VALID = /^(?:[1-9](?:\d\d|XX)|default|x-.*)$/s;

/** Gives each response a valid status code, and each operation the one response that OpenAPI 3.0 demands. */
export const responseCodes: Rule = {
  id: "response-codes",
  summary: "response codes mended",
  stage: "meaning",
  visit: {
    operation(operation, context) {
      const responses = asObject(operation.responses);
      for (const written of Object.keys(responses).filter((key) => !VALID.test(key))) {
        const response = asObject(responses[written]);
        const [, status, rest] = /^\s*([1-5](?:\d\d|xx)|default)(?![\dx])\W*(.*)/is.exec(written) ?? [];
        const meant = status && (/^\d/.test(status) ? status.toUpperCase() : "default");
        const key = meant ?? "default";
        if (Object.hasOwn(responses, key)) {
          sayInPlace(
            operation,
            `The spec also lists a response ${code(written)}. ${deref(context.root, response).description ?? ""}`.trim(),
          );
          context.warn(
            `"${written}" is not a status code. It is kept as "${setAside(responses, written)}".`,
            undefined,
            "responses",
            written,
          );
          continue;
        }
        delete responses[written];
        put(responses, key, response);
        if (rest && !response.$ref) response.description ||= rest;
        if (meant) context.note(`The response "${written}" is now "${key}".`, "responses", written);
        else {
          if (!response.$ref) sayInPlace(response, `The spec gives this response's status as ${code(written)}.`);
          context.warn(
            `"${written}" is not a status code, so it is shown as the default response.`,
            undefined,
            "responses",
            written,
          );
        }
      }
      if (Object.keys(responses).length > 0 || (!isObject(operation.responses) && readMinorVersion(context.root) > 0))
        return;
      operation.responses = { default: { description: "The spec documents no response.", [PLACEHOLDER]: true } };
      context.note("The operation has no responses; its page says so.");
    },
  },
};
