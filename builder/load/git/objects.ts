/** Reads objects as git stores them, so no filter or text conversion runs. Names go to git as input, never as arguments. */
import { spawn } from "node:child_process";
import { checkSize } from "../../base/files/limits.ts";
import { prepareGit, type Repository } from "./repository.ts";

export interface GitObject {
  id: string;
  type: string;
  bytes: Buffer;
}

/** The object with a name such as `v1^{commit}`, or nothing if the clone lacks it. `file` is what an error is about. */
export type ReadObject = (name: string, file: string) => Promise<GitObject | undefined>;

/** Does some work with a reader of objects. One git process serves it, however many files a spec has. */
export async function withObjects<T>({ top }: Repository, work: (read: ReadObject) => Promise<T>): Promise<T> {
  const { args, env } = prepareGit(top, ["cat-file", "--batch"]);
  const start = () => {
    const child = spawn("git", args, { env, stdio: ["pipe", "pipe", "ignore"] });
    // When git stops, its output ends, and `ask` deals with that.
    child.on("error", () => {});
    child.stdin.on("error", () => {});
    return { child, output: child.stdout[Symbol.asyncIterator]() as AsyncIterator<Buffer> };
  };
  let git: ReturnType<typeof start> | undefined;
  const stop = () => {
    git?.child.stdin.end();
    git?.child.stdout.destroy();
    git = undefined;
  };

  // The answer is "ID TYPE SIZE\nBYTES\n", or one line such as "NAME missing".
  const ask: ReadObject = async (name, file) => {
    git ??= start();
    const { child, output } = git;
    child.stdin.write(`${name}\n`);
    const chunks: Buffer[] = [];
    let length = 0;
    let header: string | undefined;
    for (let next = await output.next(); !next.done; next = await output.next()) {
      chunks.push(next.value);
      length += next.value.length;
      header ??= /^[^\n]*\n/.exec(Buffer.concat(chunks).toString("latin1"))?.[0];
      if (header === undefined) continue;
      const [, id, type, size] = /^([0-9a-f]+) (\w+) (\d+)\n$/.exec(header) ?? [];
      if (!id || !type) return undefined;
      if (length <= header.length + Number(size)) checkSize(Number(size), file);
      else return { id, type, bytes: Buffer.concat(chunks).subarray(header.length, -1) };
    }
    // Some names make git exit, such as that of an object that a partial clone lacks.
    stop();
    return undefined;
  };

  let queue: Promise<unknown> = Promise.resolve();
  try {
    return await work((name, file) => {
      const answer = queue.then(() => ask(name, file));
      queue = answer.catch(stop);
      return answer;
    });
  } finally {
    await queue;
    stop();
  }
}
