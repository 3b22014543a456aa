/** Writes a site beside its folder and swaps it in at the end, so that the folder is never half built. */
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { isLink } from "../base/files/identity.ts";
import { isInside } from "../base/paths.ts";
import { counted, errorCode, errorMessage, fail } from "../base/problem.ts";
import { keepAccess } from "./keep-access.ts";

/** The file that lists what a build wrote. The next build deletes only what it lists. */
export const MANIFEST = ".specsite-files";

/** Visitors are files that hosts' tools and file managers leave in the folder, such as `.netlify`. A build keeps them. */
const VISITORS =
  /^(?:\.DS_Store|Thumbs\.db|desktop\.ini|\.git(?:keep|ignore)|\.dev\.vars|\.env\.local|\.wrangler|\.netlify|\.vercel\/(?!output$)[^/]+)$/;
const WORK_FOLDER = /^(?:\..*)?\.specsite-(\d+)-\d+$/;

let serial = 0;

function survey(out: string): { foreign: string[]; visitors: string[] } {
  const manifest = join(out, MANIFEST);
  const ours = new Set(existsSync(manifest) ? [MANIFEST, ...readFileSync(manifest, "utf8").split("\n")] : []);
  const found = { foreign: [] as string[], visitors: [] as string[] };
  const look = (folder: string) => {
    for (const entry of readdirSync(join(out, folder), { withFileTypes: true })) {
      const path = folder + entry.name;
      if (VISITORS.test(path)) found.visitors.push(path);
      else if (entry.name === ".DS_Store" || (folder === "" && WORK_FOLDER.test(path))) continue;
      else if (entry.isDirectory() && found.foreign.length < 100) look(`${path}/`);
      else if (!ours.has(path)) found.foreign.push(path);
    }
  };
  if (existsSync(out)) look("");
  return found;
}

/** Refuses a folder that holds anything but a previous build. Gives the visitors' files in it. */
function checkOwnership(out: string): string[] {
  if (existsSync(out) && !statSync(out).isDirectory()) {
    fail("output-folder", "The output path is a file, not a folder.", {
      file: out,
      hint: "Choose another with --out.",
    });
  }
  const { foreign, visitors } = survey(out);
  if (foreign.length === 0) return visitors;
  const more =
    foreign.length > 3 ? ` and ${foreign.length >= 100 ? "many others" : counted(foreign.length - 3, "other")}` : "";
  return fail(
    "output-folder",
    `The output folder holds files that specsite did not write: ${foreign.slice(0, 3).join(", ")}${more}.`,
    {
      file: out,
      hint: "Nothing was changed. Move them away (public/ is copied into every build), or choose another folder with --out or the config key out.",
    },
  );
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** Clears up after builds that were killed, and puts back a site that one had moved aside. */
function recover(holder: string, prefix: string, out: string): void {
  for (const name of readdirSync(holder)) {
    const pid = name.startsWith(prefix) ? WORK_FOLDER.exec(name)?.[1] : undefined;
    if (pid === undefined || isRunning(Number(pid))) continue;
    if (!existsSync(out) && existsSync(join(holder, name, "old"))) renameSync(join(holder, name, "old"), out);
    rmSync(join(holder, name), { recursive: true, force: true });
  }
}

function moveContents(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const name of readdirSync(from)) if (!WORK_FOLDER.test(name)) renameSync(join(from, name), join(to, name));
}

export interface OutputFolder {
  /** Where to write the new site. */
  staging: string;
  /** Replaces the old site with the new one, whose files these are. */
  commit(files: Iterable<string>): void;
  /** Removes what is left of the work. */
  close(): void;
}

/** Words a failure of the disk as a problem with the output folder. */
export function failToWrite(error: unknown, file: string, what: "site" | "file" = "site"): never {
  if (errorCode(error) === undefined) throw error;
  return fail("output-folder", `The ${what} cannot be written: ${errorMessage(error)}`, {
    file,
    hint: "Check the folder's permissions and the free space.",
  });
}

/** Refuses a path that is, or lies below, a link to nothing. Its target may be a disk that is not mounted. */
function checkLinks(path: string): void {
  if (existsSync(path) || dirname(path) === path) return;
  if (isLink(path)) {
    fail("output-folder", `This is a link to ${readlinkSync(path)}, which does not exist.`, {
      file: path,
      hint: "Create that folder, remove the link, or choose another folder with --out.",
    });
  }
  checkLinks(dirname(path));
}

function open(path: string): OutputFolder {
  checkLinks(path);
  mkdirSync(dirname(path), { recursive: true });
  const out = existsSync(path) ? realpathSync(path) : path;
  // A mount point or the working folder cannot be renamed, so their contents are swapped instead.
  const inPlace =
    existsSync(out) &&
    statSync(out).isDirectory() &&
    (statSync(out).dev !== statSync(dirname(out)).dev || isInside(out, process.cwd()));
  const [holder, prefix] = inPlace ? [out, ".specsite-"] : [dirname(out), `.${basename(out)}.specsite-`];
  recover(holder, prefix, out);
  checkOwnership(out);

  const work = join(holder, `${prefix}${process.pid}-${serial++}`);
  const [staging, old] = [join(work, "new"), join(work, "old")];
  rmSync(work, { recursive: true, force: true });
  mkdirSync(staging, { recursive: true });
  const access = existsSync(out) && !inPlace ? statSync(out) : undefined;
  // This comes before the files, so that they take the group of a setgid folder. The owner must be able to write them.
  if (access) keepAccess(staging, { uid: access.uid, gid: access.gid, mode: access.mode | 0o700 });
  const move = inPlace ? moveContents : renameSync;
  return {
    staging,
    commit(files) {
      writeFileSync(join(staging, MANIFEST), `${[...files].sort().join("\n")}\n`);
      const visitors = checkOwnership(out);
      if (existsSync(out)) move(out, old);
      try {
        move(staging, out);
      } catch (error) {
        if (existsSync(old)) move(old, out);
        throw error;
      }
      for (const visitor of visitors) {
        mkdirSync(dirname(join(out, visitor)), { recursive: true });
        renameSync(join(old, visitor), join(out, visitor));
      }
      if (access) keepAccess(out, access);
    },
    close: () => rmSync(work, { recursive: true, force: true, maxRetries: 5 }),
  };
}

/** Prepares to replace a folder's site, or refuses if the folder holds anything else. */
export function openOutputFolder(path: string): OutputFolder {
  try {
    const folder = open(path);
    const commit: OutputFolder["commit"] = (files) => {
      try {
        folder.commit(files);
      } catch (error) {
        failToWrite(error, path);
      }
    };
    return { ...folder, commit };
  } catch (error) {
    return failToWrite(error, path);
  }
}
