import type { Target } from "../deployment.ts";
import { writeHtaccess } from "./apache-htaccess.ts";
import { describeUpload, writeUploadScript } from "./server-upload.ts";

/** Apache, through an `.htaccess` file alone, which is all that shared hosting allows. */
export const apache: Target = {
  root: "site/",
  files: (deployment, _name, { deploy }) => ({
    [`site${decodeURIComponent(deployment.base)}.htaccess`]: writeHtaccess(deployment, deploy.apache.htpasswd),
    "upload.sh": writeUploadScript(deployment.base, deploy.apache.root, { hasGateFile: deployment.auth }),
  }),
  next: ({ auth, base }, _name, { deploy }) => [
    ...(auth ? [`# On the server, put each line from passwd --target apache in ${deploy.apache.htpasswd}`] : []),
    describeUpload(base, deploy.apache.root),
    `sh upload.sh SERVER${auth ? " URL" : ""}`,
    `# Without ssh, copy site${decodeURIComponent(base)} by hand, starting with its hidden file .htaccess.`,
  ],
};
