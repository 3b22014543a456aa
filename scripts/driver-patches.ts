/**
 * Every edit that specsite makes to Redoc, Swagger UI and the packages they use. Each is written against the exact
 * version in package.json. Prefer an option, a plugin or a rule in site/drivers/*.css to a new patch.
 */
import type { Patch } from "./patch-drivers.ts";
import { REDOC_WORDS } from "./redoc-word-patches.ts";

const REDOC = { package: "redoc", file: "bundles/redoc.browser.lib.js" };
const SWAGGER_UI = { package: "swagger-ui-react", file: "swagger-ui-es-bundle-core.js" };

/**
 * Colours that are hard to read in one of the site's themes. Redoc's theme has no setting for them, and their elements
 * have only generated class names, so site/drivers/redoc.css cannot select them.
 */
const REDOC_COLOURS: Patch[] = [
  { name: "colour of a field's pattern", find: "#0e7c86", replace: "var(--info)" },
  { name: "colour of deprecated entries", find: "color: #707070", replace: "color: var(--text-muted)" },
  {
    name: "text of the chosen oneOf button",
    find: /color: white;(?=\\n\s+background-color: \$)/,
    replace: "color: var(--background);",
  },
  {
    name: "background of the other oneOf buttons",
    find: "background-color: white",
    replace: "background-color: var(--background)",
  },
  {
    name: "opaque text in a field's constraints",
    find: /\(0,\w+\.transparentize\)\(\.1,(\w+\.colors\.primary\.main)\)/,
    replace: "$1",
  },
].map((colour) => ({ ...REDOC, ...colour, matches: 1 }));

/** Attributes by which site/drivers/redoc-fields.ts finds a field, since Redoc's class names are generated. */
const REDOC_MARKS: Patch[] = [
  {
    name: "place of a group of parameters",
    find: /(?<=const\{place:\w+,parameters:\w+\}=this\.props;[^;{]{0,60})\{key:(\w+)\}/,
    replace: '{key:$1,"data-place":$1}',
  },
  {
    name: "state of a oneOf button",
    find: /\$active:(\w+===\w+\.activeOneOf)/,
    replace: '$&,"aria-pressed":$1',
  },
  {
    name: "list of callbacks",
    find: /(?<=const\{callbacks:\w+\}=this\.props;return \w+&&0!==\w+\.length\?\w+\.createElement\("div",)null/,
    replace: '{"data-callbacks":""}',
  },
].map((mark) => ({ ...REDOC, ...mark, matches: 1 }));

/** The patches, in the order in which they are applied. */
export const DRIVER_PATCHES: Patch[] = [
  {
    // Redoc's sidebar fetches a logo from Redocly's CDN, and a site must call no other host. The credit's text stays.
    name: "no logo from a CDN",
    ...REDOC,
    find: /\w+\.createElement\("img",\{alt:"redocly logo"[^}]*\}\)/,
    replace: "null",
    matches: 1,
  },
  {
    // An operation's page has a sample column of its own, and Redoc has no setting that leaves its right panel out.
    name: "optional right panel",
    ...REDOC,
    find: /\w+\.createElement\([\w$]+,null,!(\w+)\.pathInMiddlePanel&&/,
    replace: "!$1.theme.rightPanel.hidden&&$&",
    matches: 1,
  },
  {
    // When Redoc loads Prism, Prism highlights every code block in the document, which would redo the author's.
    name: "no highlighting on load",
    package: "prismjs",
    file: "prism.js",
    find: "manual: _self.Prism && _self.Prism.manual",
    replace: "manual: true",
    matches: 1,
  },
  {
    // Swagger UI imports to-buffer as a namespace and then calls it, which throws during an OAuth login with PKCE.
    name: "callable to-buffer",
    ...SWAGGER_UI,
    find: /import\*as (\w+) from"to-buffer"/,
    replace: 'import $1 from"to-buffer"',
    matches: 1,
  },
  {
    // Swagger UI never empties its caches of samples, so memory would grow with each page. Keep 16 entries at most.
    name: "bounded sample caches",
    ...SWAGGER_UI,
    find: /extends Map\{(?=delete\()/,
    replace: "$&set(k,v){this.size>15&&this.clear();return super.set(k,v)}",
    matches: 1,
  },
  {
    // The ref resolver caches a spec under each page's address. Empty that cache before it stores the next spec.
    name: "one cached spec",
    package: "swagger-client",
    file: "es/resolver/strategies/generic/resolve.js",
    find: /(\w+\.refs)\.docCache\[/,
    replace: "$1.clearCache();$&",
    matches: 1,
  },
  {
    // Swagger UI waits 35 ms to resolve several operations in one batch, but a page shows only one.
    name: "no wait before resolving",
    ...SWAGGER_UI,
    find: /,35\)(?=,requestResolvedSubtree=)/,
    replace: ",0)",
    matches: 1,
  },
  {
    // Swagger UI builds an Immutable map of each object, then a second with converted values. A lazy Seq saves the first.
    name: "each map built once",
    ...SWAGGER_UI,
    find: /\(0,(\w+)\.OrderedMap\)\((\w+)\)\.map\(fromJSOrdered\)(?=\}function )/,
    replace: "(0,$1.OrderedMap)($1.Seq.Keyed($2).map(fromJSOrdered))",
    matches: 1,
  },
  {
    // A resolver plugin acts on one key, such as $ref, inside the requested operation, yet the walk allocates a path
    // for every value in the spec. Skip values that are neither that key nor an object on the way to it.
    name: "shorter resolver walk",
    package: "swagger-client",
    file: "es/resolver/specmap/index.js",
    find: "const updatedPath = path.concat(key);",
    replace: `const isOnTheWay = key === (pathDiscriminator?.[path.length] ?? key);
      if (key !== pluginObj.key && !(isOnTheWay && lib.isObject(val))) continue; $&`,
    matches: 1,
  },
  {
    // Swagger UI writes a field's whole schema into its React key, at every level of nesting. The name is unique alone.
    name: "short keys for fields",
    ...SWAGGER_UI,
    find: /(?<=key:`object-\$\{\w+\}-\$\{\w+\})_\$\{\w+\}/,
    replace: "",
    matches: 1,
  },
  {
    // The sanitiser parses a new document for each description. One paragraph with no tag in it has nothing to remove.
    name: "no sanitising of plain text",
    ...SWAGGER_UI,
    find: /function sanitizer\((\w+),\{useUnsafeMarkdown:\w+=!1\}=\{\}\)\{/,
    replace: "$&if(/^<p>[^<>]*<\\/p>\\n$$/.test($1))return $1;",
    matches: 1,
  },
  ...REDOC_COLOURS,
  ...REDOC_WORDS.map((words) => ({ ...REDOC, ...words })),
  ...REDOC_MARKS,
];
