import { resolve } from "node:path";
import { startPreview } from "../deploy/preview.ts";
import { command, portOf } from "./command.ts";

/** `specsite preview` */
export default command({
  arguments: ["[DIR]", 0, 1],
  flags: { port: { value: "N", help: "The port on 127.0.0.1. Default: 4173, or the next free one" } },
  async run([folder = "dist"], { port }) {
    const { url } = await startPreview(resolve(folder), port === undefined ? undefined : portOf(port));
    console.log(`Serving ${folder} at ${url}`);
    return 0;
  },
});
