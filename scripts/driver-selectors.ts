/** What browser checks look for inside each driver, by the driver's id. */

/** Matches once for each operation or webhook that a driver has drawn. */
export const DRAWN_OPERATION = {
  // On an operation's own page, Redoc has no panel with the method, so its heading is looked for.
  redoc: ".redoc-wrap:not(.redoc-part) :is(button > .http-verb, h2 > [type=primary]), .redoc-part h2",
  swagger: ".swagger-ui .opblock-summary",
};

/**
 * Matches the error that shows when a driver fails. Redoc has no notice of its own here: what it throws reaches the
 * shell, which shows an alert. Swagger UI also lists the refs that it cannot resolve, and marks a part that threw.
 */
export const SHOWN_ERROR = {
  redoc: "[data-driver] > [role=alert]",
  swagger: "[data-driver] > [role=alert], .swagger-ui :is(.errors-wrapper, .fallback)",
};
