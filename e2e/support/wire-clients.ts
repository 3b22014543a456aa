/** Runs the generated samples and the Postman collection with the real clients, all cases in one process each. */
import { execFile, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { promisify } from "node:util";
import { sampleRequest } from "../../builder/model/requests/sample-request.ts";
import { toWire } from "../../builder/model/requests/wire.ts";
import { listOperations } from "../../builder/openapi/operations.ts";
import { LOAD_WRITER } from "../../site/samples/load-writer.ts";
import { repository } from "./project.ts";
import { FILE } from "./wire-cases.ts";

const RUNTIMES = `${repository}e2e/runtimes/`;
/** Debian's own Python, since the one on PATH may not see Debian's requests. */
const PYTHON = "/usr/bin/python3";
const GUZZLE = "require 'GuzzleHttp/autoload.php';";
const LARAVEL = `${GUZZLE} require 'Illuminate/Http/autoload.php'; Illuminate\\Support\\Facades\\Http::swap(new Illuminate\\Http\\Client\\Factory());`;

const works = (command, ...args) => spawnSync(command, args).status === 0;

/** A client that writes each sample to a file, as `wrap` makes it, and runs `command` with those files as its arguments. */
const sampleRunner = (language, extension, command, wrap = (source, _index) => source) =>
  async function send(folder, specs) {
    const write = await LOAD_WRITER[language]();
    const wires = specs.flatMap((spec) =>
      listOperations(spec).map((each) => toWire(sampleRequest(spec, each, undefined))),
    );
    // Through JSON, as a page carries them.
    const files = JSON.parse(JSON.stringify(wires)).map((wire, index) => [
      `${index}.${extension}`,
      wrap(write(wire), index),
    ]);
    folder.write(Object.fromEntries(files));
    await promisify(execFile)(command[0], [...command.slice(1), ...files.map(([name]) => name)], { cwd: folder.root });
  };
const shell = (script) => ["sh", "-ec", script, "sh"];
const asPhp = (source) => `<?php\n${source}`;
const runPhp = (start) => ["php", "-r", `${start} foreach (array_slice($argv, 1) as $file) require "./$file";`];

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

/** `send(folder, specs, variables)` sends every operation of the specs. `needs` is what to install if not `isPresent`. `lacks` has the cases that it is not sent. */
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
    send: sampleRunner("javascript", "mjs", [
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
    send: sampleRunner("python", "py", [
      PYTHON,
      "-c",
      "import runpy, sys\nfor file in sys.argv[1:]: runpy.run_path(file)",
    ]),
  },
  {
    name: "PHP",
    needs: "Debian's php-cli, php-curl and php-guzzlehttp-guzzle",
    isPresent: works("php", "-r", `${GUZZLE} curl_init();`),
    send: sampleRunner("php", "php", runPhp(GUZZLE), asPhp),
  },
  {
    name: "Laravel",
    needs: "what PHP needs, and Debian's php-illuminate-http",
    isPresent: works("php", "-r", LARAVEL),
    send: sampleRunner("laravel", "php", runPhp(LARAVEL), asPhp),
  },
  {
    name: "Ruby",
    needs: "ruby",
    isPresent: works("ruby", "--version"),
    lacks: ["digest"],
    send: sampleRunner("ruby", "rb", ["ruby", "-e", 'ARGV.each { |file| load "./#{file}" }']),
  },
  // Each compiled language makes one program of all the samples, since a compiler is slow to start.
  {
    name: "Go",
    needs: "golang-go",
    isPresent: works("go", "version"),
    lacks: ["digest"],
    send: sampleRunner(
      "go",
      "go",
      shell('echo "package main; func main() {}" > main.go; CGO_ENABLED=0 go run main.go "$@"'),
      (source) => source.replace("func main()", "func init()"),
    ),
  },
  {
    name: "Java",
    needs: "a JDK, 17 or later",
    isPresent: works("javac", "--version"),
    lacks: ["digest"],
    send: sampleRunner(
      "java",
      "java",
      shell(`echo "class All { public static void main(String[] a) throws Exception { $(printf 'Main%s.main(a);' $(seq 0 $(($# - 1)))) System.exit(0); } }" > All.java
        javac -encoding UTF-8 All.java "$@"; java All`),
      (source, index) => source.replace("class Main", `class Main${index}`),
    ),
  },
  {
    name: "C#",
    needs: "mono-mcs and libmono-system-net-http4.0-cil",
    isPresent: works("mcs", "--version"),
    // Mono's HttpClient crashes while it computes a digest.
    lacks: ["digest"],
    send: sampleRunner(
      "csharp",
      "cs",
      shell(`echo "class All { static void Main() { $(printf 'Sample%s.Run().Wait();' $(seq 0 $(($# - 1)))) } }" > All.cs
        mcs -r:System.Net.Http -out:all.exe All.cs "$@"; mono all.exe`),
      // Mono has neither top-level statements nor the implicit usings of a .NET project.
      (source, index) =>
        `using System; using System.Collections.Generic; using System.IO; using System.Net.Http;
        ${source.replace(/^(using .*\n)?/, `$1class Sample${index} { public static async System.Threading.Tasks.Task Run() {\n`)}\n} }`,
    ),
  },
  {
    name: "C",
    needs: "gcc and libcurl4-openssl-dev",
    isPresent: works("sh", "-c", "cc --version && curl-config --libs"),
    lacks: ["digest"],
    send: sampleRunner(
      "c",
      "c",
      shell(
        `{ echo '#include <curl/curl.h>'; echo 'int main(void) {'; cat "$@"; echo '}'; } > all.c; cc all.c -lcurl -o all; ./all`,
      ),
      // The two replacements are what the sample's comments ask of a reader.
      (source) =>
        `{\n${source
          .replaceAll("FILE_CONTENTS", JSON.stringify(FILE.content).slice(1, -1))
          .replaceAll("YOUR_BASE64_LOGIN", btoa("YOUR_USERNAME:YOUR_PASSWORD"))}\n}\n`,
    ),
  },
  {
    name: "Newman",
    needs: "npm ci --prefix e2e/runtimes",
    isPresent: existsSync(`${RUNTIMES}node_modules/newman`),
    send: sendByNewman,
  },
];
