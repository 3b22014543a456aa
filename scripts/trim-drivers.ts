/** Fits the drivers' published code to the site: without the parts that never run, and with the site's colours. */
import type { Plugin } from "vite";

const NOTHING = "export {};";
const NEVER_MATCHES = "export default { match: () => false };";

/** A slice has only local refs to whole components, which swagger-client's small resolver handles in 3.1 too. */
const PLAIN_RESOLVER = `import generic from "swagger-client/es/resolver/strategies/generic";
  export default { ...generic, name: "openapi-3-1", match: (spec) => /^3\\.1/.test(spec?.openapi) };`;

const REPLACED: Record<string, string> = {
  // Redoc's loader: specs arrive bundled and converted.
  "@redocly/openapi-core/lib/bundle": NOTHING,
  "@redocly/openapi-core/lib/config/config": NOTHING,
  yaml: NOTHING,
  // Redoc's search, which is always off.
  lunr: NOTHING,
  // ApiDOM, which is half of Swagger UI's weight.
  "swagger-client/es/resolver/strategies/openapi-3-1-apidom": PLAIN_RESOLVER,
  "swagger-client/es/resolver/strategies/openapi-3-2-apidom": NEVER_MATCHES,
  "swagger-client/es/resolver/strategies/json-schema-2020-12-apidom": NEVER_MATCHES,
};

/** Colours that Redoc's theme has no setting for, and that are unreadable in a dark one. */
const REDOC_COLOURS: [string | RegExp, string][] = [
  ["#e4e7eb", "var(--surface-raised)"],
  ["#9fb4be", "var(--border)"],
  ["#0e7c86", "var(--info)"],
  ["color: #707070", "color: var(--text-muted)"],
  ["color: #777", "color: var(--text-muted)"],
  ["color: rgba(38, 50, 56, 0.7)", "color: var(--text-muted)"],
  ["border-bottom: 1px solid rgba(38, 50, 56, 0.3)", "border-bottom: 1px solid var(--border)"],
  ["border: 1px solid rgba(38, 50, 56, 0.5)", "border: 1px solid var(--border-strong)"],
  [/background: white;(\s+)color: #263238/, "background: var(--background);$1color: var(--text)"],
  [/(?<=;\s+)color: black/, "color: var(--text)"],
  [/color: white;(?=\\n\s+background-color: \$)/, "color: var(--background);"],
  ["background-color: white", "background-color: var(--background)"],
  ["background: #ffffff", "background: var(--background)"],
  [/background-color: #fff;(\s+)border-top: 1px solid #ccc/, "$1border-top: 1px solid var(--border)"],
  ["1px solid #ddd", "1px solid var(--border-strong)"],
  ["rgb(255 255 255)", "var(--background)"],
  [/\(0,\w+\.transparentize\)\(\.1,(\w+\.colors\.primary\.main)\)/, "$1"],
  ["#4a8bb3", "#7dc4f0"],
  ["#e64441", "#ff9b98"],
];

const SWAGGER = /swagger-ui-es-bundle-core\.js$/;
const REDOC = /redoc\.browser\.lib\.js$/;

/** Edits to a driver's published code. Each must match, so an upgrade that outdates one fails the build. */
const PATCHES: { file: RegExp; find: string | RegExp; replace: string }[] = [
  // The credit in Redoc's sidebar stays, without the logo that it would fetch from Redocly's CDN.
  { file: REDOC, find: /\w+\.createElement\("img",\{alt:"redocly logo"[^}]*\}\)/, replace: "null" },
  // Redoc's Prism would highlight every code block in the document again when it loads, the author's too.
  { file: /prismjs\/prism\.js$/, find: "manual: _self.Prism && _self.Prism.manual", replace: "manual: true" },
  // Swagger UI calls this namespace as a function when it makes a PKCE challenge.
  { file: SWAGGER, find: /import\*as (\w+) from"to-buffer"/, replace: 'import $1 from"to-buffer"' },
  // Its caches of samples are shared by all pages and never emptied, so a long visit would keep every schema.
  {
    file: SWAGGER,
    find: /extends Map\{(?=delete\()/,
    replace: "$&set(k,v){this.size>15&&this.clear();return super.set(k,v)}",
  },
  // Its resolver keeps the spec of every address that it has been on.
  { file: /strategies\/generic\/resolve\.js$/, find: /(\w+\.refs)\.docCache\[/, replace: "$1.clearCache();$&" },
  // It waits 35 ms for more parts to resolve, and a page has only one.
  { file: SWAGGER, find: /,35\)(?=,requestResolvedSubtree=)/, replace: ",0)" },
  // It builds every map of the spec twice: once as it is, and again with its values converted.
  {
    file: SWAGGER,
    find: /\(0,(\w+)\.OrderedMap\)\((\w+)\)\.map\(fromJSOrdered\)(?=\}function )/,
    replace: "(0,$1.OrderedMap)($1.Seq.Keyed($2).map(fromJSOrdered))",
  },
  // Its resolver acts only on one key, below the part that it was asked for, but makes a path for every value in the spec.
  {
    file: /specmap\/index\.js$/,
    find: "const updatedPath = path.concat(key);",
    replace: `const isOnTheWay = key === (pathDiscriminator?.[path.length] ?? key);
      if (key !== pluginObj.key && !(isOnTheWay && lib.isObject(val))) continue; $&`,
  },
  // Numbers in its code blocks have too little contrast.
  { file: /styles\/hljs\/agate\.js$/, find: /#d36363/gi, replace: "#ffa3a3" },
  ...REDOC_COLOURS.map(([find, replace]) => ({ file: REDOC, find, replace })),
];

const PREFIX = "\0trimmed:";

/** The Vite plugin. */
export function trimDrivers(): Plugin {
  const unused = new Set<unknown>([...Object.keys(REPLACED), ...PATCHES]);
  return {
    name: "trim-drivers",
    enforce: "pre",
    resolveId: (id) => (Object.hasOwn(REPLACED, id) ? PREFIX + id : null),
    load(id) {
      if (!id.startsWith(PREFIX)) return null;
      unused.delete(id.slice(PREFIX.length));
      return REPLACED[id.slice(PREFIX.length)];
    },
    transform(source, id) {
      let code = source;
      for (const patch of PATCHES.filter(({ file }) => file.test(id))) {
        const patched = code.replace(patch.find, patch.replace);
        if (patched !== code) unused.delete(patch);
        code = patched;
      }
      return code === source ? null : code;
    },
    buildEnd(error) {
      const names = [...unused].map((item) =>
        typeof item === "string" ? item : String((item as { find: unknown }).find),
      );
      if (!error && names.length > 0) this.error(`These no longer match the drivers' code: ${names.join(", ")}`);
    },
  };
}
