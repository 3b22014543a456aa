import "./swagger-scrolling.ts";
import { type ComponentType, useContext, useState } from "react";
import SwaggerUI from "swagger-ui-react";
import { compareStatus, type JsonObject } from "../data/openapi.ts";
import { InPanel } from "../try-it/in-panel.ts";
import { addXsrfHeader } from "../try-it/xsrf.ts";
import type { DriverProps } from "./driver.ts";
import { fillParameters, showSamples } from "./samples.ts";
import { choicePlugin } from "./swagger-choice.tsx";
import { codePlugin } from "./swagger-code.tsx";
import { describeKeysAndValues } from "./swagger-descriptions.ts";
import { focusPlugin } from "./swagger-focus.tsx";
import { inputsPlugin } from "./swagger-inputs.tsx";
import { SwaggerLayout } from "./swagger-layout.tsx";
import { limitsPlugin } from "./swagger-limits.tsx";
import { mockPlugin, offerMock } from "./swagger-mock.tsx";
import { outcomePlugin } from "./swagger-outcome.tsx";
import { requestPlugin } from "./swagger-request.ts";
import type { ImmutableMap, System } from "./swagger-system.ts";
import { tagsPlugin } from "./swagger-tags.tsx";
import "./swagger.css";
import "./swagger-layout.css";
import "../try-it/console.css";

/** Options that config cannot change: Swagger UI reads no settings from the URL, calls no validator and saves no login. */
const FIXED = {
  validatorUrl: null,
  queryConfigEnabled: false,
  useUnsafeMarkdown: false,
  persistAuthorization: false,
  layout: "SpecsiteLayout",
};

type PluginProps = Omit<DriverProps, "spec" | "theme"> & { isInPanel: boolean };

function settingsFor({ view, site: { tryIt, base }, options, isInPanel }: PluginProps): JsonObject {
  return {
    oauth2RedirectUrl: `${location.origin}${base}oauth2-redirect.html`,
    ...options,
    ...FIXED,
    ...(view.kind !== "all" && { docExpansion: "full", deepLinking: false }),
    ...((isInPanel || new URLSearchParams(location.search).has("try")) && { tryItOutEnabled: true }),
    ...(!tryIt.enabled && { supportedSubmitMethods: [], tryItOutEnabled: false }),
    // With the browser's own credentials, a call to the docs' origin would carry the docs password, and its 401 would erase that login.
    requestInterceptor: async (request: { url: string; headers: Record<string, string> }) => {
      await addXsrfHeader(Object.assign(request, { credentials: tryIt.credentials }));
      return request;
    },
  };
}

function sitePlugin(props: PluginProps) {
  const { view, site, page, onReady, onError } = props;
  const keys = {
    credentials: `specsite-credentials ${site.base}${page.api}`,
    server: `specsite-server ${site.base}${page.api}/${page.version}`,
  };
  return {
    components: { SpecsiteLayout: SwaggerLayout },
    rootInjects: { specsite: { view, onReady, keys, canSend: site.tryIt.enabled } },
    fn: { componentDidCatch: onError },
    wrapComponents: {
      // JavaScript lists "400" before "2XX" in any object, so the order has to be set here.
      responses: (Original: ComponentType<JsonObject>) => (given: { responses: ImmutableMap }) => (
        <Original {...given} responses={given.responses.sortBy((_, code) => code, compareStatus)} />
      ),
    },
    statePlugins: {
      spec: {
        wrapActions: {
          // Swagger UI would read the JSON with its YAML parser, which is far slower.
          parseToJson: (_original: unknown, system: System) => (text: string) =>
            system.specActions.updateJsonSpec(JSON.parse(text)),
        },
      },
      configs: {
        wrapActions: {
          // The React wrapper forwards only some of Swagger UI's options.
          loaded: (original: () => unknown, system: System) => () => {
            Object.assign(system.getConfigs(), settingsFor(props));
            system.authActions.configureAuth({ ...site.tryIt.oauth, usePkceWithAuthorizationCodeGrant: true });
            return original();
          },
        },
      },
    },
  };
}

/** Swagger UI, through a layout of our own. Its theme is all CSS. */
export default function SwaggerDriver({ spec, theme: _theme, ...props }: DriverProps) {
  const isInPanel = useContext(InPanel);
  const [plugins] = useState(() => [
    sitePlugin({ ...props, isInPanel }),
    inputsPlugin(),
    requestPlugin(),
    limitsPlugin(),
    tagsPlugin(),
    codePlugin(),
    mockPlugin(),
    choicePlugin(),
    outcomePlugin(),
    focusPlugin(),
  ]);
  const { enabled, mock } = props.site.tryIt;
  // The spec is passed as text. Given an object, the React wrapper serialises and parses it again after rendering.
  const [text] = useState(() => {
    showSamples(spec);
    fillParameters(spec);
    describeKeysAndValues(spec);
    return JSON.stringify(enabled && mock ? offerMock(spec, mock === "first" ? "first" : "last") : spec);
  });
  return <SwaggerUI layout={FIXED.layout} spec={text} plugins={plugins} />;
}
