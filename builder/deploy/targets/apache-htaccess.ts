/** The `.htaccess` of a site's folder. It undoes what an app's own file, in a folder above, would pass down. */
import { escapePattern } from "../../base/escape-pattern.ts";
import { assetsPath, CONTENT_TYPES, cacheRules, type Deployment, FEED_TYPE } from "../deployment.ts";
import { listServerMoves } from "./server-moves.ts";

/** Apache reads the whole file for each request, so any further moves are left to their redirect pages. */
const MAX_MOVES = 500;

const TYPES = { ...CONTENT_TYPES, js: "text/javascript", mjs: "text/javascript", json: "application/json" };

const writeGate = (htpasswd: string) => `
# The gate is in no IfModule section, so a missing module gives an error and never an open site.
AuthType Basic
AuthName "specsite"
AuthBasicProvider file
AuthUserFile "${htpasswd}"
Require valid-user
<IfModule mod_access_compat.c>
    Satisfy All
</IfModule>
# If sections apply last, so no Files or Location section elsewhere can lift the gate.
<If "true">
    AuthMerging And
    Require valid-user
</If>
`;

function listRewrites(deployment: Deployment): string[] {
  // A rule here sees the decoded path, without the base.
  const toPattern = (path: string) => escapePattern(path.slice(decodeURIComponent(deployment.base).length));
  const escapeTarget = (address: string) => address.replace(/[%$]/g, "\\$&");
  const moves = listServerMoves(deployment)
    .slice(0, MAX_MOVES)
    .flatMap(({ path, to, withQuery }) => {
      const rule = (target: string) => `RewriteRule "^${toPattern(path)}/?$" "${target}" [R=301,NE,L]`;
      // No address holds a quote, so one can mark the query's place while the rest is escaped.
      const queried = escapeTarget(withQuery('"')).replace('"', "%{QUERY_STRING}");
      return ["RewriteCond %{QUERY_STRING} .", rule(queried), rule(escapeTarget(to))];
    });
  const latest = deployment.redirects.map(({ from, to }) => {
    const pattern = toPattern(decodeURIComponent(from.slice(0, -1)));
    return `RewriteRule "^${pattern}(?:/(.*))?$" "${escapeTarget(decodeURIComponent(to))}$1" [R=302,L]`;
  });
  return [...moves, ...latest];
}

function listHeaders(deployment: Deployment): string[] {
  const cache = cacheRules(deployment);
  const isAsset = `%{REQUEST_URI} -strmatch '${decodeURIComponent(assetsPath(deployment))}*'`;
  return [
    // Apache keeps two lists of headers. A value that the app put in the other one would be sent as well.
    ...Object.entries({ ...deployment.headers, "Cache-Control": cache.other }).flatMap(([header, value]) => [
      `Header unset ${header}`,
      `Header always set ${header} "${value}"`,
    ]),
    `Header always set Cache-Control "${cache.immutable}" "expr=%{REQUEST_STATUS} in {'200', '206', '304'} && ${isAsset}"`,
    'Header always set Cache-Control "no-store" "expr=%{REQUEST_STATUS} -ge 400 && %{REQUEST_STATUS} -ne 404"',
  ];
}

/** The file's text. `htpasswd` is the path of the password file on the server. */
export function writeHtaccess(deployment: Deployment, htpasswd: string): string {
  const types = Object.entries(TYPES).map(([extension, type]) => `AddType "${type}" .${extension}`);
  if (deployment.feeds) types.push('<Files "changes.xml">', `    ForceType "${FEED_TYPE}"`, "</Files>");
  return `# For Apache 2.4, with mod_headers and mod_rewrite. Each build writes this file again, so do not edit it.
${deployment.auth ? writeGate(htpasswd) : ""}
Options -Indexes -MultiViews
DirectoryIndex index.html
DirectorySlash On
FallbackResource disabled

# No error is passed to the app.
ErrorDocument 401 "Sign in to read these docs."
ErrorDocument 403 "This request was refused."
ErrorDocument 404 ${deployment.base}404.html
ErrorDocument 500 "The server cannot answer. Its error log says why."

${types.join("\n")}
<IfModule mod_expires.c>
    ExpiresActive Off
</IfModule>
<IfModule mod_deflate.c>
    <IfModule mod_filter.c>
        AddOutputFilterByType DEFLATE text/html text/css text/plain text/markdown text/javascript application/json application/yaml image/svg+xml
        # Apache adds -gzip to an ETag, and then does not know it when a browser sends it back.
        RequestHeader edit* If-None-Match -gzip ""
    </IfModule>
</IfModule>

# Every file is sent as it is. None is run as PHP or CGI.
<FilesMatch "\\.">
    SetHandler default-handler
</FilesMatch>

<If "true">
    ${listHeaders(deployment).join("\n    ")}
</If>

# These rules take the place of the app's in this folder, and run after the gate.
RewriteEngine On
${listRewrites(deployment).join("\n")}
RewriteCond %{REQUEST_FILENAME} -d
RewriteCond %{REQUEST_FILENAME}/index.html !-f
RewriteRule /$ - [R=404,L]
`;
}
