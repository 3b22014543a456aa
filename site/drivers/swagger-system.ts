/** The parts of Swagger UI's plugin system that the driver uses. Its own types leave them open. */
import type { ComponentType } from "react";
import type { JsonObject } from "../data/openapi.ts";
import type { DriverProps } from "./driver.ts";

/** An Immutable.js map. */
export interface ImmutableMap {
  size: number;
  get(key: string): unknown;
  getIn(path: readonly string[]): unknown;
  sortBy(key: (value: unknown, key: string) => string, compare: (a: string, b: string) => number): ImmutableMap;
  toJS(): JsonObject;
}

export interface System {
  /** What our plugin adds. */
  specsite: Pick<DriverProps, "view" | "onReady">;
  Im: { List(items: string[]): unknown; Map(entries: JsonObject): ImmutableMap };
  getComponent(name: string, connected?: boolean): ComponentType<JsonObject>;
  getConfigs(): JsonObject;
  specSelectors: {
    specJson(): ImmutableMap;
    specResolvedSubtree(path: string[]): unknown;
    servers(): ImmutableMap | undefined;
    securityDefinitions(): unknown;
  };
  specActions: { requestResolvedSubtree(path: string[]): void };
}
