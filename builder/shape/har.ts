import { parseData } from "../base/files/parse.ts";
import { readText } from "../base/files/read-text.ts";
import { asObject, type JsonObject, objectsIn } from "../base/json.ts";
import { fail, type Problem } from "../base/problem.ts";

export interface Body {
  type: string;
  value: unknown;
}

/** One request and its answer, with their secrets still in them. */
export interface Exchange {
  file: string;
  pointer: string;
  method: string;
  url: URL;
  status: number;
  request: Body | undefined;
  response: Body | undefined;
}

const MAX_BODY = 1_000_000;

function readBody({ mimeType, text, encoding, params }: JsonObject): Body | undefined {
  const type = String(mimeType).split(";")[0]?.trim().toLowerCase() ?? "";
  const content =
    typeof text !== "string" || text.length > MAX_BODY
      ? ""
      : encoding === "base64"
        ? Buffer.from(text, "base64").toString()
        : text;
  if (type === "application/x-www-form-urlencoded") {
    const fields = content
      ? [...new URLSearchParams(content)]
      : objectsIn(params).map(({ name, value }) => [name, value]);
    return { type, value: Object.fromEntries(fields) };
  }
  try {
    return /[/+]json$/.test(type) && /^\s*[[{]/.test(content) ? { type, value: parseData(content, "") } : undefined;
  } catch {
    // A recorder may cut a long body short.
    return undefined;
  }
}

/** The exchanges in a HAR file. `onEntry` sees every entry, also those that give no exchange. */
export function readHar(file: string, onEntry: (entry: JsonObject) => void, problems?: Problem[]): Exchange[] {
  const { entries } = asObject(asObject(parseData(readText(file, problems), file)).log);
  const hint = "Save it as HAR from the browser, the proxy or Playwright's recordHar.";
  if (!Array.isArray(entries))
    fail("recording", 'This is not a HAR file: it has no "log.entries" list.', { file, line: 1, hint });

  return entries.flatMap((entry, index) => {
    const [request, response] = [asObject(asObject(entry).request), asObject(asObject(entry).response)];
    onEntry(asObject(entry));
    const pointer = `/log/entries/${index}`;
    if (typeof request.method !== "string" || !URL.canParse(String(request.url)))
      fail("recording", `Entry ${index + 1} has no request method or no valid URL.`, { file, pointer, hint });
    const [url, status] = [new URL(String(request.url)), Number(response.status)];
    if (!/^https?:$/.test(url.protocol) || !(status >= 200)) return [];
    const bodies = {
      request: readBody(asObject(request.postData)),
      response: readBody(asObject(response.content)),
    };
    return [{ file, pointer, method: request.method.toLowerCase(), url, status, ...bodies }];
  });
}
