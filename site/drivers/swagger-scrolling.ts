/**
 * Swagger UI brings zenscroll, which on loading takes over every link to a heading and the back button's scrolling.
 * The router does both, and knows of the sticky header. This setting must be made before Swagger UI is imported.
 */
Object.assign(globalThis, { noZensmooth: true });
