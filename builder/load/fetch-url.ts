import { setTimeout as sleep } from "node:timers/promises";
import { checkSize } from "../base/files/limits.ts";
import { BuildError, errorMessage, fail } from "../base/problem.ts";
import { decodeLeniently, printableUrl } from "../base/urls.ts";

export interface FetchOptions {
  /** Sent to the URL's own origin only. */
  headers: Record<string, string>;
  /** Seconds for each attempt. */
  timeout: number;
  signal?: AbortSignal | undefined;
}

/** A response's body, and the charset that its Content-Type declares. */
export interface Fetched {
  bytes: Buffer;
  charset: string | undefined;
}

const ATTEMPTS = 3;
const MAX_REDIRECTS = 5;

/** Text with each `${NAME}` replaced from the environment. */
export function fromEnvironment(text: string, file: string | undefined): string {
  return text.replace(/\$\{(\w+)\}/g, (_, name: string) => {
    const hint = "Set it before the build. The config uses it to fetch a spec.";
    return (
      process.env[name]?.trim() || fail("environment", `The environment variable ${name} is not set.`, { file, hint })
    );
  });
}

class PassingFault extends Error {}

async function attempt(
  start: URL,
  headers: Record<string, string>,
  signal: AbortSignal,
  file: string,
): Promise<Fetched> {
  let url = start;
  for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
    // Redirects are followed here because fetch would pass a custom header such as X-Api-Key to any host.
    const response = await fetch(url, {
      headers: url.origin === start.origin ? headers : {},
      redirect: "manual",
      signal,
    });
    const { status } = response;
    if (response.ok) {
      const chunks: Uint8Array[] = [];
      let size = 0;
      for await (const chunk of response.body ?? []) {
        size += chunk.length;
        checkSize(size, file);
        chunks.push(chunk);
      }
      const charset = /;\s*charset="?([\w.:-]+)/i.exec(response.headers.get("content-type") ?? "")?.[1];
      return { bytes: Buffer.concat(chunks), charset };
    }
    await response.body?.cancel();
    const location = status < 400 && response.headers.get("location");
    if (location) url = new URL(location, url);
    else if (status >= 500 || status === 408 || status === 429) throw new PassingFault(`the server answered ${status}`);
    else {
      const hint =
        status === 401 || status === 403
          ? "Give the version headers in the config, with the secret in an environment variable."
          : "Check the address.";
      fail("fetch", `The server answered ${status}.`, { file, hint });
    }
  }
  return fail("fetch", "The server redirects too many times.", {
    file,
    hint: "It may be sending you to a login page.",
  });
}

function requestFor(address: string, given: Record<string, string>, file: string): [URL, Record<string, string>] {
  if (!URL.canParse(address)) fail("fetch", "This is not a valid URL.", { file });
  const url = new URL(address);
  const login =
    url.username && `Basic ${Buffer.from(decodeLeniently(`${url.username}:${url.password}`)).toString("base64")}`;
  url.username = "";
  url.password = "";
  // Checked here, since fetch's own complaint would quote the secret.
  const bad = Object.entries(given).find(([name, value]) => !/^[\w-]+$/.test(name) || /[^ -~]/.test(value));
  if (bad) fail("fetch", `The header "${bad[0]}" has a character that HTTP does not allow.`, { file });
  return [url, { ...(login && { authorization: login }), ...given }];
}

/** The bytes at a URL. Time-outs, dropped connections and server errors are tried again. */
export async function fetchUrl(
  address: string,
  { headers, timeout, signal }: FetchOptions,
  file = printableUrl(address),
): Promise<Fetched> {
  const request = requestFor(address, headers, file);
  for (let tries = 1; ; tries++) {
    const deadline = AbortSignal.timeout(timeout * 1000);
    try {
      return await attempt(...request, signal ? AbortSignal.any([signal, deadline]) : deadline, file);
    } catch (error) {
      if (error instanceof BuildError || signal?.aborted) throw error;
      const cause = deadline.aborted ? `no answer within ${timeout} s` : errorMessage((error as Error).cause ?? error);
      if (tries === ATTEMPTS)
        fail("fetch", `Fetching failed ${ATTEMPTS} times: ${cause}.`, {
          file,
          hint: "Check that the server is up. The version's timeout key allows longer.",
        });
      await sleep(250 * 2 ** tries, undefined, { signal });
    }
  }
}
