/** The config file's shape. Each key's sentence is also its help in editors, through the JSON Schema. */

import { z } from "zod";
import { DRIVER_NAMES, type DriverId } from "../../site/data/drivers.ts";
import { DEFAULT_LANGUAGES, LANGUAGE_IDS } from "../../site/samples/languages.ts";
import { isUsableId } from "../base/folder-names.ts";
import { deploySchema } from "./deploy-schema.ts";
import { headSchema } from "./head-schema.ts";
import { audienceSchema, shapingKeys } from "./shaping-schema.ts";

const text = z.string().min(1);
const folder = z.union([text, z.literal(false)]);
const driver = z.enum(Object.keys(DRIVER_NAMES) as [DriverId, ...DriverId[]]);
const options = z.record(z.string(), z.unknown());
const webUrl = z.url({ protocol: /^https?$/, error: "must be an http or https URL" });
const id = z
  .union([z.string(), z.number()])
  .transform(String)
  .refine(isUsableId, "must be letters, digits, dots, dashes or underscores, and not a reserved name such as latest");

const form = z.string().exactOptional();
const pluralForms = z.strictObject({ zero: form, one: form, two: form, few: form, many: form, other: z.string() });

const version = z
  .strictObject({
    id: id.optional().describe("The version's name in addresses. Default: the spec's info.version."),
    label: text.optional().describe("Its name in the version selector. Default: its id."),
    date: z
      .union([z.iso.date(), z.iso.datetime({ offset: true })], { error: "must be a date such as 2025-03-31" })
      .optional()
      .describe("When it was released, for the changelog. Default: its date in git, if it is read from there."),
    spec: text
      .optional()
      .describe("The spec: a file, a glob (a version for each file), a URL, or - for standard input."),
    command: text.optional().describe("A shell command to run first. It leaves the spec file, or prints the spec."),
    git: z
      .union([text, z.number()])
      // As numbers, the tags 1.10 and 1.1 are the same.
      .refine((ref) => typeof ref === "string", 'must be in quotes when it looks like a number, such as "1.10"')
      .transform(String)
      .optional()
      .describe("Read the spec at this tag, branch or commit. A glob gives a version for each matching tag."),
    keep: z
      .number()
      .int()
      .positive()
      .optional()
      .describe("With a git glob, keep only this many of the newest versions."),
    perMajor: z.boolean().optional().describe("With a git glob, keep only the newest tag of each major version."),
    skipTags: z.array(text).optional().describe("With a git glob, the names or globs of tags to leave out."),
    headers: z
      .record(z.string(), text)
      .optional()
      .describe("Headers for fetching a URL. Names of environment variables in them are expanded."),
    timeout: z
      .number()
      .positive()
      .max(86_400)
      .optional()
      .describe("Seconds allowed for the URL (default 30) or the command (default 600)."),
    watch: z
      .array(text)
      .optional()
      .describe("Globs of source files. When one changes, specsite dev runs the command again."),
    ...shapingKeys,
    deprecated: z.boolean().default(false).describe("Show a deprecation banner on its pages."),
    default: z.boolean().default(false).describe("Serve it at / and /latest/, in place of the first version."),
  })
  .refine(({ spec, command }) => spec ?? command, "must have a spec or a command")
  .refine(
    ({ git, command }) => git === undefined || command === undefined,
    "cannot have both git and a command, since git reads the spec as it was committed",
  )
  .refine(
    ({ git, keep, perMajor, skipTags }) => git !== undefined || (keep ?? perMajor ?? skipTags) === undefined,
    "must have git, since keep, perMajor and skipTags choose among tags",
  );

const versions = z.array(version).min(1).describe("The API's versions, newest first.");

const api = z.strictObject({
  id: id.describe("The API's name in addresses."),
  title: text.optional().describe("Its name in the API selector. Default: its spec's title."),
  versions,
  pages: folder.optional().describe("A folder of MDX pages for this API, in place of the site's, or false."),
});

const tryIt = z.strictObject({
  enabled: z.boolean().default(true).describe("Whether readers can send requests."),
  credentials: z
    .enum(["omit", "same-origin", "include"])
    .default("omit")
    .describe(
      "Whether requests carry the browser's cookies and logins. Omitting them keeps the docs password from the API.",
    ),
  mock: z
    .union([z.boolean(), z.literal("first")])
    .default(true)
    .describe("Offer a server that answers from examples. With first, it is the default."),
  oauth: z
    .strictObject({
      clientId: text.optional().describe("A public client's id."),
      scopes: z.array(text).optional().describe("Scopes that start ticked."),
    })
    .default({})
    .describe("What the OAuth 2.0 login form starts with."),
});

/** A rule that config can turn off under `repair`. Later steps own the rules, and pass their list in. */
export interface RepairSwitch {
  id: string;
  summary: string;
}

/** The config as a user writes it. */
export const createConfigSchema = (switches: RepairSwitch[]) =>
  z.strictObject({
    $schema: z.string().optional().describe("The JSON Schema that editors check this file against."),
    title: text.optional().describe("The site's name. Default: the spec's title."),
    lang: text.optional().describe("The language of the site's own words, as a tag such as es or pt-BR. Default: en."),
    strings: z
      .record(z.string(), z.union([z.string(), pluralForms]))
      .optional()
      .describe("Texts to use in place of specsite's own, by key."),
    url: webUrl.optional().describe("Where the site is published. Its path is the base path."),
    out: text.optional().describe("The folder that the site is built into. Default: dist."),
    versions: versions.optional(),
    apis: z.array(api).min(1).optional().describe("Several APIs in one site, in place of versions."),
    ...shapingKeys,
    repair: z
      .strictObject(
        Object.fromEntries(
          switches.map(({ id, summary }) => [id, z.boolean().optional().describe(`Set to false to stop: ${summary}.`)]),
        ) as Record<string, z.ZodOptional<z.ZodBoolean>>,
      )
      .default({})
      .describe("Repair rules to turn off."),
    php: z.boolean().optional().describe("Whether the API's server is PHP. Default: what the spec shows."),
    tryIt: z
      .union([z.boolean().transform((enabled) => tryIt.parse({ enabled })), tryIt])
      .prefault({})
      .describe("Sending requests from the docs, or false to turn that off."),
    samples: z
      .array(z.enum(LANGUAGE_IDS))
      .default(DEFAULT_LANGUAGES)
      .describe("The languages of the request samples, in the order of their tabs."),
    audiences: z
      .record(text, audienceSchema.nullable())
      .optional()
      .describe("Sites that --audience can build, by name."),
    routes: text.optional().describe("The output of php artisan route:list --json, for check to compare with."),
    issuesPage: z.boolean().default(false).describe("Publish the audit as a page of each version."),
    deploy: deploySchema,
    redirects: z
      .record(z.string(), text)
      .default({})
      .describe("Old addresses, each with the path or URL that it leads to. Paths start below the base path."),
    refs: z
      .strictObject({
        allow: z
          .array(text)
          .default([])
          .describe("Folders outside the project, and URLs on other hosts, that a $ref may read."),
      })
      .prefault({})
      .describe("Limits on $ref."),
    pages: folder
      .optional()
      .describe("The folder of MDX and Markdown pages, or false. Default: pages, unless that is an app's."),
    public: folder
      .optional()
      .describe("A folder copied into the site, or false. Default: public, unless that is an app's web root."),
    logo: z
      .union([text, z.strictObject({ light: text, dark: text })])
      .optional()
      .describe("An image for the header, or one for each theme."),
    favicon: text.optional().describe("The icon in the browser's tab."),
    socialImage: text.optional().describe("The image in a shared link's preview. A file needs url to be set."),
    editUrl: webUrl
      .optional()
      .describe("Where guides are edited. A guide's path in the project is added to it, or replaces {path}."),
    head: headSchema,
    accent: z
      .string()
      .regex(/^#(?:[0-9a-fA-F]{3}){1,2}$/, 'must be a hex colour in quotes, such as "#0f766e"')
      .default("#4f46e5")
      .describe("The colour of links and highlights. It is adjusted for contrast in each theme."),
    links: z
      .array(z.strictObject({ label: text, href: text }))
      .default([])
      .describe("Links in the header."),
    customCss: z
      .union([text, z.array(text)])
      .default([])
      .describe("Style sheets loaded after the site's own."),
    ui: z
      .strictObject({
        default: driver.optional().describe("The UI that a new reader sees. Default: the first of drivers."),
        drivers: z.array(driver).min(1).default(["redoc", "swagger"]).describe("The UIs that readers can choose."),
        redoc: options.default({}).describe("Redoc's own options."),
        swagger: options.default({}).describe("Swagger UI's own options."),
      })
      .prefault({})
      .describe("The UI drivers."),
  });

/** What a config file holds. */
export type UserConfig = z.input<ReturnType<typeof createConfigSchema>>;

/** A config that has been checked, with its defaults. */
export type ParsedConfig = z.output<ReturnType<typeof createConfigSchema>>;

/** The JSON Schema for editors. */
export const configJsonSchema = (switches: RepairSwitch[]): unknown =>
  z.toJSONSchema(createConfigSchema(switches), { io: "input", target: "draft-7", unrepresentable: "any" });
