/** The drivers' names as readers see them, by the id used in `?ui=` and in config. */
export const DRIVER_NAMES = { redoc: "Redoc", swagger: "Swagger UI" } as const;

export type DriverId = keyof typeof DRIVER_NAMES;

/** Where the reader's choices are kept in `localStorage`. */
export const STORAGE_KEYS = { ui: "specsite-ui", theme: "specsite-theme", sample: "specsite-sample" } as const;
