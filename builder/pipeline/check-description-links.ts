import { isFieldAddress } from "../../site/data/field-address.ts";
import { decodeHash } from "../../site/data/hash.ts";
import { relinkHtml } from "../base/hash-links.ts";
import type { Problem } from "../base/problem.ts";
import { renderDescription } from "../content/description.ts";
import type { Version } from "../model/version.ts";
import { toPointer } from "../openapi/pointer.ts";
import { walk } from "../openapi/walk.ts";
import { findDestination } from "../render/links/relink.ts";

/** Warns once about each `#` link in a version's descriptions that leads to nothing. */
export function checkDescriptionLinks({ model, prose }: Pick<Version, "model" | "prose">, file: string): Problem[] {
  const problems = new Map<string, Problem>();
  const isAuthored = (hash: string) => [...prose.values()].flat().some(({ html }) => html.includes(` id="${hash}"`));
  const isAlive = (hash: string) =>
    /^(?:top|api-(?:endpoints|servers|security|about))?$/.test(hash) ||
    isFieldAddress(hash) ||
    findDestination(model, hash) !== undefined ||
    isAuthored(decodeHash(hash));

  walk(model.scanned, "root", ({ description }, _kind, path) => {
    if (typeof description !== "string" || !description.includes("#")) return;
    relinkHtml(renderDescription(description), (hash) => {
      if (problems.has(hash) || isAlive(hash)) return undefined;
      problems.set(hash, {
        code: "dead-link",
        severity: "warning",
        message: `The link #${decodeHash(hash)} in a description leads nowhere.`,
        hint: "This version has no such operation, tag, schema or heading. Correct the link in the code, or with an overlay.",
        file,
        pointer: toPointer([...path, "description"]),
      });
      return undefined;
    });
  });
  return [...problems.values()];
}
