import { type ComponentType, useMemo } from "react";
import SwaggerUI from "swagger-ui-react";
import { compareStatus, type JsonObject } from "../data/openapi.ts";
import type { DriverProps } from "./driver.ts";
import { SwaggerLayout } from "./swagger-layout.tsx";
import type { ImmutableMap, System } from "./swagger-system.ts";
import "./swagger.css";

/** Whatever config says, Swagger UI takes no spec or settings from the address, and calls no validator. */
const FIXED = { validatorUrl: null, queryConfigEnabled: false, useUnsafeMarkdown: false, layout: "SpecsiteLayout" };

const ONE_PART = { docExpansion: "full", deepLinking: false };

function sitePlugin({ view, site, options, onReady, onError }: Omit<DriverProps, "spec" | "theme">) {
  // With the browser's own credentials, a call to the docs' origin would carry the docs password, and its 401 would erase that login.
  const requestInterceptor = (request: JsonObject) => Object.assign(request, { credentials: site.tryIt.credentials });
  return {
    components: { SpecsiteLayout: SwaggerLayout },
    rootInjects: { specsite: { view, onReady } },
    fn: { componentDidCatch: onError },
    wrapComponents: {
      // JavaScript lists "400" before "2XX" in any object, so the order has to be set here.
      responses: (Original: ComponentType<JsonObject>) => (props: { responses: ImmutableMap }) => (
        <Original {...props} responses={props.responses.sortBy((_, code) => code, compareStatus)} />
      ),
    },
    statePlugins: {
      configs: {
        wrapActions: {
          // The React wrapper forwards only some of Swagger UI's options.
          loaded: (original: () => unknown, system: System) => () => {
            Object.assign(
              system.getConfigs(),
              options,
              FIXED,
              { requestInterceptor },
              view.kind === "all" ? {} : ONE_PART,
            );
            return original();
          },
        },
      },
    },
  };
}

/** Swagger UI, through a layout of our own. Its theme is all CSS. */
export default function SwaggerDriver({ spec, view, site, options, onReady, onError }: DriverProps) {
  const plugins = useMemo(
    () => [sitePlugin({ view, site, options, onReady, onError })],
    [view, site, options, onReady, onError],
  );
  // As text, which the wrapper would otherwise make again, and parse again, after its first render.
  const text = useMemo(() => JSON.stringify(spec), [spec]);
  return <SwaggerUI layout={FIXED.layout} spec={text} plugins={plugins} />;
}
