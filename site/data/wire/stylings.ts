/** The style that a parameter or a form's field is written in, with the specification's defaults. */
import type { Encoding, Parameter } from "../openapi.ts";
import { encode, encodeKeepingReserved } from "./escaping.ts";
import type { Styling } from "./styles.ts";

const keep = (text: string) => text;
/** The cookie style encodes nothing, but what would end the cookie or the header cannot be sent as it is. */
const escapeCookie = (text: string) => text.replace(/[^ -~]|;/gu, encode);

/** A parameter's style, and the escapes for its place. */
export function readStyling({ in: place, style: written, explode, allowReserved }: Parameter): Styling {
  const style = written ?? (place === "path" || place === "header" ? "simple" : "form");
  const shape = { style, explode: explode ?? (style === "form" || style === "cookie") };
  if (place === "header") return { ...shape, escapeName: keep, escapeValue: keep };
  if (place === "cookie" && style === "cookie")
    return { ...shape, escapeName: (name) => escapeCookie(name).replace(/[ =]/g, encode), escapeValue: escapeCookie };
  return {
    ...shape,
    // Servers match a cookie's name without decoding it, so the characters of an HTTP token stay.
    escapeName: place === "cookie" ? (name) => name.replace(/[^\w!#$&'*+.^`|~[\]:@-]/gu, encode) : encode,
    escapeValue: allowReserved ? (text) => encodeKeepingReserved(text, place) : encode,
  };
}

/** A field's style, if it is written like a query parameter and not in a media type. */
export function readFieldStyle({
  name,
  value,
  encoding,
}: {
  name: string;
  value: unknown;
  encoding: Encoding;
}): Pick<Styling, "style" | "explode"> | undefined {
  const { style = "form", explode = style === "form", contentType } = encoding;
  if ((encoding.style ?? encoding.explode ?? encoding.allowReserved) !== undefined) return { style, explode };
  // Brackets in a name are meant for PHP, which reads `stops[0][port]` and would take JSON for text.
  const holdsObjects = [value].flat().some((item) => typeof item === "object" && item !== null);
  return name.endsWith("]") && holdsObjects && !contentType ? { style: "deepObject", explode: true } : undefined;
}

/** The name of a file's part. Of the styles, only deepObject applies to files: a list of them is `photos[]`. */
export const nameFilePart = ({
  name,
  value,
  encoding,
}: {
  name: string;
  value: unknown;
  encoding: Encoding;
}): string => (Array.isArray(value) && encoding.style === "deepObject" ? name.replace(/(?:\[\])?$/, "[]") : name);
