import type { DriverId } from "../data/drivers.ts";
import type { Driver } from "./driver.ts";

const MODULES: Record<DriverId, () => Promise<{ default: Driver }>> = {
  redoc: () => import("./redoc.tsx"),
  swagger: () => import("./swagger.tsx"),
};

/** Fetches a driver's code, the first time that it is chosen. */
export const loadDriver = async (id: DriverId): Promise<Driver> => (await MODULES[id]()).default;
