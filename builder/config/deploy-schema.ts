import { normalize } from "node:path/posix";
import { z } from "zod";
import { TARGET_NAMES } from "./target-names.ts";

// Origins are copied into headers and server configs, so only scheme://host[:port] is let through.
const origins = z
  .array(
    z
      .string()
      .regex(
        /^https?:\/\/(?:\*\.)?[\w.-]+(?::\d+)?$/,
        "must be an origin with no path, such as https://portal.example.com",
      ),
  )
  .default([]);
const serverPath = z.string().regex(/^\/[\w./-]*[\w-]$/, "must be an absolute path of letters, digits and . _ - /");

/** The config's `deploy` key. */
export const deploySchema = z
  .strictObject({
    target: z.enum(TARGET_NAMES).default("static").describe("The host to build for."),
    auth: z.enum(["none", "basic"]).default("none").describe("Set to basic to put the site behind a password."),
    name: z
      .string()
      .regex(/^[a-z][a-z0-9-]{0,49}$/, "must be lower-case letters, digits and dashes")
      .optional()
      .describe("The name of the worker, project or stack. Default: from the title."),
    frameAncestors: origins.describe("Origins that may embed the site in a frame."),
    scriptOrigins: origins.describe("Origins whose scripts your own components may load."),
    cloudfront: z
      .strictObject({
        domains: z
          .array(z.string().regex(/^(?:\*\.)?[a-z\d][a-z\d.-]*$/i, "must be a host name, such as docs.example.com"))
          .optional()
          .describe("The host names that the site answers at. Default, with a certificate: the one in url."),
        certificate: z
          .string()
          .regex(
            /^arn:aws:acm:us-east-1:\d{12}:certificate\/[\w-]+$/,
            "must be the ARN of a certificate in us-east-1, the only region that CloudFront takes one from",
          )
          .optional()
          .describe("The ARN of the domains' certificate in AWS Certificate Manager."),
        region: z
          .string()
          .regex(/^[a-z][a-z-]+-\d+$/, "must be an AWS region, such as eu-west-1")
          .optional()
          .describe("The region of the stack and its bucket. Default: that of the AWS command line."),
      })
      .prefault({})
      .describe("The domain and region of a site on CloudFront."),
    cloudflare: z
      .strictObject({
        domain: z
          .string()
          .regex(/^(?:[a-z\d-]+\.)+[a-z\d-]+$/, "must be a host name in lower case, such as docs.example.com")
          .optional()
          .describe("A host name that the Worker takes over whole, in place of its workers.dev address."),
      })
      .prefault({})
      .describe("Settings for Cloudflare."),
    nginx: z
      .strictObject({
        listen: z.coerce
          .string()
          .regex(/^[\w.:[\] ]+$/, "must be a port or an address, such as 8080")
          .optional()
          .describe("Set it to deploy a whole server block, with this listen directive. Default in that block: 80."),
        root: serverPath.default("/srv/specsite").describe("Where the site/ folder goes on the server."),
        htpasswd: serverPath.default("/etc/nginx/specsite.htpasswd").describe("The file of users on the server."),
      })
      .prefault({})
      .describe("Paths on an nginx server."),
    apache: z
      .strictObject({
        root: serverPath.default("/var/www/html").describe("The host's web root, such as Laravel's public/ folder."),
        htpasswd: serverPath
          .default("/etc/apache2/specsite.htpasswd")
          .describe("The file of users on the server, outside the web root."),
      })
      .refine(({ root, htpasswd }) => !normalize(htpasswd).startsWith(`${normalize(root)}/`), {
        path: ["htpasswd"],
        error: "must be outside deploy.apache.root, or anyone could download it",
      })
      .prefault({})
      .describe("Paths on an Apache server."),
  })
  .prefault({})
  .describe("Where and how the site is published.");
