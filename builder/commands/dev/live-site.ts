/** A site in memory that is built again after each change, redoing only what the change touched. */
import { join, relative } from "node:path";
import picomatch from "picomatch";
import { BuildError, messageOf, type Problem } from "../../base/problem.ts";
import { CONFIG_NAMES } from "../../config/read.ts";
import { type Config, type ProjectOptions, resolveConfig } from "../../config/resolve.ts";
import { type Bundler, createBundler } from "../../content/bundler.ts";
import { type Plan, type PlannedVersion, planSite } from "../../load/plan.ts";
import type { Loading } from "../../load/source.ts";
import { ASSETS, type Content, type Output } from "../../output/output.ts";
import { createAudit } from "../../pipeline/audit/audit.ts";
import { makeSite } from "../../pipeline/build-site.ts";
import { type Prepared, prepare } from "../../pipeline/prepare-spec.ts";
import { distinct } from "../../pipeline/report.ts";
import { publicFolder } from "../../render/public-files.ts";

type Files = Map<string, () => Content>;

/** What is kept while the config stays the same. */
interface Project {
  config: Config;
  bundler: Bundler;
  problems: Problem[];
  /** Kept while no spec changes either. */
  specs?: { plan: Plan; problems: Problem[]; prepared: Map<PlannedVersion, Promise<Prepared>> } | undefined;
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
  const assets: Files = new Map();
  const configFiles = new Set(
    typeof options.config === "string" ? [options.config] : CONFIG_NAMES.map((name) => join(options.cwd, name)),
  );
  let project: Project | undefined;
  let published: { base: string; files: Files } | undefined;
  for (const file of configFiles) watch(file);

  const versionsOf = ({ apis }: Config) => apis.flatMap(({ versions }) => versions);

  async function openProject(): Promise<Project> {
    const problems: Problem[] = [];
    const config = await resolveConfig(options, problems);
    const images = [config.favicon, ...(typeof config.logo === "object" ? Object.values(config.logo) : [config.logo])];
    const globs = versionsOf(config).flatMap(({ watch: sources = [], spec = "" }) => [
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

  async function buildInto(files: Files, problems: Problem[]): Promise<Config> {
    project ??= await openProject();
    const { config, bundler } = project;
    problems.push(...project.problems);
    const onRead = (file: string) => {
      specFiles.add(file);
      watch(file);
    };
    const loading = { config, commands, onRead };
    if (!project.specs) {
      const found: Problem[] = [];
      project.specs = { plan: await planSite(loading, found), problems: found, prepared: new Map() };
    }
    const { specs } = project;
    const output: Output = {
      add: (path, make) => (path.startsWith(`${ASSETS}/`) ? assets : files).set(path, make),
      has: (path) => files.has(path) || assets.has(path),
      flush: async () => undefined,
    };
    const cached = (version: PlannedVersion) => {
      const prepared = specs.prepared.get(version) ?? prepare(version, loading, specs.problems);
      specs.prepared.set(version, prepared);
      return prepared;
    };
    await makeSite({
      config,
      plan: specs.plan,
      output,
      problems,
      inputs: specFiles,
      bundler,
      scripts,
      prepare: cached,
      audit: createAudit(config),
      issuesPage: "private",
    });
    problems.push(...specs.problems);
    return config;
  }

  return {
    /** The base path of the last build that succeeded, if one has. */
    base: () => published?.base,

    /** A file of that build, by its path below the base. */
    file: (path: string) => published?.files.get(path) ?? assets.get(path),

    /** Builds, and gives the problems. With an error among them, the previous site stays. */
    async build(): Promise<Problem[]> {
      const files: Files = new Map();
      const problems: Problem[] = [];
      try {
        const { base } = await buildInto(files, problems);
        if (!problems.some(({ severity }) => severity === "error")) published = { base, files };
      } catch (error) {
        problems.push(
          ...(error instanceof BuildError
            ? error.problems
            : [{ code: "internal", severity: "error", message: messageOf(error) } as const]),
        );
      }
      return distinct(problems);
    },

    /** Forgets whatever depends on a file. */
    async changed(file: string, cameOrWent: boolean): Promise<void> {
      if (configFiles.has(file)) project = undefined;
      if (!project) return;
      const { config, bundler } = project;
      const matches = (globs: string[]) => {
        const path = relative(config.root, file).replaceAll("\\", "/");
        const [ignore, wanted] = [
          globs.filter((glob) => glob.startsWith("!")).map((glob) => glob.slice(1)),
          globs.filter((glob) => glob && !glob.startsWith("!")),
        ];
        return picomatch(wanted, { ignore })(path);
      };
      for (const { command, watch: sources = [], spec = "" } of versionsOf(config)) {
        const isSpec = specFiles.has(file) || matches([spec]);
        // A command's own output may lie among the files that it watches.
        const isSource = command !== undefined && !isSpec && matches(sources);
        if (isSource) commands.delete(command);
        if (isSpec || isSource) project.specs = undefined;
      }
      if (specFiles.has(file)) project.specs = undefined;
      await bundler.forget(file, cameOrWent);
    },
  };
}

export type LiveSite = ReturnType<typeof createLiveSite>;
