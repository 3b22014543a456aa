/** Leaves out of the site's scripts the modules that Redoc and Swagger UI import but never run here. */
import type { Plugin } from "vite";
import { inPackage } from "../builder/base/package-root.ts";

const EMPTY_MODULE = "export {};";
const STRATEGY_THAT_NEVER_MATCHES = "export default { match: () => false };";

/** A page's part of the spec has only local refs to whole components, so the small resolver does for 3.1 too. */
const GENERIC_STRATEGY_FOR_3_1 = `import generic from "swagger-client/es/resolver/strategies/generic";
  export default { ...generic, name: "openapi-3-1", match: (spec) => /^3\\.1/.test(spec?.openapi) };`;

const HIGHLIGHTER = "react-syntax-highlighter/dist/esm";
const HIGHLIGHTER_PARTS = [
  ...["bash", "http", "javascript", "json", "powershell", "xml", "yaml"].map((name) => `languages/hljs/${name}`),
  ...["agate", "arta", "idea", "monokai", "nord", "obsidian", "tomorrow-night"].map((name) => `styles/hljs/${name}`),
];

/** The code that stands in for each module, by the name under which a driver imports it. */
const STUBS: Record<string, string> = {
  // Redoc loads and bundles specs with these, but the builder has already done that.
  "@redocly/openapi-core/lib/bundle": EMPTY_MODULE,
  "@redocly/openapi-core/lib/config/config": EMPTY_MODULE,
  yaml: EMPTY_MODULE,
  // Redoc's own search is always off.
  lunr: EMPTY_MODULE,
  "mark.js": "module.exports = class { mark() {} unmark() {} };",
  // Redoc requires the whole library for six functions.
  polished: `export { darken, desaturate, getLuminance, lighten, readableColor, transparentize }
    from "polished/dist/polished.esm.js";`,
  // These ref resolvers bring in the ApiDOM library, which is half of Swagger UI's size.
  "swagger-client/es/resolver/strategies/openapi-3-1-apidom": GENERIC_STRATEGY_FOR_3_1,
  "swagger-client/es/resolver/strategies/openapi-3-2-apidom": STRATEGY_THAT_NEVER_MATCHES,
  "swagger-client/es/resolver/strategies/json-schema-2020-12-apidom": STRATEGY_THAT_NEVER_MATCHES,
  // site/drivers/swagger-code.tsx colours all of Swagger UI's code.
  [`${HIGHLIGHTER}/light`]: "export default { registerLanguage() {} };",
  ...Object.fromEntries(HIGHLIGHTER_PARTS.map((part) => [`${HIGHLIGHTER}/${part}`, "export default {};"])),
  // Only Swagger 2.0's Markdown turns bare addresses into links, and a driver is always given OpenAPI 3.
  "remarkable/linkify": "export const linkify = () => {};",
  // Every browser that runs the site has what these polyfills add.
  "@babel/runtime-corejs3/helpers/extends": "export default Object.assign;",
  "@babel/runtime-corejs3/core-js/aggregate-error": "export default AggregateError;",
  "@babel/runtime-corejs3/core-js-stable/instance/includes": "export default (value) => value.includes;",
};

const SWAGGER_UI = "node_modules/swagger-ui-react/index.mjs";
const PREFIX = "\0trimmed:";

/** The Vite plugin that swaps in the stubs. It fails the compile if no driver imports one of them. */
export function trimDrivers(): Plugin {
  const unused = new Set(Object.keys(STUBS));
  return {
    name: "trim-drivers",
    enforce: "pre",
    resolveId(id, importer) {
      // npm gives Swagger UI and its client a copy of js-yaml 4 each, since the builder has version 5. One will do.
      if (id === "js-yaml" && importer?.includes("/swagger-client/")) return this.resolve(id, inPackage(SWAGGER_UI));
      return Object.hasOwn(STUBS, id) ? PREFIX + id : null;
    },
    load(id) {
      if (!id.startsWith(PREFIX)) return null;
      const name = id.slice(PREFIX.length);
      unused.delete(name);
      return STUBS[name];
    },
    buildEnd(error) {
      if (error || unused.size === 0) return;
      this.error(
        `No driver imports ${[...unused].join(", ")} any more.\n` +
          "  hint: In scripts/trim-drivers.ts, give each stub the module's new name, or delete it if the module is gone.",
      );
    },
  };
}
