/** Checks from outside that a deployed site is behind the gate, and has its headers. */
import { randomUUID } from "node:crypto";
import { ASSETS, NOTICES } from "../base/assets.ts";
import { errorMessage, fail } from "../base/problem.ts";
import { appFiles } from "../base/site-app.ts";
import { explainSharing, findSharingHeader, listMissingHeaders } from "./verify-headers.ts";

export interface Login {
  user: string;
  password: string;
}

interface Verdict {
  /** What lets the wrong people in or keeps the right ones out, if anything does. */
  fault?: string | undefined;
  /** What is weaker than the build asked for, if anything is. */
  warning?: string | undefined;
}

/** One request, and what its answer showed. */
export interface Check extends Verdict {
  what: string;
  url: string;
  status: number;
}

const basic = ({ user, password }: Login) => `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`;

async function request(url: URL, login?: Login): Promise<{ response: Response; text: string }> {
  try {
    const response = await fetch(url, {
      headers: login ? { authorization: basic(login) } : {},
      redirect: "manual",
      signal: AbortSignal.timeout(20_000),
    });
    const isPage = response.headers.get("content-type")?.includes("html");
    return { response, text: isPage ? await response.text() : ((await response.body?.cancel()) ?? "") };
  } catch (error) {
    return fail("verify", `The site cannot be reached: ${errorMessage((error as Error).cause ?? error)}.`, {
      file: url.href,
      hint: "Check the address.",
    });
  }
}

/** The script and the spec that a page names. Without a page, those of a site that this release built. */
function realFiles(site: URL, page: string): { script: URL; spec: URL } {
  const named = (pattern: RegExp, usual: string) => {
    const url = new URL(pattern.exec(page)?.[1] ?? usual, site);
    return url.origin === site.origin ? url : new URL(usual, site);
  };
  return {
    script: named(/<script type="module" src="([^"]+)"/, `${ASSETS}/${appFiles([]).shell.scripts[0]}`),
    spec: named(/href="([^"]+\/openapi\.json)"/, "latest/openapi.json"),
  };
}

function whyNotRefused({ status, ok, headers }: Response): string | undefined {
  if (status === 401)
    return /realm="specsite"/.test(headers.get("www-authenticate") ?? "")
      ? undefined
      : "answers 401, but not from specsite's gate";
  if (status === 503) return "answers 503: it is closed to everyone, as when SPECSITE_USERS is missing or malformed";
  return `${ok ? "is OPEN: it " : "is not gated: it "}answers ${status}${headers.has("location") ? `, leading to ${headers.get("location")}` : ""}`;
}

function warnOfHeaders({ status, headers }: Response, isGated: boolean): string | undefined {
  if (status !== 200) return undefined;
  const isPage = /html/i.test(headers.get("content-type") ?? "");
  const missing = listMissingHeaders(headers, { isPage, isGated });
  return missing.length > 0 ? `lacks ${missing.join(", ")}` : undefined;
}

/** A kept 401 locks readers out. Caches keep one only when told to, so a 401 that says nothing is just a warning. */
function judgeRefusal(response: Response): Verdict {
  const fault = whyNotRefused(response);
  if (fault) return { fault, warning: warnOfHeaders(response, false) };
  return { [findSharingHeader(response.headers) ? "fault" : "warning"]: explainSharing(response.headers) };
}

const whyNot = (wanted: number, { status }: Response) =>
  status === wanted ? undefined : `answers ${status}, not ${wanted}`;

const judgeSignedIn = (response: Response): Verdict => ({
  fault: whyNot(200, response) ?? explainSharing(response.headers),
  warning: warnOfHeaders(response, true),
});

const judgeOpen = (response: Response): Verdict => ({
  fault: whyNot(200, response),
  warning: warnOfHeaders(response, false),
});

/**
 * Asks for a page, a script, the spec and a missing path without a login, and for the real ones with it. A site that
 * is meant to be open must serve the real ones to anyone.
 */
export async function verifySite(address: URL, login: Login | undefined, isOpen = false): Promise<Check[]> {
  const site = new URL(address.pathname.replace(/\/?$/, "/"), address.origin);
  if (login && site.protocol !== "https:" && !/^(?:localhost|127\.[\d.]+|\[::1\])$/.test(site.hostname)) {
    fail("verify", "A password is not sent over plain HTTP.", { file: site.href, hint: "Use the https address." });
  }
  const { script, spec } = realFiles(site, (await request(site, login)).text);
  const real = Object.entries({
    "a page": site,
    "a script": script,
    "the spec": spec,
    "a text file": new URL(NOTICES, site),
  });
  const missing = new URL(`missing-${randomUUID()}/`, site);

  const checks: Check[] = [];
  const check = async (what: string, url: URL, judge: typeof judgeRefusal, as?: Login) => {
    const { response } = await request(url, as);
    checks.push({ what, url: url.href, status: response.status, ...judge(response) });
  };
  if (isOpen) {
    for (const [what, url] of real) await check(what, url, judgeOpen);
    await check("a missing path", missing, (response) => ({ warning: whyNot(404, response) }));
    return checks;
  }
  // With the login first, so that a cache which wrongly kept those answers is caught giving them out.
  for (const [what, url] of login ? real : []) await check(`${what}, signed in`, url, judgeSignedIn, login);
  for (const [what, url] of real) await check(what, url, judgeRefusal);
  await check("a missing path", missing, judgeRefusal);
  await check("a page, with a wrong password", site, judgeRefusal, {
    user: login?.user ?? "nobody",
    password: randomUUID(),
  });
  return checks;
}
