import type { Spec } from "../../../site/data/openapi.ts";
import { classifyMediaType } from "../../../site/data/wire/media-kinds.ts";
import { asObject, clone, replaceContents } from "../../base/json.ts";
import { findFileField } from "../../openapi/schema/file-fields.ts";
import type { Rule } from "../rule.ts";

const MULTIPART = "multipart/form-data";

/** Makes a scanner's JSON body multipart when it has a file, which JSON cannot carry. */
export const fileBodies: Rule = {
  id: "file-bodies",
  summary: "bodies with a file made multipart",
  stage: "publish",
  visit: {
    requestBody(body, context) {
      const { scanner, writesRules } = context.origin;
      const content = asObject(body.content);
      const json = Object.keys(content).find((type) => classifyMediaType(type) === "json");
      if (!json || !(scanner || writesRules)) return;
      const before = Object.keys(content).join();
      const file = findFileField(context.root as Spec, asObject(asObject(content[json]).schema));
      // PHP parses a multipart body only in a POST, so elsewhere JSON is the better way while the file can be left out.
      const needsMultipart =
        file === "required" || (file === "optional" && !/^(?:put|patch)$/.test(String(context.path.at(-2))));
      if (!needsMultipart && scanner !== "g4t") return;
      const first = needsMultipart ? MULTIPART : json;
      const others = Object.entries(content).filter(
        ([type]) => type !== first && (type !== json || file !== "required"),
      );
      replaceContents(content, [[first, content[first] ?? clone(content[json])], ...others]);
      if (Object.keys(content).join() !== before)
        context.note(`The body has ${file ? "a" : "no"} file, so ${first} comes first.`, "content");
    },
  },
};
