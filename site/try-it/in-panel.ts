import { createContext } from "react";

/** Whether Swagger UI is drawn in the try-it panel, and not as the page's driver. */
export const InPanel = createContext(false);
