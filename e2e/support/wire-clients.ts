/** Runs the generated samples and the Postman collection with the real clients, all cases in one process each. */
import { execFile, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { promisify } from "node:util";
import { listOperations } from "../../builder/openapi/operations.ts";
import { codeSamples } from "../../builder/render/snippets/code-samples.ts";
import { repository } from "./project.ts";

const RUNTIMES = `${repository}e2e/runtimes/`;
/** Debian's own Python, since the one on PATH may not see Debian's requests. */
const PYTHON = "/usr/bin/python3";
const GUZZLE = "require 'GuzzleHttp/autoload.php';";

const works = (command, ...args) => spawnSync(command, args).status === 0;

/** A client that writes each sample to a file, and runs `command` with those files as its arguments. */
const sampleRunner = (label, extension, command, start = "") =>
  async function send(folder, specs) {
    const files = specs.flatMap(listSamples(label)).map((source, index) => [`${index}.${extension}`, start + source]);
    folder.write(Object.fromEntries(files));
    await promisify(execFile)(command[0], [...command.slice(1), ...files.map(([name]) => name)], { cwd: folder.root });
  };
const listSamples = (label) => (spec) =>
  listOperations(spec).map(
    (each) => codeSamples(spec, each, undefined).find((sample) => sample.label === label).source,
  );

/** Exports each spec as a collection, and runs it with `variables` as its environment. */
async function sendByNewman(folder, specs, variables) {
  for (const spec of specs) {
    folder.write({ "api.json": spec, "specsite.config.json": { versions: [{ spec: "api.json" }] } });
    const { stdout, stderr, status } = await folder.run(["export", "--format", "postman"]);
    if (status !== 0) throw new Error(stderr);
    const envVar = Object.entries(variables).map(([key, value]) => ({ key, value }));
    const options = { collection: JSON.parse(stdout), envVar, workingDir: folder.root };
    const { run } = await promisify(createRequire(RUNTIMES)("newman").run)(options);
    if (run.failures.length > 0) throw new Error(run.failures.map(({ error }) => error.message).join("\n"));
  }
}

/** `send(folder, specs, variables)` sends every operation of the specs. `needs` is what to install if not `isPresent`. */
export const CLIENTS = [
  {
    name: "curl",
    needs: "curl",
    isPresent: works("curl", "--version"),
    send: sampleRunner("curl", "sh", ["sh", "-ec", 'for file; do . "./$file"; done', "sh"]),
  },
  {
    name: "JavaScript",
    isPresent: true,
    send: sampleRunner("JavaScript", "mjs", [
      process.execPath,
      "--input-type=module",
      "-e",
      'for (const file of process.argv.slice(1)) await import("./" + file);',
    ]),
  },
  {
    name: "Python",
    needs: "Debian's python3-requests",
    isPresent: works(PYTHON, "-c", "import requests"),
    send: sampleRunner("Python", "py", [
      PYTHON,
      "-c",
      "import runpy, sys\nfor file in sys.argv[1:]: runpy.run_path(file)",
    ]),
  },
  {
    name: "PHP",
    needs: "Debian's php-cli, php-curl and php-guzzlehttp-guzzle",
    isPresent: works("php", "-r", `${GUZZLE} curl_init();`),
    send: sampleRunner(
      "PHP",
      "php",
      ["php", "-r", `${GUZZLE} foreach (array_slice($argv, 1) as $file) require "./$file";`],
      "<?php\n",
    ),
  },
  {
    name: "Newman",
    needs: "npm ci --prefix e2e/runtimes",
    isPresent: existsSync(`${RUNTIMES}node_modules/newman`),
    send: sendByNewman,
  },
];
