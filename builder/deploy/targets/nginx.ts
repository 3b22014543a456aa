import { escapePattern } from "../../base/escape-pattern.ts";
import { shortHash } from "../../base/hash.ts";
import type { Config } from "../../config/resolve.ts";
import { assetsPath, CONTENT_TYPES, cacheRules, type Deployment, type Target } from "../deployment.ts";

/** nginx matches locations against the decoded path. */
const pattern = (path: string) => escapePattern(decodeURIComponent(path));

function serverBlock(deployment: Deployment, name: string, { deploy: { nginx }, url }: Config): string {
  const { auth, base, headers, redirects } = deployment;
  const cache = cacheRules(deployment);
  const variable = `$specsite_cache_${shortHash(name + base, 6)}`;
  const lines = [
    `listen ${nginx.listen};`,
    `server_name ${url ? new URL(url).hostname.replace(/[^\w.-]/g, "") : "_"};`,
    `root "${nginx.root}";`,
    "index index.html;",
    "absolute_redirect off;",
    `error_page 404 "${decodeURIComponent(base)}404.html";`,
    "gzip on;",
    "gzip_vary on;",
    "gzip_types text/css text/plain text/markdown text/javascript application/javascript application/json application/yaml image/svg+xml;",
    ...(auth ? ["", 'auth_basic "specsite";', `auth_basic_user_file "${nginx.htpasswd}";`] : []),
    "",
    "# Every header is set here, since one add_header in a location would drop all of these.",
    ...Object.entries(headers).map(([header, value]) => `add_header ${header} "${value}" always;`),
    `add_header Cache-Control ${variable} always;`,
    "",
    "# A return runs before auth_basic, so each redirect is reached through try_files, which runs after it.",
    ...redirects.flatMap(({ from, to }, index) => [
      `location ~ "^${pattern(from.slice(0, -1))}(/|$)" { try_files /.none @latest${index}; }`,
      `location @latest${index} { if ($request_uri ~ "^${escapePattern(from.slice(0, -1))}/?(.*)$") { return 302 "${to}$1"; } return 302 "${to}"; }`,
    ]),
    "",
    ...Object.entries({ ...CONTENT_TYPES, mjs: "text/javascript" }).map(
      ([extension, type]) => `location ~ \\.${extension}$ { types { } default_type "${type}"; }`,
    ),
  ];
  return `# Include this in nginx's http block. Add your TLS settings, or put it behind a proxy that has them.
map $status:$uri ${variable} {
    "~^(401|403|5..):" "no-store";
    "~^(200|206|304):${pattern(assetsPath(deployment))}" "${cache.immutable}";
    default "${cache.other}";
}

server {
${lines.map((line) => line && `    ${line}`).join("\n")}
}
`;
}

/** nginx, with its own basic auth. */
export const nginx: Target = {
  root: "site/",
  files: (deployment, name, config) => ({ "specsite.conf": serverBlock(deployment, name, config) }),
  next: ({ auth }, name, { deploy }) => [
    `rsync -a --delete site/ SERVER:${deploy.nginx.root}/`,
    `scp specsite.conf SERVER:/etc/nginx/conf.d/${name}.conf`,
    ...(auth ? [`# On the server, put each user's htpasswd line in ${deploy.nginx.htpasswd}`] : []),
    "ssh SERVER 'nginx -t && nginx -s reload'",
  ],
};
