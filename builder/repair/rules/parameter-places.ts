import { type JsonObject, objectsIn, own } from "../../base/json.ts";
import { templateNames } from "../../openapi/operations.ts";
import { readMinorVersion } from "../../openapi/spec-version.ts";
import { type Context, type Rule, sayInPlace, setAside } from "../rule.ts";

const PLACES = ["path", "query", "header", "cookie", "querystring"];
const ALIASES: Record<string, string> = {
  url: "path",
  route: "path",
  headers: "header",
  cookies: "cookie",
  form: "formData",
  formdata: "formData",
  body: "body",
};
const STYLES = ["form", "simple", "label", "matrix", "spaceDelimited", "pipeDelimited", "deepObject"];

function place(parameter: JsonObject, template: string, context: Context, ...at: (string | number)[]): void {
  const written = parameter.in;
  const isPlace = PLACES.includes(String(written)) && (written !== "querystring" || readMinorVersion(context.root) > 1);
  if (parameter.$ref || isPlace || written === "body" || written === "formData") return;
  const word = String(written).toLowerCase();
  const inPath = templateNames(template).includes(String(parameter.name));
  const meant =
    word === "querystring"
      ? "query"
      : PLACES.includes(word)
        ? word
        : (own(ALIASES, word) ?? (inPath ? "path" : undefined));
  parameter.in = meant ?? "query";
  context.again();
  if (meant) {
    context.note(`The parameter "${parameter.name}" is in the ${meant}.`, ...at);
    return;
  }
  sayInPlace(parameter, "The spec does not say where this parameter goes; the query is a guess.");
  context.warn(`The parameter "${parameter.name}" has no valid "in", so it is shown in the query.`, undefined, ...at);
}

function mendStyle(node: JsonObject, context: Context): void {
  if (
    node.style !== undefined &&
    !STYLES.includes(String(node.style)) &&
    !(node.style === "cookie" && readMinorVersion(context.root) > 1)
  ) {
    context.note(`"${node.style}" is not a style. It is kept as "${setAside(node, "style")}".`, "style");
  }
}

function placeAll(holder: JsonObject, context: Context): void {
  const template = context.path[0] === "paths" ? String(context.path[1]) : "";
  objectsIn(holder.parameters).forEach((parameter, index) => {
    place(parameter, template, context, "parameters", index);
  });
}

/** Gives each parameter a valid `in` and `style`. */
export const parameterPlaces: Rule = {
  id: "parameter-places",
  summary: "parameters given a place",
  stage: "refs",
  essential: true,
  visit: {
    pathItem: placeAll,
    operation: placeAll,
    parameter(parameter, context) {
      place(parameter, "", context);
      mendStyle(parameter, context);
    },
    header: mendStyle,
    encoding: mendStyle,
  },
};
