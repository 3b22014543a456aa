/** The command line. Exit status: 0 done, 1 bad input or a failed check, 2 wrong usage. */
import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { inPackage } from "../base/package-root.ts";
import { BuildError, didYouMean } from "../base/problem.ts";
import { type Command, columns, UsageError } from "./command.ts";
import { guardStandardOutput } from "./standard-output.ts";

const COMMANDS: Record<string, [help: string, load: () => Promise<{ default: Command }>]> = {
  build: ["Build the site", () => import("./build.ts")],
  init: ["Write a config and a first page from the specs in this project", () => import("./init.ts")],
  dev: ["Serve the site on 127.0.0.1, and show each change as it is saved", () => import("./dev.ts")],
  preview: ["Serve a built site on 127.0.0.1", () => import("./preview.ts")],
  check: ["Audit the docs without building them", () => import("./check.ts")],
  export: ["Write one version's finished spec or Postman collection", () => import("./export.ts")],
  diff: ["List what changed between two specs", () => import("./diff.ts")],
  passwd: ["Make a password and its entry for the gate", () => import("./passwd.ts")],
  verify: ["Check that a deployed site is behind the gate", () => import("./verify.ts")],
};

const HELP = `Usage: specsite <command> [options]

${columns(Object.entries(COMMANDS).map(([name, [help]]) => [name, help]))}

Run specsite <command> --help for a command's options.`;

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === undefined) throw new UsageError(HELP);
  if (["--help", "-h", "help"].includes(name)) console.log(HELP);
  else if (["--version", "-v"].includes(name))
    console.log(JSON.parse(readFileSync(inPackage("package.json"), "utf8")).version);
  else {
    const entry = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
    if (!entry)
      throw new UsageError(
        `Unknown command "${name}". ${didYouMean(name, Object.keys(COMMANDS)) ?? "Run specsite --help for the list."}`,
      );
    const { default: command } = await entry[1]();
    // Limits V8's inlining of functions: on two cores it takes a tenth of a large build, and a run is too short to gain.
    // It comes after the import, since Node compiles its own modules afresh once a flag has changed.
    setFlagsFromString("--max-inlined-bytecode-size-cumulative=100");
    return command(name, args);
  }
  return 0;
}

guardStandardOutput();

try {
  process.exitCode = await dispatch(process.argv.slice(2));
} catch (error) {
  process.exitCode = error instanceof UsageError ? 2 : 1;
  if (error instanceof UsageError) console.error(error.message.trim());
  else if (error instanceof BuildError) (await import("./print.ts")).printProblems(error.problems);
  else if (process.env.SPECSITE_DEBUG) console.error(error);
  else
    console.error(
      `specsite failed unexpectedly: ${error}\n  hint: This is a bug in specsite. SPECSITE_DEBUG=1 shows where it happened.`,
    );
}
