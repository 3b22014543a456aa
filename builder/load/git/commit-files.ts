/** Shows a commit's files at the paths that they would have if it were checked out. */
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { isInside } from "../../base/paths.ts";
import { fail } from "../../base/problem.ts";
import { DISK, type Files } from "../files.ts";
import { followLfsPointer } from "./lfs.ts";
import type { ReadObject } from "./objects.ts";
import type { Repository } from "./repository.ts";
import { rememberCommitted } from "./reread.ts";
import type { Revision } from "./revision.ts";

interface Entry {
  mode: string;
  id: string;
}

const MODES = { folder: "40000", link: "120000", submodule: "160000" };
const MAX_LINKS = 40;

/** A tree object is a run of "MODE NAME\0ID", with each id in binary. */
function parseTree(bytes: Buffer, idBytes: number): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (let at = 0; at < bytes.length; ) {
    const space = bytes.indexOf(" ", at);
    const end = bytes.indexOf(0, space);
    if (space < 0 || end < 0) break;
    const mode = bytes.toString("latin1", at, space).replace(/^0/, "");
    at = end + 1 + idBytes;
    entries.set(bytes.toString("utf8", space + 1, end).normalize(), { mode, id: bytes.toString("hex", end + 1, at) });
  }
  return entries;
}

/** A file's name in problems, as `git show` takes it: `v1.2:docs/api.json`. */
export const nameCommitted = ({ top }: Repository, ref: string, path: string): string =>
  isAbsolute(path) && isInside(top, path) ? `${ref}:${relative(top, path).replaceAll(sep, "/")}` : path;

/** The files at a revision. A path outside the repository has no history, and is read from the disk. */
export function openCommit(repository: Repository, { ref, commit }: Revision, read: ReadObject): Files {
  const { top } = repository;
  const name = (path: string) => nameCommitted(repository, ref, path);
  const readContent = async (id: string, path: string) =>
    (await read(id, name(path)))?.bytes ??
    fail("git", "The commit has this path, but the clone lacks its content, as a partial clone does.", {
      file: name(path),
      hint: "Clone without --filter. In actions/checkout, remove filter and sparse-checkout.",
    });
  const trees = new Map<string, Promise<Map<string, Entry>>>();
  const readTree = (id: string, path: string) => {
    const tree = trees.get(id) ?? readContent(id, path).then((bytes) => parseTree(bytes, commit.length / 2));
    trees.set(id, tree);
    return tree;
  };

  async function find(path: string, links = 0): Promise<{ real: string; entry?: Entry | undefined }> {
    if (!isInside(top, path)) return { real: await DISK.followLinks(path) };
    const parts = relative(top, path).split(sep).filter(Boolean);
    let entry: Entry | undefined = { mode: MODES.folder, id: `${commit}^{tree}` };
    for (const [index, part] of parts.entries()) {
      if (entry?.mode !== MODES.folder) return { real: path };
      entry = (await readTree(entry.id, path)).get(part.normalize());
      if (entry?.mode === MODES.submodule) return { real: path, entry };
      if (entry?.mode !== MODES.link) continue;
      if (links === MAX_LINKS) fail("unreadable", "This symbolic link leads back to itself.", { file: name(path) });
      const target = (await readContent(entry.id, path)).toString();
      return find(resolve(join(top, ...parts.slice(0, index)), target, ...parts.slice(index + 1)), links + 1);
    }
    return { real: path, entry };
  }

  return {
    name,
    followLinks: async (path) => (await find(path)).real,
    async read(path) {
      const { real, entry } = await find(path);
      if (!isInside(top, real)) return DISK.read(real);
      if (!entry) return undefined;
      const file = name(path);
      if (entry.mode === MODES.folder)
        fail("unreadable", "This is a folder, not a file.", { file, hint: "Name a file inside it." });
      if (entry.mode === MODES.submodule)
        fail("unreadable", "This file is in a submodule, so the commit does not hold it.", {
          file,
          hint: "Commit a spec in one file, as specsite export writes it.",
        });
      rememberCommitted(file, repository, entry.id, path);
      return followLfsPointer(await readContent(entry.id, path), repository, file);
    },
  };
}
