/** Each page has a Swagger UI of its own, so the reader's server and credentials are carried over, for this tab only. */
import { useEffect, useState } from "react";
import type { JsonObject, SecurityScheme } from "../data/openapi.ts";
import { thisTab } from "../shell/storage.ts";
import type { System } from "./swagger-system.ts";

/** The token that `specsite dev` takes from the environment. No built page has this tag. */
const devToken = () => document.querySelector("meta[name=specsite-token]")?.getAttribute("content");

function prefilled({ specSelectors, Im }: System): JsonObject {
  const token = devToken();
  const schemes = (
    (specSelectors.specJson().getIn(["components", "securitySchemes"]) ?? Im.Map({})) as ReturnType<typeof Im.Map>
  ).toJS();
  const usable = Object.entries(schemes as Record<string, SecurityScheme>).filter(
    ([, { type, scheme }]) => token && (type !== "http" || scheme?.toLowerCase() === "bearer"),
  );
  return Object.fromEntries(
    usable.map(([name, schema]) => [
      name,
      { name, schema, value: token, token: { access_token: token, token_type: "Bearer" } },
    ]),
  );
}

function restore(system: System): void {
  const { authActions, oas3Actions, specSelectors, specsite } = system;
  const saved = (key: string) => JSON.parse(thisTab.get(key) ?? "{}");
  authActions.restoreAuthorization({ authorized: { ...prefilled(system), ...saved(specsite.keys.credentials) } });
  const { server, variables = {} } = saved(specsite.keys.server);
  if (!Object.values(specSelectors.servers()?.toJS() ?? {}).some((listed) => (listed as JsonObject).url === server))
    return;
  oas3Actions.setSelectedServer(server);
  for (const [key, val] of Object.entries(variables)) oas3Actions.setServerVariableValue({ server, key, val });
}

/** Restores the reader's choices once the spec has loaded, and saves each later one. Says whether it has restored them. */
export function useSession(system: System, isLoaded: boolean): boolean {
  const [isRestored, setRestored] = useState(false);
  const { authSelectors, oas3Selectors, specsite } = system;
  useEffect(() => {
    if (!isLoaded) return;
    if (!isRestored) {
      restore(system);
      setRestored(true);
      return;
    }
    thisTab.set(specsite.keys.credentials, JSON.stringify(authSelectors.authorized()));
    const server = oas3Selectors.selectedServer();
    if (server)
      thisTab.set(specsite.keys.server, JSON.stringify({ server, variables: oas3Selectors.serverVariables(server) }));
  });
  return isRestored;
}
