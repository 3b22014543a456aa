/** Tells the reader, above the Execute button, which parts of a request a browser will not send. */
import type { Operation, SecurityScheme, Spec } from "../data/openapi.ts";
import { type Wrapping, wrapWith } from "./swagger-inputs.tsx";
import type { ImmutableMap } from "./swagger-system.ts";

/** Whether the browser lets a page set a header. It drops `Cookie`, `Host`, `Origin` and others without a word. */
function maySet(name: string): boolean {
  try {
    return new Request(location.href, { headers: [[name, "x"]] }).headers.has(name);
  } catch {
    return true;
  }
}

function listUnsendable(operation: Operation, schemes: SecurityScheme[]): string[] {
  const keys = schemes.filter(({ type }) => type === "apiKey");
  const named = [...(operation.parameters ?? []), ...keys].flatMap(({ name = "", in: place }) =>
    place === "cookie" ? [`the cookie ${name}`] : place === "header" && !maySet(name) ? [`the header ${name}`] : [],
  );
  const logins = schemes.flatMap(({ type, scheme }) =>
    type === "mutualTLS" ? ["a client certificate"] : /^digest$/i.test(scheme ?? "") ? ["digest credentials"] : [],
  );
  return [...new Set([...named, ...logins])];
}

function Execute({ Original, system, props }: Wrapping<{ operation: ImmutableMap }>) {
  const operation = props.operation.toJS() as Operation;
  const read = (...path: string[]) => (system.specSelectors.specJson().getIn(path) as ImmutableMap | undefined)?.toJS();
  const requirements = operation.security ?? (read("security") as Spec["security"]) ?? [];
  const schemes = requirements
    .flatMap(Object.keys)
    .flatMap((name) => read("components", "securitySchemes", name) ?? []);
  const parts = listUnsendable(operation, schemes as SecurityScheme[]);
  return (
    <>
      {parts.length > 0 && (
        <p className="browser-notice">
          <span>
            <strong>Not sent from here:</strong> {parts.join(", ")}. A browser does not let a page set that, so use a
            code sample.
          </span>
        </p>
      )}
      <Original {...props} />
    </>
  );
}

/** The Swagger UI plugin that adds the notice. */
export const limitsPlugin = () => ({ wrapComponents: { execute: wrapWith(Execute) } });
