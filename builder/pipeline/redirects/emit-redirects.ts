/** Checks redirects against the finished site, adds the files that lead on, and lists the rules for its host. */
import type { Problem, Severity } from "../../base/problem.ts";
import { decodeLeniently } from "../../base/urls.ts";
import { type Redirect, trimAddress } from "../../config/redirects.ts";
import type { Config } from "../../config/resolve.ts";
import type { Deployment } from "../../deploy/deployment.ts";
import type { Output } from "../../output/output.ts";
import { canLeadOn, emitMovedFiles } from "../../render/moved-files.ts";
import { followChain } from "./follow-chain.ts";

/** What redirects need to know of a site, besides its files. */
export interface RedirectedSite extends Pick<Config, "base" | "url" | "file"> {
  /** Each `latest/` folder, and the version's folder that it stands for. */
  latest: { from: string; to: string }[];
  /** The address of each page. */
  pageUrls: string[];
  /** Whether the host has redirects of its own. */
  hasRules: boolean;
  /** Whether the site may leave pages out on purpose. A redirect to one would give its name away. */
  mayHide: boolean;
}

type Report = (severity: Severity, what: string, hint: string) => void;

const encodePath = (path: string) => encodeURI(path).replace(/[?#]/g, encodeURIComponent);

const isPage = (path: string, output: Output) => output.has(`${path}/index.html`.replace(/^\//, ""));

/** The file at a path, or at one of the folders that the path needs. */
function findFileOnPath(path: string, output: Output): string | undefined {
  const segments = path.split("/");
  return segments.map((_, index) => segments.slice(0, index + 1).join("/")).find((start) => output.has(start));
}

/** Whether an old address is free for a redirect. `pages` are the site's pages, in lower case. */
function checkSource(path: string, pages: Set<string>, output: Output, report: Report): boolean {
  const file = findFileOnPath(path, output);
  const lowered = path.toLowerCase();
  if (file !== undefined || isPage(path, output)) {
    const what = file === undefined ? "a page" : `the file /${file}`;
    report("error", `would hide ${what} of the site`, "Remove the redirect, or what is at that address.");
  } else if (pages.has(lowered) || output.has(lowered) || isPage(lowered, output)) {
    const hint = "Disks and hosts that ignore case would put it in the place of that page. Remove it.";
    report("warning", "differs from an address of the site only in case, so it was left out", hint);
  } else return true;
  return false;
}

/** Gives the redirects that hold, as a host's rules. Where two have one old address, the first counts. */
export function emitRedirects(
  redirects: Redirect[],
  site: RedirectedSite,
  output: Output,
  problems: Problem[],
): Deployment["moved"] {
  const { base, latest } = site;
  const home = site.url && new URL(site.url).origin + base;
  const pages = new Set(site.pageUrls.map((url) => trimAddress(decodeLeniently(url.slice(base.length))).toLowerCase()));
  const leaveLatest = (path: string) => {
    const rule = latest.find(({ from }) => `${path}/`.startsWith(from));
    return rule ? rule.to + path.slice(rule.from.length) : path;
  };
  const toKey = (path: string) => trimAddress(leaveLatest(path));
  // Only the config's redirects are reported. A page that specsite moved gives way to whatever has its old address.
  const reporter =
    ({ from, pointer }: Redirect): Report =>
    (severity, what, hint) => {
      const message = `The redirect from /${from} ${what}.`;
      if (pointer) problems.push({ code: "redirect", severity, message, hint, file: site.file, pointer });
    };

  const byAddress = new Map<string, Redirect>();
  for (const redirect of redirects) {
    const [key, report] = [toKey(redirect.from), reporter(redirect)];
    const earlier = byAddress.get(key);
    if (!earlier && checkSource(key, pages, output, report)) byAddress.set(key, redirect);
    if (earlier && toKey(earlier.to) !== toKey(redirect.to))
      report("warning", `was left out, since /${earlier.from} is the same address`, "Keep one of the two.");
  }
  const findNext = ({ to, isAbsolute }: Redirect) => {
    if (!isAbsolute) return byAddress.get(toKey(to));
    return home && to.startsWith(home) ? byAddress.get(toKey(decodeLeniently(to.slice(home.length)))) : undefined;
  };

  const settled = [...byAddress.values()].flatMap((redirect) => {
    const [end, report] = [followChain(redirect, findNext), reporter(redirect)];
    if ("loop" in end) {
      report("error", `goes round in a loop: ${end.loop.join(" to ")}`, "Lead one of them to a page.");
      return [];
    }
    const target = toKey(end.to);
    const toPage = !end.isAbsolute && isPage(target, output);
    if (!end.isAbsolute && !toPage && !output.has(target)) {
      const hint = `Paths start below the base path, ${base}, and name the version. Use a full URL for anything else.`;
      const outcome = site.mayHide ? ", so it was left out" : "";
      report("warning", `leads to /${end.to}, which the site does not have${outcome}`, hint);
      if (site.mayHide) return [];
    }
    if (!site.hasRules && !canLeadOn(redirect.from)) {
      const hint = "Choose another --target, or put a copy of the file in the folder of static files.";
      report("warning", "names a file, which a static host cannot redirect", hint);
    }
    const path = toPage ? `${trimAddress(end.to)}/`.replace(/^\//, "") : end.to;
    const url = end.isAbsolute ? path : base + encodePath(path);
    const twinUrl = toPage && output.has(`${path}index.md`) ? `${url}index.md` : url + end.suffix;
    return { from: leaveLatest(redirect.from), to: url + end.suffix, twinUrl };
  });

  for (const { from, to, twinUrl } of settled.toSorted((a, b) => a.from.length - b.from.length)) {
    const aliases = latest.flatMap((rule) => (from.startsWith(rule.to) ? rule.from + from.slice(rule.to.length) : []));
    // With both /a.html and /a.html/b/, a disk can hold only the first. The second has its rule alone.
    for (const path of [from, ...aliases]) if (!findFileOnPath(path, output)) emitMovedFiles(path, to, twinUrl, output);
  }
  return settled.map(({ from, to }) => ({ from: base + encodePath(from), to }));
}
