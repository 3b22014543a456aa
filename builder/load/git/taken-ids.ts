import type { Problem } from "../../base/problem.ts";
import type { Source } from "../source.ts";
import { isTagGlob } from "./choose-tags.ts";

const isFromGlob = ({ version }: Source) => version.git !== undefined && isTagGlob(version.git);

/**
 * Each entry's sources, without the tags whose id an entry of its own or an earlier glob has. So one tag can be
 * listed apart from its glob, to mark it deprecated, for example.
 */
export function skipTakenIds(groups: Source[][], problems: Problem[]): Source[][] {
  const named = groups.flat().filter((source) => !isFromGlob(source));
  const taken = new Set(named.map(({ version }) => version.id?.toLowerCase()));
  return groups.map((group) =>
    group.filter((source) => {
      if (!isFromGlob(source)) return true;
      const { id } = source.version;
      if (!taken.has(id?.toLowerCase())) return taken.add(id?.toLowerCase());
      const message = `The tag ${source.git?.ref} was skipped. Another entry of versions has the id "${id}".`;
      problems.push({ code: "tag-skipped", severity: "note", message, file: source.file });
      return false;
    }),
  );
}
