import { DRIVER_NAMES, type DriverId } from "../data/drivers.ts";
import { t } from "./translate.ts";

/** A driver's name as readers see it. "Plain" is a word, where the others are products. */
export const nameDriver = (id: DriverId): string => (id === "plain" ? t("shell.plain") : DRIVER_NAMES[id]);
