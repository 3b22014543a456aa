import type { Config } from "../../config/resolve.ts";
import type { Deployment, Target } from "../deployment.ts";
import { listLocations, nest } from "./nginx-locations.ts";
import { describeUpload, writeUploadScript } from "./server-upload.ts";

const writeLocations = (deployment: Deployment, config: Config) =>
  [
    "# Include this in the server block that has your domain and TLS. Each build writes it again, so do not edit it.",
    ...listLocations(deployment, config, deployment.base),
    "",
  ].join("\n");

const writeServerBlock = (deployment: Deployment, config: Config) =>
  [
    "# A whole server without TLS, for nginx's http block. Each build writes it again, so do not edit it.",
    "# For TLS, or a host name that an app also uses, include specsite-locations.conf in your own server block.",
    ...nest("server", [
      `listen ${config.deploy.nginx.listen ?? 80};`,
      `server_name ${config.url ? new URL(config.url).hostname.replace(/[^\w.-]/g, "") : "_"};`,
      "",
      ...listLocations(deployment, config, "/"),
    ]),
    "",
  ].join("\n");

/** How the config reaches nginx. Only `listen` asks for a whole server, which would displace an app on its host name. */
function listInstallSteps(name: string, { deploy, url }: Config): string[] {
  if (deploy.nginx.listen === undefined)
    return [
      `scp specsite-locations.conf SERVER:/etc/nginx/${name}.conf`,
      `# Once, add this to the server block that has your domain and TLS: include /etc/nginx/${name}.conf;`,
    ];
  return [
    url
      ? "# This server block takes the whole host name on its port. To share it with an app, unset deploy.nginx.listen."
      : "# With no url in config, this server block has no host name, so it needs a port that no other block uses.",
    `scp specsite.conf SERVER:/etc/nginx/conf.d/${name}.conf`,
  ];
}

/** nginx, with its own basic auth. */
export const nginx: Target = {
  root: "site/",
  files: (deployment, _name, config) => ({
    "specsite-locations.conf": writeLocations(deployment, config),
    "specsite.conf": writeServerBlock(deployment, config),
    "upload.sh": writeUploadScript(deployment.base, config.deploy.nginx.root),
  }),
  next: ({ auth, base }, name, config) => [
    ...(auth ? [`# On the server, put each user's htpasswd line in ${config.deploy.nginx.htpasswd}`] : []),
    ...listInstallSteps(name, config),
    describeUpload(base, config.deploy.nginx.root),
    // The config goes first, so that a new gate is in place before the pages that it guards.
    "ssh SERVER 'nginx -t && nginx -s reload' && sh upload.sh SERVER",
  ],
};
