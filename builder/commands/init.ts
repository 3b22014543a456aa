import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { readText } from "../base/files/read-text.ts";
import { asObject, objectsIn } from "../base/json.ts";
import { BuildError, type Problem } from "../base/problem.ts";
import { findAppName, isStockName } from "../config/app-name.ts";
import { findConfig } from "../config/read.ts";
import { discover, type Found } from "../load/discover.ts";
import { parseSpec } from "../load/recognize.ts";
import { nameVersions, newestFirst } from "../load/version-names.ts";
import { failToWrite } from "../output/output-folder.ts";
import { exampleServer } from "../repair/rules/servers.ts";
import { findHistory, type History } from "./init-history.ts";
import { chooseFreeFolder, readPagesFolder } from "./init-pages-folder.ts";
import { chooseOutFolder, DEFAULT_OUT } from "./out-folder.ts";

const firstPage = (
  folder: string,
) => `Welcome. This text is from \`${folder}/index.mdx\`, and follows the spec's own description.

Any other \`.md\` or \`.mdx\` file in \`${folder}/\` becomes a guide. To write about one operation, start a file with:

\`\`\`yaml
---
operation: GET /users/{id}
---
\`\`\`
`;

const NO_VERSIONS = `# While this is commented out, each build looks for your scanner's output.
# versions:
#   - spec: openapi.json
`;

/** JSON's strings are YAML's too, so text from a spec cannot become anything else. */
const quoted = (text: unknown) => JSON.stringify(String(text)).replace(/[\u007f-\u009f\u2028\u2029]/g, " ");

/** The entry that reads a spec's tags, commented out. It starts with no more than the ten newest. */
function offerHistory({ spec, glob, tagCount }: History): string {
  const entry = `{ spec: ${quoted(spec)}, git: ${quoted(glob)}${tagCount > 10 ? ", keep: 10" : ""} }`;
  return `  # Uncomment the next line for a version from each git tag.\n  # - ${entry}\n`;
}

function configText(found: Found[], history: History | undefined, root: string, pages: string): string {
  const specs = found.map(({ path }) => parseSpec(readText(join(root, path)), path, []));
  const infos = specs.map(({ info }) => asObject(info));
  const ids = nameVersions(
    found.map(({ path }, index) => ({ file: path, infoVersion: String(infos[index]?.version ?? "") })),
  );
  const versions = found
    .map((entry, index) => ({ ...entry, id: ids[index] ?? "" }))
    .sort((a, b) => newestFirst(a.id, b.id))
    .map(
      ({ id, path, scanner }) =>
        `  - id: ${quoted(id)}\n    spec: ${quoted(path)}\n${scanner.command ? `    # command: ${scanner.command}\n` : ""}`,
    );
  const written = String(infos[0]?.title ?? "");
  const title = isStockName(written) ? findAppName(root) : written;
  const out = chooseOutFolder(root);
  return `# yaml-language-server: $schema=./node_modules/specsite/config.schema.json
${title ? `title: ${quoted(title)}` : "# title: Shop API"}

# Where the site is published. Its path is the base path.
# url: https://docs.example.com/

# Newest first. The id is the version's address. A command runs before the spec is read.
${versions.length > 0 ? `versions:\n${versions.join("")}${history ? offerHistory(history) : ""}` : NO_VERSIONS}
# The folder of your own MDX and Markdown pages.
${pages === "pages" ? "# " : ""}pages: ${pages}

# The folder that the site is built into.${out === DEFAULT_OUT ? "\n# " : " The usual one, dist, is the app's.\n"}out: ${out}

# The API's real address, in place of the scanner's localhost.
# servers: [${exampleServer(objectsIn(specs[0]?.servers)[0]?.url ?? specs[0]?.basePath)}]

# logo: logo.svg
# accent: "#0f766e"
# ui: { default: redoc }
`;
}

/** Writes a config and a first page for a project, unless it has them. */
export async function initProject(
  root: string,
  problems: Problem[],
): Promise<{ files: { path: string; written: boolean }[]; needsSpec: boolean; history: History | undefined }> {
  let found: Found[] = [];
  try {
    found = discover(root, problems);
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    problems.push(...error.problems.map((problem): Problem => ({ ...problem, severity: "warning" })));
  }
  const create = (path: string, existing: string | undefined, text: string) => {
    if (existing) return { path: existing, written: false };
    try {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text, { flag: "wx" });
    } catch (error) {
      failToWrite(error, join(root, path), "file");
    }
    return { path, written: true };
  };
  const config = findConfig(root);
  const pages = config ? await readPagesFolder(root, problems) : chooseFreeFolder(root);
  // Several specs are versions already, and each tag could name only one of them.
  const history = !config && found.length === 1 && found[0] ? findHistory(root, found[0].path) : undefined;
  const files = [
    create(
      "specsite.config.yaml",
      config && basename(config),
      config ? "" : configText(found, history, root, pages ?? "false"),
    ),
  ];
  if (pages !== undefined) {
    const existing = [`${pages}/index.mdx`, `${pages}/index.md`].find((path) => existsSync(join(root, path)));
    files.push(create(`${pages}/index.mdx`, existing, firstPage(pages)));
  }
  return { files, needsSpec: !config && found.length === 0, history };
}
