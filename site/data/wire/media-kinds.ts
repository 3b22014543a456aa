/** What kind of content a media type stands for. */

export type MediaKind = "json" | "json-lines" | "xml" | "form" | "multipart" | "text" | "bytes";

const KINDS: [RegExp, MediaKind][] = [
  [/^multipart\//, "multipart"],
  [/^application\/x-www-form-urlencoded$/, "form"],
  [/ndjson$|jsonl(?:ines)?$|json-seq$/, "json-lines"],
  [/[/+.-]json(?:-[\d.]+)?$|^json$/, "json"],
  [/^(?!image\/).*[/+]xml$/, "xml"],
  [/^text\/|[/+-](?:yaml|graphql|sql|jwt|javascript|sparql-query)$/, "text"],
];

/** The kind of a media type, whatever its case and parameters: `application/problem+json; v=2` is JSON. */
export function classifyMediaType(type: string): MediaKind {
  const essence = type.replace(/;.*/s, "").trim().toLowerCase();
  return KINDS.find(([pattern]) => pattern.test(essence))?.[1] ?? "bytes";
}

const USUAL = new Map(
  Object.entries({
    image: "image/png",
    audio: "audio/mpeg",
    video: "video/mp4",
    text: "text/plain",
    multipart: "multipart/form-data",
  }),
);

/** A type that can be sent. A range such as `image/*` gives a usual type within it, or else `fallback`. */
export function narrowMediaType(range: string, fallback: string): string {
  if (!/^[^;]*\*/.test(range)) return range;
  if (/\+(?:json|xml)\b/.test(range)) return range.replace("*+", "");
  return USUAL.get(range.replace(/\/.*/s, "")) ?? fallback;
}
