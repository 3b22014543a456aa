import { resolve } from "node:path";
import { displayPath } from "../base/paths.ts";
import type { Problem } from "../base/problem.ts";
import { findBuiltSite } from "../commands/out-folder.ts";
import { refusal } from "../deploy/gate.ts";
import { startPreview } from "../deploy/preview.ts";
import { command, parsePort } from "./command.ts";
import { printProblems } from "./print.ts";

/** `specsite preview` */
export default command({
  arguments: ["[DIR]", 0, 1],
  flags: {
    config: {
      value: "FILE",
      help: "The config whose out is served, unless DIR is named. Default: specsite.config.yaml",
    },
    port: { value: "N", help: "The port on 127.0.0.1. Default: 4173, or the next free one" },
  },
  async run([named], { config, port }) {
    const problems: Problem[] = [];
    const folder = named ?? displayPath(await findBuiltSite(process.cwd(), config, problems), process.cwd());
    printProblems(problems);
    const secret = process.env.SPECSITE_USERS;
    const { url, deployment } = await startPreview(resolve(folder), parsePort(port), secret);
    if (deployment.auth && (await refusal(null, secret))?.status === 503) {
      console.error(
        "warning This site is gated, and SPECSITE_USERS is missing or malformed, so it answers 503.\n  hint: Set it to an entry from specsite passwd.",
      );
    }
    console.log(`Serving ${folder} at ${url}`);
    return 0;
  },
});
