import { useEffect, useLayoutEffect, useMemo } from "react";
import type { View } from "../data/page.ts";
import { useJumps } from "./swagger-jump.ts";
import { useSession } from "./swagger-session.ts";
import type { ImmutableMap, System } from "./swagger-system.ts";

function Toolbar({ system: { getComponent, specSelectors }, path }: { system: System; path: string[] }) {
  // An operation or a path with servers of its own has its own list, and the API's would have no effect.
  const hasOwnServers = [path, path.slice(0, -1)].some(
    (at) => (specSelectors.specJson().getIn([...at, "servers"]) as ImmutableMap | undefined)?.size,
  );
  const Servers = getComponent("ServersContainer", true);
  const Authorize = getComponent("AuthorizeBtnContainer", true);
  return (
    <div className="swagger-toolbar">
      {specSelectors.servers()?.size && !hasOwnServers ? <Servers /> : null}
      {specSelectors.securityDefinitions() ? <Authorize /> : null}
    </div>
  );
}

function Part({ system, view, path }: { system: System; view: View; path: string[] }) {
  const { Im, getComponent, getConfigs, specSelectors } = system;
  const specPath = useMemo(() => Im.List(path), [Im, path]);
  const written = specSelectors.specJson().getIn(path);
  const op = useMemo(() => Im.Map({ operation: written }), [Im, written]);
  if (view.kind === "all") return null;
  if (view.kind === "schema") {
    const Model = getComponent("ModelWrapper");
    const schema = specSelectors.specResolvedSubtree(path);
    return (
      <div className="swagger-schema">
        <Model
          {...system}
          name={view.name}
          displayName={view.name}
          schema={schema}
          specPath={specPath}
          fullPath={path}
          expandDepth={2}
          getConfigs={getConfigs}
          includeReadOnly
          includeWriteOnly
        />
      </div>
    );
  }
  const Operation = getComponent("OperationContainer", true);
  const isWebhook = view.kind === "webhook";
  return (
    <>
      {!isWebhook && system.specsite.canSend && <Toolbar system={system} path={path} />}
      <Operation
        op={op}
        tag="default"
        method={view.method}
        path={view.path}
        specPath={specPath}
        allowTryItOut={!isWebhook}
      />
    </>
  );
}

function locateInSpec(view: View): string[] {
  if (view.kind === "all") return [];
  return view.kind === "schema"
    ? ["components", "schemas", view.name]
    : [view.kind === "webhook" ? "webhooks" : "paths", view.path, view.method];
}

/** The layout given to Swagger UI: one operation or schema alone, or its stock layout for the whole API. */
export function SwaggerLayout(system: System) {
  const { view, onReady } = system.specsite;
  const { getComponent, specSelectors, specActions } = system;
  const path = useMemo(() => locateInSpec(view), [view]);
  useJumps(system);
  const isLoaded = specSelectors.specJson().size > 0;
  const isRestored = useSession(system, isLoaded);
  const isDrawn = isRestored && (view.kind === "all" || specSelectors.specResolvedSubtree(path) !== undefined);

  useEffect(() => {
    if (isLoaded && path.length > 0) specActions.requestResolvedSubtree(path);
  }, [isLoaded, specActions, path]);
  useLayoutEffect(() => {
    if (isDrawn) onReady();
  }, [isDrawn, onReady]);

  if (!isDrawn) return null;
  const Classic = getComponent("BaseLayout", true);
  const Icons = getComponent("SvgAssets");
  if (view.kind === "all") return <Classic />;
  return (
    <div className="swagger-ui swagger-part">
      <Icons />
      <Part system={system} view={view} path={path} />
    </div>
  );
}
