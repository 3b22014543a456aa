/** What a list of changes shows, in HTML or in Markdown. */

import { t } from "../../base/translate.ts";
import { inSections, type OperationChange } from "./changes.ts";
import { type ChangeGroup, splitShared } from "./shared-changes.ts";

/** A list of changes: those of shared schemas, and then the operations' own under their headings. */
export interface Outline {
  /** `label` says which way the changes hold, and `more` counts the operations that are left out. */
  schemas: { name: string; groups: (ChangeGroup & { label: string | undefined; more: string | false })[] }[];
  sections: (ReturnType<typeof inSections>[number] & { more: string | false })[];
  /** Counts the schemas that are left out. */
  moreSchemas: string | false;
}

/** Among densely linked schemas each edit reaches every operation, so all groups together name each only so often. */
const MENTIONS = 25;

const countRest = (all: unknown[], shown: number) =>
  all.length > shown && t("changes.moreOperations", { count: all.length - shown });

/** Arranges changes for reading. With `most`, no list is longer than that. */
export function outlineChanges(all: OperationChange[], most = Number.POSITIVE_INFINITY): Outline {
  const { schemas, operations } = splitShared(all);
  const groupCount = schemas.reduce((count, { groups }) => count + groups.length, 0);
  const named = Math.min(most, Math.max(MENTIONS, Math.floor((MENTIONS * all.length) / (groupCount || 1))));
  return {
    schemas: schemas.slice(0, most).map(({ name, groups }) => ({
      name,
      groups: groups.map((group) => ({
        ...group,
        label: group.direction && t(group.direction === "sent" ? "changes.whenSent" : "changes.whenReceived"),
        operations: group.operations.slice(0, named),
        more: countRest(group.operations, named),
      })),
    })),
    moreSchemas: countRest(schemas, most),
    sections: inSections(operations).map((section) => ({
      ...section,
      items: section.items.slice(0, most),
      more: countRest(section.items, most),
    })),
  };
}
