/** A site in memory that is built again after each change, redoing only what the change touched. */

import { join, relative } from "node:path";
import picomatch from "picomatch";
import { BuildError, distinct, errorMessage, type Problem } from "../../base/problem.ts";
import { publicFolder } from "../../config/public-folder.ts";
import { CONFIG_NAMES } from "../../config/read.ts";
import type { Config, ProjectOptions } from "../../config/resolve.ts";
import { type Bundler, createBundler } from "../../content/bundler.ts";
import type { Deployment } from "../../deploy/deployment.ts";
import { type Plan, planSite } from "../../load/plan.ts";
import type { Loading } from "../../load/source.ts";
import type { FilesInMemory } from "../../output/memory-output.ts";
import { memoryOutput } from "../../output/memory-output.ts";
import { createAudit } from "../../pipeline/audit/audit.ts";
import { buildSite } from "../../pipeline/build-site.ts";
import { loadConfig } from "../../pipeline/load-config.ts";
import type { Project } from "../../pipeline/project.ts";

type Addresses = Pick<Deployment, "base" | "moved">;

/** What is kept while the config stays the same. */
interface Session {
  config: Config;
  bundler: Bundler;
  problems: Problem[];
  /** Kept while no spec changes either. */
  specs?: { plan: Plan; problems: Problem[]; kept: NonNullable<Project["kept"]> } | undefined;
}

/** `watch` is told of each file and folder whose changes matter. */
export function createLiveSite(
  options: ProjectOptions & { cwd: string },
  scripts: string[],
  watch: (path: string) => void,
) {
  const commands: Loading["commands"] = new Map();
  const specFiles = new Set<string>();
  /** Files named by their content outlive a build, since cached work and open tabs still point at them. */
  const assets: FilesInMemory = new Map();
  const configFiles = new Set(
    typeof options.config === "string" ? [options.config] : CONFIG_NAMES.map((name) => join(options.cwd, name)),
  );
  let session: Session | undefined;
  let published: (Addresses & { files: FilesInMemory }) | undefined;
  for (const file of configFiles) watch(file);

  const listVersions = ({ apis }: Config) => apis.flatMap(({ versions }) => versions);

  async function openSession(): Promise<Session> {
    const problems: Problem[] = [];
    const config = await loadConfig(options, problems);
    const images = [config.favicon, ...(typeof config.logo === "object" ? Object.values(config.logo) : [config.logo])];
    const globs = listVersions(config).flatMap(({ watch: sources = [], spec = "" }) => [
      ...sources,
      ...(picomatch.scan(spec).isGlob ? [spec] : []),
    ]);
    const local = [
      ...images,
      ...globs.filter((glob) => !glob.startsWith("!")).map((glob) => picomatch.scan(glob).base),
    ].flatMap((path) => (path === undefined ? [] : join(config.root, path)));
    for (const path of [
      ...local,
      ...config.customCss,
      ...config.apis.map(({ pages }) => pages.folder),
      publicFolder(config),
    ])
      if (path) watch(path);
    return { config, problems, bundler: await createBundler(config, watch) };
  }

  async function buildInto(files: FilesInMemory, problems: Problem[]): Promise<Addresses> {
    session ??= await openSession();
    const { config, bundler } = session;
    problems.push(...session.problems);
    const onRead = (file: string) => {
      specFiles.add(file);
      watch(file);
    };
    const loading = { config, commands, onRead };
    if (!session.specs) {
      const found: Problem[] = [];
      session.specs = { plan: await planSite(loading, found), problems: found, kept: new Map() };
    }
    const { specs } = session;
    problems.push(...specs.problems);
    const project = { config, plan: specs.plan, loading, inputs: specFiles, bundler, kept: specs.kept };
    const { moved } = await buildSite(project, memoryOutput(files, assets), problems, {
      scripts,
      audit: createAudit(config),
      issuesPage: "private",
    });
    return { base: config.base, moved };
  }

  return {
    /** The base path of the last build that succeeded, if one has. */
    base: () => published?.base,

    /** The old addresses of that build. */
    moved: () => published?.moved ?? [],

    /** A file of that build, by its path below the base. */
    file: (path: string) => published?.files.get(path) ?? assets.get(path),

    /** Builds, and gives the problems. With an error among them, the previous site stays. */
    async build(): Promise<Problem[]> {
      const files: FilesInMemory = new Map();
      const problems: Problem[] = [];
      try {
        const addresses = await buildInto(files, problems);
        if (!problems.some(({ severity }) => severity === "error")) published = { ...addresses, files };
      } catch (error) {
        problems.push(
          ...(error instanceof BuildError
            ? error.problems
            : [{ code: "internal", severity: "error", message: errorMessage(error) } as const]),
        );
      }
      return distinct(problems);
    },

    /** Forgets whatever depends on a file. */
    async changed(file: string, cameOrWent: boolean): Promise<void> {
      if (configFiles.has(file)) session = undefined;
      if (!session) return;
      const { config, bundler } = session;
      const matches = (globs: string[]) => {
        const path = relative(config.root, file).replaceAll("\\", "/");
        const [ignore, wanted] = [
          globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1)),
          globs.filter((glob) => glob && !glob.startsWith("!")),
        ];
        return picomatch(wanted, { ignore })(path);
      };
      for (const { command, watch: sources = [], spec = "" } of listVersions(config)) {
        const isSpec = specFiles.has(file) || matches([spec]);
        // A command's own output may lie among the files that it watches.
        const isSource = command !== undefined && !isSpec && matches(sources);
        if (isSource) commands.delete(command);
        if (isSpec || isSource) session.specs = undefined;
      }
      if (specFiles.has(file)) session.specs = undefined;
      await bundler.forget(file, cameOrWent);
    },
  };
}

export type LiveSite = ReturnType<typeof createLiveSite>;
