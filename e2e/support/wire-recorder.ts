/** A loopback server that keeps each request in one form, whichever client sent it. */
import { serve } from "./file-host.ts";

/** The headers that a spec decides. The rest, such as User-Agent, are each client's own. */
const CHOSEN = /^(?:x-|authorization$|content-type$)/;

/** The parts of a multipart body. A type is left out where it is the default: text for a field, bytes for a file. */
function readParts(text, boundary) {
  return `\r\n${text}`
    .split(`\r\n--${boundary}`)
    .slice(1, -1)
    .map((part) => {
      const end = part.indexOf("\r\n\r\n");
      const head = part.slice(0, end);
      const filename = /; filename="([^"]*)"/.exec(head)?.[1];
      const type = /^content-type: (.*)/im.exec(head)?.[1];
      const headers = [...head.matchAll(/^(x-[^:]*): (.*)/gim)].map(([, name, value]) => [name.toLowerCase(), value]);
      return {
        name: /; name="([^"]*)"/.exec(head)?.[1],
        ...(filename && { filename }),
        ...(type && type !== (filename ? "application/octet-stream" : "text/plain") && { type }),
        ...(headers.length > 0 && { headers: Object.fromEntries(headers) }),
        content: type?.includes("json") && !filename ? readJson(part.slice(end + 4)) : part.slice(end + 4),
      };
    });
}

function readJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    return `Not JSON: ${text}`;
  }
}

/** A request as `{ method, url, headers, cookies, json, body, parts }`, without the keys that it has nothing for. */
function normalise({ method, url, headers: all }, text) {
  const headers = Object.fromEntries(Object.entries(all).filter(([name]) => CHOSEN.test(name)));
  const [type = "", boundary] = (headers["content-type"] ?? "").split(/; ?boundary=/);
  if (boundary) headers["content-type"] = type;
  const arrival = {
    method,
    url,
    ...(Object.keys(headers).length > 0 && { headers }),
    ...(all.cookie && { cookies: all.cookie.split("; ") }),
  };
  if (boundary) return { ...arrival, parts: readParts(text, boundary.replaceAll('"', "")) };
  if (text === "") return arrival;
  if (/json(?:;|$)/.test(type)) return { ...arrival, json: readJson(text) };
  // A form may spell a space either way.
  return { ...arrival, body: type.includes("urlencoded") ? text.replaceAll("+", "%20") : text };
}

/**
 * Starts the recorder. `arrivals` and `raw` have the last request for each first path segment, which is a case's id.
 * It allows every origin, so that a browser can call it, and asks for digest credentials under `/digest`.
 */
export async function startRecorder() {
  const [arrivals, raw] = [new Map(), new Map()];
  const server = await serve(async (request, response) => {
    const { headers, url } = request;
    const text = Buffer.concat(await request.toArray()).toString();
    const id = url.split(/[/?]/)[1];
    response.setHeader("access-control-allow-origin", headers.origin ?? "*");
    response.setHeader("access-control-allow-credentials", "true");
    if (headers["access-control-request-method"]) {
      response.setHeader("access-control-allow-methods", headers["access-control-request-method"]);
      response.setHeader("access-control-allow-headers", headers["access-control-request-headers"] ?? "");
    } else if (id === "digest" && !headers.authorization) {
      response.writeHead(401, { "www-authenticate": 'Digest realm="boats", nonce="abc", qop="auth"' });
    } else {
      arrivals.set(id, normalise(request, text));
      raw.set(id, { headers, text });
    }
    response.end("{}");
  });
  return { ...server, arrivals, raw };
}
