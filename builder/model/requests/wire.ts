import type { SecurityScheme } from "../../../site/data/openapi.ts";
import type { Pair, SampleBody, SampleRequest } from "./sample-request.ts";

/** A request as it goes over the wire: only what is required, with placeholders for credentials. */
export interface Wire {
  method: string;
  url: string;
  headers: Pair[];
  body: SampleBody | undefined;
}

/** Percent-encodes text, including half of a surrogate pair, on which `encodeURIComponent` would throw. */
export const encode = (text: string): string => encodeURIComponent(Buffer.from(text).toString());

/** Where a scheme's credential goes, given what stands in for it. */
export function placeCredential(
  { type, scheme = "bearer", name = "", in: place = "header" }: SecurityScheme,
  token: string,
): { place: string; pair: Pair } | undefined {
  if (type === "mutualTLS") return undefined;
  if (type === "apiKey") return { place, pair: [name, token] };
  return {
    place: "header",
    pair: ["Authorization", `${scheme.charAt(0).toUpperCase()}${scheme.slice(1).toLowerCase()} ${token}`],
  };
}

/** A header as HTTP allows it: a token for a name, and one line of ASCII for a value. */
export const safeHeader = ([name, value]: Pair): Pair => [
  name.replace(/[^\w.-]/g, "-") || "-",
  value
    .replace(/\s+/g, " ")
    .trim()
    .replace(/[^ -~]+/g, encode),
];

/** Spells a request out. */
export function toWire({ method, server, path, parameters, schemes, body }: SampleRequest): Wire {
  const credentials = schemes.flatMap(
    (scheme) =>
      placeCredential(scheme, scheme.scheme?.toLowerCase() === "basic" ? "BASE64_CREDENTIALS" : "YOUR_TOKEN") ?? [],
  );
  const pairsIn = (...places: string[]) => [
    ...credentials.filter(({ place }) => places.includes(place)).map(({ pair }) => pair),
    ...parameters
      .filter(({ parameter }) => parameter.required && places.includes(parameter.in))
      .flatMap(({ pairs }) => pairs),
  ];
  const joined = (pairs: Pair[], separator: string) => pairs.map((pair) => pair.map(encode).join("=")).join(separator);

  const values = new Map(pairsIn("path"));
  const filled = path.replace(/\{([^}]*)\}|[^\w/.~:@!$&()*+,;=%-]/gu, (whole, name?: string) =>
    encode(name === undefined ? whole : values.get(name) || name),
  );
  const [query, cookies] = [joined(pairsIn("query", "querystring"), "&"), joined(pairsIn("cookie"), "; ")];
  const headers: Pair[] = [
    ...pairsIn("header").filter(([name]) => !/^content-(?:type|length)$/i.test(name)),
    ...(cookies ? [["Cookie", cookies] as Pair] : []),
    ...(body && body.kind !== "multipart" ? [["Content-Type", body.type] as Pair] : []),
  ];
  const distinct = new Map(
    headers
      .map(safeHeader)
      .reverse()
      .map((header) => [header[0].toLowerCase(), header]),
  );
  return {
    method,
    url: server.replace(/[^!-~]|[{}]/gu, encode) + filled + (query && `?${query}`),
    headers: [...distinct.values()].reverse(),
    body,
  };
}
