import { parseData } from "../base/files/parse.ts";
import { readText } from "../base/files/read-text.ts";
import { asList, asObject, clone, isObject, type JsonObject } from "../base/json.ts";
import { BuildError, didYouMean, errorMessage, fail, type Problem } from "../base/problem.ts";
import { bundle, type ReadRefText } from "../load/bundle.ts";
import { applyOverlay } from "../openapi/redocly.ts";
import { applyRules } from "../repair/apply-rules.ts";
import { swagger2 } from "../repair/rules/swagger-2.ts";
import { findDroppedMarks } from "./mark-warnings.ts";
import { suggestTarget } from "./nearest-target.ts";
import { addPartial } from "./partial-spec.ts";

const PARTS = ["paths", "webhooks", "components", "tags", "definitions", "securityDefinitions"];

async function overlaid(
  spec: JsonObject,
  overlay: JsonObject,
  file: string,
  read: ReadRefText,
  problems: Problem[],
  isFromGit: boolean,
): Promise<JsonObject> {
  if (!Array.isArray(overlay.actions))
    fail("overlay", 'The overlay has no list of "actions".', {
      file,
      line: 1,
      hint: "Each action has a target, and update or remove.",
    });
  const readData = async (location: string, from: string) => {
    const text = await read(location, from);
    if (text === undefined) throw new Error("Not read.");
    return parseData(text, location);
  };
  const result = await applyOverlay(spec, overlay, file, readData).catch((error) =>
    fail("overlay", errorMessage(error).replace(file, "This"), {
      file,
      line: 1,
      hint: "It starts with overlay: 1.0.0",
    }),
  );
  const hint = "A target is a JSONPath (RFC 9535) into the repaired spec, which specsite export prints.";
  // A commit may be older than what an action copies.
  const uncopied = result.errors.filter(({ message }) => isFromGit && message.includes("selected 0."));
  for (const { message, pointer } of uncopied) {
    const at = pointer.replace(/^(\/actions\/\d+).*/, "$1/target");
    problems.push({ code: "overlay-unmatched", severity: "warning", message, hint, file, pointer: at });
  }
  if (result.errors.length > uncopied.length)
    throw new BuildError(
      result.errors.map(({ message, pointer }) => ({
        code: "overlay",
        severity: "error",
        message,
        hint,
        file,
        pointer,
      })),
    );
  for (const { index, target } of result.unmatched) {
    const best = suggestTarget(result.spec, target);
    problems.push({
      code: "overlay-unmatched",
      severity: "warning",
      message: `The target ${target} matches nothing.`,
      hint: best === undefined ? hint : `The nearest match is ${best}`,
      file,
      pointer: `/actions/${index}/target`,
    });
  }
  asList(overlay.actions)
    .map(asObject)
    .forEach((action, index) => {
      const { update, remove, copy } = action;
      const updates = update !== undefined && !(typeof update === "object" && Object.keys(update ?? {}).length === 0);
      if (updates || remove === true || copy !== undefined) return;
      const [stray] = Object.keys(action).filter((key) => !/^(?:target|description|update|remove|x-.*)$/.test(key));
      problems.push({
        code: "overlay-idle",
        severity: "warning",
        message: `The action on ${action.target} does nothing.`,
        hint:
          (stray && didYouMean(stray, ["update", "remove", "copy"])) ?? "Give it an update, a copy, or remove: true.",
        file,
        pointer: `/actions/${index}`,
      });
    });
  return clone(result.spec);
}

/** The spec after one file of `overlays`: an Overlay document, or a partial spec. */
export async function withOverlay(
  spec: JsonObject,
  file: string,
  read: ReadRefText,
  problems: Problem[],
  onParsed?: (data: JsonObject) => void,
  isFromGit = false,
): Promise<JsonObject> {
  const data = parseData(readText(file, problems), file);
  onParsed?.(asObject(data));
  if (isObject(data) && (data.overlay !== undefined || data.actions !== undefined))
    return overlaid(spec, data, file, read, problems, isFromGit);
  if (!isObject(data) || !PARTS.some((key) => isObject(data[key]) || Array.isArray(data[key]))) {
    const hint = 'An Overlay has "overlay" and "actions". A partial spec has "paths" or "components".';
    fail("overlay", "This is neither an Overlay document nor a partial spec.", { file, line: 1, hint });
  }
  const isSwagger =
    data.swagger !== undefined || data.definitions !== undefined || data.securityDefinitions !== undefined;
  const partial = await bundle(
    { ...data, ...(isSwagger ? { swagger: "2.0" } : { openapi: spec.openapi }) },
    file,
    read,
    problems,
  );
  if (isSwagger) applyRules(partial, [swagger2]);
  addPartial(spec, partial);
  problems.push(...findDroppedMarks(spec, partial, file));
  return spec;
}
