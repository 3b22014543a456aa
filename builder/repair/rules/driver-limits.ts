import { asObject } from "../../base/json.ts";
import { listItemOperations } from "../../openapi/operations.ts";
import type { Rule } from "../rule.ts";

const HINT = "The downloads have it as written.";

/** Reports the parts of OpenAPI 3.2 that the drivers cannot show as they are. */
export const driverLimits: Rule = {
  id: "driver-limits",
  summary: "things that a driver cannot show",
  stage: "publish",
  visit: {
    pathItem(item, context) {
      for (const { method, at } of listItemOperations(item)) {
        if (at[0] !== "query" && at[0] !== "additionalOperations") continue;
        context.warn(
          `Redoc and Swagger UI cannot list a ${method.toUpperCase()} operation on the all-in-one page, or send it. Its own page shows it.`,
          HINT,
          ...at,
        );
      }
    },
    parameter(parameter, context) {
      if (parameter.in === "querystring")
        context.warn(
          "Redoc and Swagger UI cannot show a querystring parameter, so they show it as a query parameter.",
          HINT,
        );
    },
    mediaType(media, context) {
      if (media.itemSchema)
        context.warn(
          "Redoc and Swagger UI cannot show a stream's itemSchema, so they show an array of such items.",
          HINT,
          "itemSchema",
        );
      for (const key of ["prefixEncoding", "itemEncoding"])
        if (media[key]) context.warn(`Redoc and Swagger UI cannot show ${key}.`, HINT, key);
    },
    securityScheme(scheme, context) {
      if (asObject(scheme.flows).deviceAuthorization)
        context.warn("Redoc and Swagger UI cannot show the device authorization flow.", HINT, "flows");
    },
  },
};
