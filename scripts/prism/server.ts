/** Stoplight's Prism as a judge: a server on loopback that validates each request against a spec. */
import { createRequire } from "node:module";
import { asObject, objectsIn } from "../../builder/base/json.ts";
import { errorMessage } from "../../builder/base/problem.ts";

const require = createRequire(import.meta.url);

/** Calls back when Ajv cannot compile a schema. Prism swallows that error, and accepts the request unchecked. */
export function onUncompiledSchema(report: (message: string) => void): void {
  const { prototype } = createRequire(require.resolve("@stoplight/prism-http"))("ajv/dist/core").default;
  const { compile } = prototype;
  prototype.compile = function (this: unknown, ...given: unknown[]) {
    try {
      return compile.apply(this, given);
    } catch (error) {
      report(errorMessage(error));
      throw error;
    }
  };
}

/** Starts Prism for a spec. Its `port` is on 127.0.0.1. */
export async function startPrism(spec: object): Promise<{ port: number; close(): Promise<void> }> {
  const operations = await require("@stoplight/prism-http").getHttpOperationsFromSpec(spec);
  const server = require("@stoplight/prism-http-server").createServer(operations, {
    cors: false,
    config: {
      validateRequest: true,
      validateResponse: false,
      checkSecurity: true,
      errors: false,
      isProxy: false,
      mock: { dynamic: false },
    },
    components: {
      logger: require("@stoplight/prism-core").createLogger("prism", {
        level: "silent",
        customLevels: { success: 12 },
      }),
    },
  });
  return { port: Number(new URL(await server.listen(0, "127.0.0.1")).port), close: () => server.close() };
}

/** Prism's errors that are about the answer that it could not make up, after it accepted the request. */
const ABOUT_THE_ANSWER = /#(?:NO_\w+_DEFINED|NOT_ACCEPTABLE|NO_COMPLEX_OBJECT_TEXT)/;

/** Why Prism rejected a request, if it did, going by what `curl --include` printed. */
export function findRejection(answer: string): string | undefined {
  if (!answer.startsWith("HTTP/")) return answer.trim().slice(0, 200);
  const violations = /^sl-violations: (.*)/im.exec(answer)?.[1] ?? "[]";
  if (!violations.startsWith("[")) return violations.slice(0, 200);
  const error = objectsIn(JSON.parse(violations)).find(({ severity }) => severity === "Error");
  if (error) return String(error.message);
  const problem = /^content-type: application\/problem\+json.*?\r\n\r\n(\{.*)/ims.exec(answer)?.[1];
  const { type = "", title, status, validation } = asObject(problem && JSON.parse(problem));
  const isPrisms = String(type).includes("stoplight.io/prism") || status === 500;
  return isPrisms && !ABOUT_THE_ANSWER.test(String(type))
    ? String(objectsIn(validation).at(-1)?.message ?? title)
    : undefined;
}
