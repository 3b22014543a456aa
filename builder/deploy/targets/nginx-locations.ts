/** The site as nginx `location` blocks. They need nothing from the `http` block, so any server block can hold them. */
import { escapePattern } from "../../base/escape-pattern.ts";
import { shortHash } from "../../base/hash.ts";
import type { Config } from "../../config/resolve.ts";
import { assetsPath, CONTENT_TYPES, cacheRules, type Deployment, FEED_TYPE } from "../deployment.ts";
import { listServerMoves } from "./server-moves.ts";

/** A directive with its lines in braces. */
export const nest = (directive: string, lines: string[]): string[] => [
  `${directive} {`,
  ...lines.map((line) => line && `    ${line}`),
  "}",
];

const FILE_LOCATIONS = [
  // biome-ignore lint/suspicious/noTemplateCurlyInString: this is an nginx variable.
  "location ~ /$ { try_files ${uri}index.html =404; }",
  ...Object.entries({ ...CONTENT_TYPES, mjs: "text/javascript" }).map(
    ([extension, type]) => `location ~ \\.${extension}$ { types { } default_type "${type}"; }`,
  ),
];

/** A `return` runs before `auth_basic`, so each redirect is reached through `try_files`, which runs after it. */
function listRedirects(deployment: Deployment, id: string): string[] {
  const moves = listServerMoves(deployment).flatMap(({ path, to, withQuery }) => {
    const body = `set $specsite_to "${to}"; set $specsite_query_to "${withQuery("$args")}"; try_files /.none @${id}_moved;`;
    return [path, `${path}/`].map((from) => `location = "${from}" { ${body} }`);
  });
  const latest = deployment.redirects.map(({ from, to }) => {
    const pattern = escapePattern(decodeURIComponent(from.slice(0, -1)));
    return `location ~ "^${pattern}(/|$)" { set $specsite_to "${to}"; try_files /.none @${id}_latest; }`;
  });
  return [...moves, ...latest];
}

/** The locations that answer every path below `scope`, which is the base path or `/`. */
export function listLocations(deployment: Deployment, { deploy: { nginx } }: Config, scope: string): string[] {
  const { auth, base, headers, redirects } = deployment;
  const cache = cacheRules(deployment);
  const id = `specsite_${shortHash(base, 6)}`;
  // One add_header in a location drops all that it would inherit, so each location has the whole list.
  const answerWith = (cacheControl: string) => [
    "absolute_redirect off;",
    "expires off;",
    ...Object.entries(headers).map(([header, value]) => `add_header ${header} "${value}" always;`),
    `add_header Cache-Control "${cacheControl}" always;`,
  ];
  const settings = [
    `root "${nginx.root}";`,
    ...(auth ? ["satisfy all;", 'auth_basic "specsite";', `auth_basic_user_file "${nginx.htpasswd}";`] : []),
    `error_page 404 "${decodeURIComponent(base)}404.html";`,
    `error_page 401 403 405 416 500 @${id}_refused;`,
    ...answerWith(cache.other),
  ];
  const path = decodeURIComponent(scope);
  const moves = listServerMoves(deployment);
  return [
    ...(path === "/" ? [] : nest(`location = "${path.slice(0, -1)}"`, settings)),
    "# With ^~, the server's own patterns, such as those for .php and .css, do not apply below this path.",
    ...nest(`location ^~ "${path}"`, [
      ...settings,
      "gzip on;",
      "gzip_vary on;",
      "gzip_types text/css text/plain text/markdown text/javascript application/javascript application/json application/yaml image/svg+xml;",
      "",
      ...listRedirects(deployment, id),
      ...(deployment.feeds ?? []).map(
        (feed) => `location = "${decodeURIComponent(feed)}" { types { } default_type "${FEED_TYPE}"; }`,
      ),
      ...FILE_LOCATIONS,
      ...nest(`location ^~ "${decodeURIComponent(assetsPath(deployment))}"`, [
        ...answerWith(cache.immutable),
        ...FILE_LOCATIONS,
      ]),
    ]),
    "# The answer keeps the status that led here.",
    ...nest(`location @${id}_refused`, [
      ...answerWith("no-store"),
      "types { }",
      "default_type text/plain;",
      'return 403 "This request was refused.\\n";',
    ]),
    ...(redirects.length === 0
      ? []
      : nest(`location @${id}_latest`, [
          ...answerWith(cache.other),
          ...redirects.map(
            ({ from, to }) =>
              `if ($request_uri ~ "^${escapePattern(from.slice(0, -1))}(?:/|(?=[?]))(.*)$") { return 302 "${to}$1"; }`,
          ),
          "return 302 $specsite_to;",
        ])),
    ...(moves.length === 0
      ? []
      : nest(`location @${id}_moved`, [
          ...answerWith(cache.other),
          "if ($is_args) { return 301 $specsite_query_to; }",
          "return 301 $specsite_to;",
        ])),
  ];
}
