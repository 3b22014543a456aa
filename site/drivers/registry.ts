import type { ModuleDriverId } from "../data/drivers.ts";
import type { Driver } from "./driver.ts";

const MODULES: Record<ModuleDriverId, () => Promise<{ default: Driver }>> = {
  redoc: () => import("./redoc.tsx"),
  swagger: () => import("./swagger.tsx"),
};

/** Fetches a driver's code, the first time that it is chosen. */
export const loadDriver = async (id: ModuleDriverId): Promise<Driver> => (await MODULES[id]()).default;
