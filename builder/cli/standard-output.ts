import { fstatSync, writeFileSync } from "node:fs";
import { errorCode } from "../base/problem.ts";

/** Node writes to a file once and ignores the count, so a disk that fills partway would cut the text with no error. */
function writeEveryByte(chunk: Uint8Array, _encoding: string, done: (error?: Error) => void): void {
  try {
    writeFileSync(process.stdout.fd, chunk);
  } catch (error) {
    done(error as Error);
    return;
  }
  done();
}

/** Makes any failure to print end the command with status 1, except for a reader that left early, as `head` does. */
export function guardStandardOutput(): void {
  if (fstatSync(process.stdout.fd).isFile()) process.stdout._write = writeEveryByte;
  process.stdout.on("error", (error) => {
    // Waiting a turn lets the command set its own status first, such as that of `diff --fail-on`.
    if (errorCode(error) === "EPIPE") setImmediate(() => process.exit());
    else {
      console.error(
        `error Standard output cannot be written, so what it holds is incomplete: ${error.message} [output]\n  hint: Check the free space where it is redirected to.`,
      );
      process.exit(1);
    }
  });
}
