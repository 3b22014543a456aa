import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";
import { checkSize } from "../base/files/limits.ts";
import { readBytes } from "../base/files/read-text.ts";
import type { JsonObject } from "../base/json.ts";
import { BuildError, fail, type Problem } from "../base/problem.ts";
import { isUrl, printableUrl } from "../base/urls.ts";
import type { Config, VersionConfig } from "../config/resolve.ts";
import { fetchUrl, fromEnvironment } from "./fetch-url.ts";
import { openGitSources } from "./git/git-sources.ts";
import type { Revision } from "./git/revision.ts";
import { readSpec } from "./read-spec.ts";
import { type CommandOutput, runCommand } from "./run-command.ts";

/** Where one version's spec comes from. */
export interface Source {
  /** An absolute path, a URL without its secrets, `REV:path` in git, or a name in angle brackets. */
  file: string;
  version: VersionConfig;
  /** Set when the spec is read from git. */
  git?: Revision;
  /** With `git`, the absolute path that the spec would have if it were checked out. */
  checkedOut?: string;
  /** The spec as its scanner wrote it, with its other files pulled in. Each call gives a new copy. */
  read(problems: Problem[]): Promise<JsonObject>;
}

/** What loading shares between versions. */
export interface Loading {
  config: Config;
  /** Commands that have run. Several versions can name one, and it runs once. */
  commands: Map<string, Promise<CommandOutput>>;
  signal?: AbortSignal | undefined;
  /** Told of each local file that is read. */
  onRead?: (file: string) => void;
  onStep?: ((step: string) => void) | undefined;
}

async function readStandardInput(): Promise<Buffer> {
  if (process.stdin.isTTY)
    fail("not-found", "Nothing is piped to standard input.", { hint: "For example: php artisan … | specsite build -" });
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    size += chunk.length;
    checkSize(size, "<stdin>");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The files that a path or a glob names. */
export function findFiles(spec: string, root: string, onRead: Loading["onRead"]): string[] {
  const files = expandGlob(spec, root);
  for (const file of files) onRead?.(file);
  return files;
}

function expandGlob(spec: string, root: string): string[] {
  const file = resolve(root, spec);
  if (existsSync(file) || !isDynamicPattern(spec)) return [file];
  const matches = globSync(spec, { cwd: root, absolute: true }).sort();
  if (matches.length > 0) return matches.map((match) => resolve(match));
  return fail("not-found", `No file matches "${spec}".`, {
    file: root,
    hint: "Check the pattern, and that whatever writes the files has run.",
  });
}

function commandOutput({ command, timeout }: VersionConfig, loading: Loading): Promise<CommandOutput> | undefined {
  if (command === undefined) return undefined;
  const { config, commands, signal } = loading;
  if (!commands.has(command)) {
    loading.onStep?.(`Running ${command}`);
    commands.set(
      command,
      runCommand(command, { cwd: config.root, timeout: timeout ?? 600, file: config.file, signal }),
    );
  }
  return commands.get(command);
}

/** The sources that one entry of `versions` stands for, once its command has run. Skipped tags go in `problems`. */
export async function openSources(
  version: VersionConfig,
  loading: Loading,
  problems: Problem[] = [],
): Promise<Source[]> {
  const { config, signal, onRead } = loading;
  const { spec } = version;
  const headers = Object.fromEntries(
    Object.entries(version.headers ?? {}).map(([name, value]) => [name, fromEnvironment(value, config.file)]),
  );
  const fetching = { headers, timeout: version.timeout ?? 30, signal };
  const reading = { ...loading, fetching };
  if (version.git !== undefined) return openGitSources(version.git, version, reading, problems);

  const source = (file: string, bytes: () => Uint8Array, location = file, charset?: string): Source => ({
    file,
    version,
    read: async (problems) => readSpec({ bytes: bytes(), charset, file, location }, reading, problems),
  });
  const piped = (name: string, bytes: Buffer) => source(name, () => bytes, resolve(config.root, name));

  const output = await commandOutput(version, loading);
  const isLocal = spec !== undefined && spec !== "-" && !isUrl(spec);
  const leftNoFile =
    isLocal && !isDynamicPattern(spec) && !statSync(resolve(config.root, spec), { throwIfNoEntry: false });
  if (output && (spec === undefined || spec === "-" || leftNoFile)) {
    const printed = piped("<command output>", output.stdout);
    await printed.read([]).catch((error) => {
      if (!(error instanceof BuildError)) throw error;
      const what = leftNoFile
        ? `neither wrote ${spec} nor printed a spec`
        : `did not print a spec. ${error.problems[0]?.message}`;
      fail("command", `The command "${version.command}" ${what.replace(/\.$/, "")}.`, {
        file: config.file,
        detail: output.tail,
        hint: "If it writes a file, name that file under spec.",
      });
    });
    return [printed];
  }
  if (spec === undefined || spec === "-") return [piped("<stdin>", await readStandardInput())];
  if (isUrl(spec)) {
    const address = fromEnvironment(spec, config.file);
    const { bytes, charset } = await fetchUrl(address, fetching, printableUrl(spec));
    return [source(printableUrl(spec), () => bytes, printableUrl(address), charset)];
  }

  const files = findFiles(spec, config.root, onRead);
  if (files.length > 1 && (version.id ?? version.label) !== undefined) {
    fail("config", `"${spec}" matches ${files.length} files, which cannot share one id or label.`, {
      file: config.file,
      hint: "Remove it: each file is named after its own version.",
    });
  }
  return files.map((file) => source(file, () => readBytes(file)));
}
