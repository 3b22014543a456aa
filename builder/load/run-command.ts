import { spawn } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { decode } from "../base/files/decode.ts";
import { LIMITS } from "../base/files/limits.ts";
import { fail } from "../base/problem.ts";

export interface CommandOutput {
  stdout: Buffer;
  /** The last lines of both streams, to show when something is wrong. */
  tail: string;
}

interface CommandOptions {
  cwd: string;
  /** In seconds. */
  timeout: number;
  /** The config that the command is from. */
  file: string | undefined;
  signal?: AbortSignal | undefined;
}

const lastLines = (chunks: Buffer[]) =>
  stripVTControlCharacters(decode(Buffer.concat(chunks).subarray(-6000)).text)
    .trim()
    .split("\n")
    .slice(-40)
    .join("\n");

/** Runs a scanner's command in a shell, and fails the build if it fails. */
export async function runCommand(
  command: string,
  { cwd, timeout, file, signal }: CommandOptions,
): Promise<CommandOutput> {
  // A group of its own, so that stopping the shell stops what the shell started.
  const detached = process.platform !== "win32";
  const child = spawn(command, { cwd, shell: true, detached, stdio: ["ignore", "pipe", "pipe"] });
  const streams = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
  let size = 0;
  let stopped: string | undefined;
  const stop = (why: string) => {
    stopped ??= why;
    try {
      process.kill(detached ? -Number(child.pid) : Number(child.pid), "SIGKILL");
    } catch {
      // It has ended already.
    }
  };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size > LIMITS.bytes) stop("printed more than a spec may hold");
      else streams[name].push(chunk);
    });
  }
  const timer = setTimeout(stop, timeout * 1000, `did not finish within ${timeout} s`);
  const abort = () => stop("was stopped");
  signal?.addEventListener("abort", abort);
  process.once("exit", abort);
  const ending = await new Promise<string | undefined>((resolve) => {
    child.on("error", (error) => resolve(`could not start (${error.message})`));
    child.on("close", (status, killer) =>
      resolve(status === 0 ? undefined : killer ? `was ended by ${killer}` : `failed with exit status ${status}`),
    );
  });
  clearTimeout(timer);
  signal?.removeEventListener("abort", abort);
  process.off("exit", abort);

  const tail = [lastLines(streams.stdout), lastLines(streams.stderr)].filter(Boolean).join("\n");
  if (stopped ?? ending)
    fail("command", `The command "${command}" ${stopped ?? ending}.`, {
      file,
      detail: tail,
      hint: "Run it by hand in the config's folder.",
    });
  return { stdout: Buffer.concat(streams.stdout), tail };
}
