/** A path as the names in it. */
import { isVersionSegment } from "../../../site/data/match.ts";
import { templateNames } from "../../openapi/operations.ts";
import { toSingular, toWords } from "./vocabulary.ts";

/** A path's segments without a leading `api` or any version. */
export const meaningfulSegments = (path: string): string[] =>
  path
    .split("/")
    .filter((segment) => segment !== "" && !isVersionSegment(segment))
    .filter((segment, index) => index > 0 || segment.toLowerCase() !== "api");

/** A fixed segment of a path, in words, and the parameters that follow it. */
export interface Step {
  name: string;
  parameters: string[];
}

/** A path's steps. `/orders/{id}:cancel` has two, and `/users/users/{id}` has one. */
export function listSteps(path: string): Step[] {
  const steps: Step[] = [];
  for (const segment of meaningfulSegments(path.replace(/#\d+$/, ""))) {
    const parts = segment.startsWith(":")
      ? [`{${segment.slice(1)}}`]
      : segment.replace(/\.?\{_?(?:format|ext|\w*Extension)\}$/, "").split(/:(?=[a-z]+$)/i);
    for (const part of parts) {
      const last = steps.at(-1);
      const name = toWords(part.replace(/\.(?:json|php|ya?ml|aspx?|do)$/, "")).join(" ");
      if (part.includes("{")) last?.parameters.push(...templateNames(part).map((each) => toWords(each).join(" ")));
      else if (last?.parameters.length === 0 && toSingular(last.name) === toSingular(name)) last.name = name;
      else if (name !== "" && name !== "api") steps.push({ name, parameters: [] });
    }
  }
  return steps;
}

/** Every word of a path in the singular, its parameters' too. */
export const listPathWords = (path: string): Set<string> =>
  new Set(toWords(path).map((word) => toSingular(word.toLowerCase())));
