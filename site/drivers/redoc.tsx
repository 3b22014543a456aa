import { useEffect, useLayoutEffect, useMemo } from "react";
import {
  AppStore,
  type ContentItemModel,
  Operation,
  type OperationModel,
  OptionsProvider,
  Redoc,
  type RedocRawOptions,
  RedocWrap,
  SchemaDefinition,
  StoreProvider,
  ThemeProvider,
} from "redoc";
import { SCHEMA_SAMPLE_KEY } from "../data/driver-hints.ts";
import { compareStatus, isObject, type JsonObject, type Spec } from "../data/openapi.ts";
import type { View } from "../data/page.ts";
import { t } from "../shell/translate.ts";
import { findApiAndVersion } from "../shell/versions.ts";
import type { DriverProps } from "./driver.ts";
import { redocLabels } from "./redoc-labels.ts";
import { redocTheme } from "./redoc-theme.ts";
import { showSamples } from "./samples.ts";
import "./redoc.css";
import "./redoc-colours.css";

type Source = ConstructorParameters<typeof AppStore>[0];

function merge(base: JsonObject, over: JsonObject): JsonObject {
  const merged = { ...base };
  for (const [key, value] of Object.entries(over)) {
    const below = merged[key];
    merged[key] = isObject(below) && isObject(value) ? merge(below, value) : value;
  }
  return merged;
}

const listOperations = (items: ContentItemModel[]): OperationModel[] =>
  items.flatMap((item) => (item.type === "operation" ? [item as OperationModel] : listOperations(item.items)));

/** Redoc skips methods that it does not know, such as TRACE and QUERY, so it is given each one as a POST. */
function asPost(spec: Spec, view: View): Spec {
  if (!("method" in view)) return spec;
  const section = view.kind === "webhook" ? "webhooks" : "paths";
  const { [view.method]: post, ...shared }: JsonObject = spec[section]?.[view.path] ?? {};
  return { ...spec, [section]: { [view.path]: { ...shared, post } } };
}

function createStore({ spec, view, options }: Pick<DriverProps, "spec" | "view" | "options">, versionUrl: string) {
  const isAll = view.kind === "all";
  const defaults = {
    theme: redocTheme(view.kind === "operation" || view.kind === "webhook"),
    labels: redocLabels(),
    expandResponses: isAll ? "" : "200,201,202",
    expandSingleSchemaField: true,
    jsonSamplesExpandLevel: 3,
    hideDownloadButtons: true,
    // Without an address, Redoc offers the driver's copy of the spec, and keeps one in memory for every page shown.
    downloadDefinitionUrl: `${versionUrl}openapi.json`,
    downloadFileName: "openapi.json",
    nativeScrollbars: true,
    scrollYOffset: ".header",
  };
  // Redoc's search runs in a blob: worker, which a strict Content-Security-Policy forbids.
  const fixed = { sanitize: true, disableSearch: true };
  // These two options shape Redoc's own samples, so an author who sets one wants those.
  if (!options.onlyRequiredInSamples && options.generatedSamplesMaxDepth === undefined) showSamples(spec);
  const store = new AppStore(asPost(spec, view) as unknown as Source, undefined, {
    ...merge(defaults, options),
    ...fixed,
  } as RedocRawOptions);
  // Until it is disposed of, the store rewrites the URL's hash on scroll. Only the all-on-one page needs that.
  if (!isAll) store.dispose();
  for (const operation of listOperations(store.menu.items as ContentItemModel[])) {
    if ("method" in view) operation.httpVerb = view.method;
    operation.responses.sort((a, b) => compareStatus(a.code, b.code));
  }
  return store;
}

function Part({ store, view }: Pick<DriverProps, "view"> & { store: AppStore }) {
  if (view.kind === "schema") {
    const ref = `#/components/schemas/${encodeURIComponent(view.name.replaceAll("~", "~0").replaceAll("/", "~1"))}`;
    const sample = SCHEMA_SAMPLE_KEY in store.spec.parser.spec && { exampleRef: `#/${SCHEMA_SAMPLE_KEY}` };
    return (
      <SchemaDefinition
        parser={store.spec.parser}
        options={store.options}
        schemaRef={ref}
        showWriteOnly
        showExample={!view.hasSample}
        {...sample}
      />
    );
  }
  const [operation] = listOperations(store.menu.items as ContentItemModel[]);
  if (!operation) throw new Error("Redoc found no operation in this page's slice.");
  return <Operation operation={operation} />;
}

/** Redoc: one operation or schema inside its providers, or its whole classic layout. */
export default function RedocDriver({ spec, view, site, page, options, theme, onReady }: DriverProps) {
  const { url } = findApiAndVersion(site, page).version;
  // biome-ignore lint/correctness/useExhaustiveDependencies: the store reads the theme from CSS variables
  const store = useMemo(() => createStore({ spec, view, options }, url), [spec, view, options, url, theme]);
  useEffect(() => () => store.dispose(), [store]);
  useLayoutEffect(() => onReady(), [onReady]);

  if (view.kind === "all") return <Redoc key={theme} store={store} />;
  return (
    <ThemeProvider theme={store.options.theme}>
      <StoreProvider value={store}>
        <OptionsProvider value={store.options}>
          <RedocWrap className="redoc-wrap redoc-part">
            <Part key={theme} store={store} view={view} />
          </RedocWrap>
          <p className="driver-credit">
            <a href="https://redocly.com/redoc/" target="_blank" rel="noopener noreferrer">
              {t("redoc.credit")}
            </a>
          </p>
        </OptionsProvider>
      </StoreProvider>
    </ThemeProvider>
  );
}
