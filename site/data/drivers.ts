/** The drivers' names as readers see them, by the id used in `?ui=` and in config. */
export const DRIVER_NAMES = { redoc: "Redoc", swagger: "Swagger UI", plain: "Plain" } as const;

export type DriverId = keyof typeof DRIVER_NAMES;

/** A driver that draws a page from its slice. The other, `plain`, keeps the prerendered text and has no code. */
export type ModuleDriverId = Exclude<DriverId, "plain">;

/** Whether a driver has code to load. */
export const hasModule = (id: DriverId): id is ModuleDriverId => id !== "plain";

/** Where the reader's choices are kept in `localStorage`. */
export const STORAGE_KEYS = { ui: "specsite-ui", theme: "specsite-theme", sample: "specsite-sample" } as const;
