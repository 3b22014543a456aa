/** The parts of Swagger UI's plugin system that the driver uses. Its own types leave them open. */
import type { ComponentType } from "react";
import type { JsonObject } from "../data/openapi.ts";
import type { DriverProps } from "./driver.ts";

/** An Immutable.js map. */
export interface ImmutableMap {
  size: number;
  get(key: string): unknown;
  getIn(path: readonly string[]): unknown;
  keySeq(): { first(): string | undefined };
  setIn(path: readonly string[], value: unknown): ImmutableMap;
  sortBy(key: (value: unknown, key: string) => string, compare: (a: string, b: string) => number): ImmutableMap;
  toJS(): JsonObject;
}

export interface System {
  /** The values that the site's plugin adds to the system. */
  specsite: Pick<DriverProps, "view" | "onReady"> & {
    canSend: boolean;
    /** The `sessionStorage` keys for the reader's credentials and server. */
    keys: { credentials: string; server: string };
  };
  Im: {
    List(items: string[]): unknown;
    Map(entries: JsonObject): ImmutableMap;
    OrderedMap(entries: [string, unknown][]): ImmutableMap;
    fromJS(value: unknown): unknown;
  };
  getComponent(name: string, connected?: boolean): ComponentType<JsonObject>;
  getConfigs(): JsonObject;
  specSelectors: {
    specJson(): ImmutableMap;
    specResolvedSubtree(path: string[]): unknown;
    tagDetails(name: string): ImmutableMap | undefined;
    servers(): ImmutableMap | undefined;
    securityDefinitions(): unknown;
    mutatedRequestFor(path: string, method: string): ImmutableMap | undefined;
  };
  fn: {
    fetch(request: JsonObject): unknown;
    getSampleSchema(schema: unknown, type: string | false | undefined, options: JsonObject, example?: unknown): unknown;
    buildRequest(options: JsonObject): JsonObject;
    execute(options: JsonObject): unknown;
  };
  authSelectors: { authorized(): unknown };
  authActions: {
    restoreAuthorization(saved: JsonObject): void;
    configureAuth(settings: JsonObject): void;
    showDefinitions(shown: false): void;
  };
  oas3Selectors: {
    selectedServer(namespace?: string): string | undefined;
    serverVariables(server: string): unknown;
    responseContentType(path: string, method: string): string | undefined;
  };
  oas3Actions: { setSelectedServer(url: string): void; setServerVariableValue(variable: JsonObject): void };
  specActions: { updateJsonSpec(spec: unknown): void; requestResolvedSubtree(path: string[]): void };
}
