/**
 * A multipart body, written out here because `FormData` can give a part a type only by making it a file. PHP and
 * Rails would then put a JSON field among the uploads.
 */
import { encode } from "../data/wire/escaping.ts";
import type { Part } from "./swagger-forms.ts";

const quote = (text: string) => `"${text.replace(/["\p{Cc}]/gu, encode)}"`;

/** The body as a blob, whose type has the boundary. `fetch` sends that type as the `Content-Type`. */
export function toMultipartBlob(type: string, parts: Part[]): Blob {
  const boundary = `specsite-${crypto.getRandomValues(new Uint32Array(4)).join("")}`;
  const chunks = parts.flatMap(({ name, content, type: partType, headers = [] }) => {
    const filename = content instanceof File ? `; filename=${quote(content.name)}` : "";
    const lines = [
      `--${boundary}`,
      `Content-Disposition: form-data; name=${quote(name)}${filename}`,
      ...(partType ? [`Content-Type: ${partType.replace(/[^ -~]/g, "")}`] : []),
      ...headers.map((header) => header.join(": ")),
    ];
    return [`${lines.join("\r\n")}\r\n\r\n`, content, "\r\n"];
  });
  return new Blob([...chunks, `--${boundary}--\r\n`], { type: `${type}; boundary=${boundary}` });
}

/** The same parts for the curl command that Swagger UI shows, which it writes from a `FormData`. */
export function toShownForm(parts: Part[]): FormData {
  const form = new FormData();
  for (const { name, content, type } of parts) {
    if (content instanceof File) form.append(name, new File([content], content.name, { type: type ?? "" }));
    else form.append(name, type ? `${content};type=${type}` : content);
  }
  return form;
}
