/** Reads the config's `redirects`. What can only be checked against the built site is left to the pipeline. */
import { ASSETS } from "../base/assets.ts";
import { BuildError, type Problem } from "../base/problem.ts";
import { decodeLeniently, isUrl, splitLink } from "../base/urls.ts";
import { toPointer } from "../openapi/pointer.ts";

/** An old address and where it leads. Paths are decoded and start below the base path, as in `v1/guides/old/`. */
export interface Redirect {
  from: string;
  /** A path, or an http(s) URL. */
  to: string;
  /** Whether `to` is a URL. */
  isAbsolute: boolean;
  /** The query and fragment that follow `to`, percent-encoded. */
  suffix: string;
  /** Its place in the config, if it is from there. */
  pointer?: string;
}

type Fault = [what: string, hint: string];

const PATH_HINT = "Write a path below the base path, such as /v1/guides/old/.";
const TARGET_HINT = "Write a path such as /v1/guides/new/, or a URL that starts with https://.";
const MAX_NAME_BYTES = 255;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029]/u;
/** What hosts write for a pattern: `/old/*` and `/old/:slug`. */
const PATTERN = /\*|\/:\w/;

/** An address without what makes no difference to it: `a`, `a/` and `a/index.html` all give `a`. */
export const trimAddress = (path: string): string => path.replace(/(^|\/)index\.html$/, "").replace(/\/$/, "");

function findPathFault(written: string, hint: string): Fault | undefined {
  const path = decodeLeniently(written);
  if (!written.startsWith("/")) return ["is not a path that starts with /", hint];
  if (UNPRINTABLE.test(path)) return ["has a control character", hint];
  if (/\\|\/\//.test(path)) return ["has a backslash, or two slashes in a row", hint];
  return /\/\.\.?(?:\/|$)/.test(path) ? ['has a "." or ".." folder', hint] : undefined;
}

function findSourceFault(from: string): Fault | undefined {
  const fault = findPathFault(from, PATH_HINT);
  if (fault) return fault;
  if (/[?#]/.test(from)) return ["has a query or a fragment", "Give the path alone. A reader's query is kept."];
  const path = `${decodeLeniently(from)}/`;
  if (path.split("/").some((name) => Buffer.byteLength(name) > MAX_NAME_BYTES))
    return [`has a name of more than ${MAX_NAME_BYTES} bytes, which no disk can hold`, "Remove this redirect."];
  const isReserved = path.startsWith(`/${ASSETS}/`) || /\/(?:\.(?!well-known\/)|_headers\/|_redirects\/)/.test(path);
  return isReserved ? ["has a name that specsite or the host keeps for itself", "Remove this redirect."] : undefined;
}

function findTargetFault(to: string): Fault | undefined {
  if (UNPRINTABLE.test(to)) return ["has a control character", TARGET_HINT];
  if (to.startsWith("/")) return findPathFault(splitLink(to)[0], TARGET_HINT);
  if (!isUrl(to) || !URL.canParse(to)) return ["is neither a path that starts with / nor an http(s) URL", TARGET_HINT];
  const { username, password } = new URL(to);
  return username || password ? ["has a login, which would be published", "Take the login out."] : undefined;
}

function readTarget(to: string): Pick<Redirect, "to" | "isAbsolute" | "suffix"> {
  const isAbsolute = isUrl(to);
  const { origin, pathname, search, hash } = new URL(to, "http://site");
  const path = isAbsolute ? origin + pathname : decodeLeniently(splitLink(to)[0]).slice(1);
  return { to: path, isAbsolute, suffix: search + hash };
}

/** The redirects, in the order written. Every one that is malformed is reported at once. */
export function resolveRedirects(
  written: Record<string, string>,
  file: string | undefined,
  problems: Problem[],
): Redirect[] {
  const errors: Problem[] = [];
  const redirects = new Map<string, Redirect>();
  for (const [from, to] of Object.entries(written)) {
    const pointer = toPointer(["redirects", from]);
    const place = { code: "redirect", file, pointer };
    const name = JSON.stringify(from);
    const refuse = (subject: string, [what, hint]: Fault) =>
      errors.push({ ...place, severity: "error", message: `${subject} ${what}.`, hint });

    const [sourceFault, targetFault] = [findSourceFault(from), findTargetFault(to)];
    if (sourceFault) refuse(`The old address ${name}`, sourceFault);
    if (targetFault) refuse(`The target of the redirect from ${name}`, targetFault);
    if (sourceFault || targetFault) continue;

    const path = decodeLeniently(from)
      .slice(1)
      .replace(/(^|\/)index\.html$/, "$1");
    const redirect = { from: path, ...readTarget(to), pointer };
    const earlier = redirects.get(trimAddress(path));
    if (PATTERN.test(from)) {
      const message = `The old address ${name} is a pattern, so this redirect was left out.`;
      problems.push({ ...place, severity: "warning", message, hint: "List each address on a line of its own." });
    } else if (!earlier) redirects.set(trimAddress(path), redirect);
    else if (trimAddress(earlier.to) + earlier.suffix !== trimAddress(redirect.to) + redirect.suffix) {
      const hint = "Keep one. An address counts with and without its last slash.";
      refuse(`The old address ${name}`, [`is the same as "/${earlier.from}", which leads elsewhere`, hint]);
    }
  }
  if (errors.length > 0) throw new BuildError(errors);
  return [...redirects.values()];
}
