import { fail } from "../../base/problem.ts";
import type { Config } from "../../config/resolve.ts";
import { jsonFile, type Target } from "../deployment.ts";
import { cloudfrontFunction } from "./cloudfront-function.ts";
import { cloudfrontScript } from "./cloudfront-script.ts";
import { cloudfrontTemplate, type Domains } from "./cloudfront-template.ts";

/** CloudFront takes a domain only with its certificate. With a certificate alone, the domain is that of `url`. */
function readDomains({ deploy, url, file }: Config): Domains {
  const { certificate, domains = certificate && url ? [new URL(url).hostname] : [] } = deploy.cloudfront;
  const place = { file, pointer: "/deploy/cloudfront" };
  if (domains.length > 0 && !certificate)
    fail("deploy", "CloudFront serves a domain only with a certificate.", {
      ...place,
      hint: "Set deploy.cloudfront.certificate to the ARN of one in AWS Certificate Manager, in us-east-1.",
    });
  if (certificate && domains.length === 0)
    fail("deploy", "The certificate has no domain to serve.", {
      ...place,
      hint: "Set url, or deploy.cloudfront.domains.",
    });
  return { certificate, domains: [...new Set(domains.map((domain) => domain.toLowerCase()))] };
}

/** CloudFront over a private S3 bucket. */
export const cloudfront: Target = {
  root: "site/",
  files(deployment, name, config, paths) {
    const { code, leftOut } = cloudfrontFunction(deployment, paths);
    const own = readDomains(config);
    const { region } = config.deploy.cloudfront;
    return {
      "function.js": code,
      "template.json": jsonFile(cloudfrontTemplate(deployment, code, own)),
      "deploy.sh": cloudfrontScript(deployment, { name, region, domains: own.domains, leftOut }),
    };
  },
  next: ({ auth }, name) => [`${auth ? "SPECSITE_USERS='ENTRY' " : ""}sh deploy.sh ${name}`],
};
