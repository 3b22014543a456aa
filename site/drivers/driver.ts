import type { ComponentType } from "react";
import type { JsonObject, Spec } from "../data/openapi.ts";
import type { PageData, SiteData, View } from "../data/page.ts";

export type Theme = "light" | "dark";

export interface DriverProps {
  view: View;
  /** The part of the spec that the view needs. It is a copy, which the driver may change. */
  spec: Spec;
  site: SiteData;
  page: PageData;
  /** The driver's own options, from config. */
  options: JsonObject;
  theme: Theme;
  /** Called once the view is drawn. Until then the driver is mounted but hidden. */
  onReady(): void;
  onError(error: unknown): void;
}

/** A UI for the slot below a page's description: the default export of one module. */
export type Driver = ComponentType<DriverProps>;
