/** The request that a page carries for its samples, and what the reader's choice makes of it. */
import { escapeServer } from "../data/wire/escaping.ts";
import type { SampleBody, Wire } from "../data/wire/request.ts";
import type { Choice } from "./choice.ts";

export interface CarriedServer {
  /** Absolute, with its variables' defaults. */
  url: string;
  /** As the spec has it, if that is relative or has `{variables}`. */
  template?: string;
}

export interface CarriedRequest {
  /** The request to the first server. */
  wire: Wire;
  /** Absent when there is nothing to choose. */
  servers?: CarriedServer[];
  /** The named examples. The one that `wire` sends has no `body`. */
  examples?: { name: string; body?: SampleBody }[];
}

const trimSlashes = (url: string) => url.replace(/(?<!\/)\/+$/, "");

/** Whether an address is what a template such as `https://{region}.example.com` gives for some values. */
function fitsTemplate(address: string, template: string): boolean {
  const [first = "", ...pieces] = trimSlashes(template).split(/\{[^{}]*\}/);
  const last = pieces.pop();
  if (last === undefined) return address === first;
  let end = first.length;
  for (const piece of pieces) {
    const start = address.indexOf(piece, end);
    if (start < 0) return false;
    end = start + piece.length;
  }
  return address.startsWith(first) && address.slice(end).endsWith(last);
}

/** The chosen server's place in the list, and its address. A server that the operation lacks gives way to its first. */
export function findServer(servers: CarriedServer[], chosen: string, origin: string): { index: number; url?: string } {
  const exact = servers.findIndex(({ url }) => url === trimSlashes(chosen));
  if (exact >= 0) return { index: exact, url: servers[exact]?.url };
  const makeAbsolute = (url: string) => (/^\/(?!\/)/.test(url) ? origin + url : url);
  // A reader can type `user:password@` into a server's variable.
  const address = trimSlashes(makeAbsolute(chosen)).replace(/^(https?:\/\/)[^/]*@/i, "$1");
  const index = servers.findIndex(({ template }) => template && fitsTemplate(address, makeAbsolute(template)));
  return index >= 0 && /^https?:\/\//i.test(address) ? { index, url: address } : { index: 0, url: servers[0]?.url };
}

/** The request with the chosen server and example, and the place of each in its list. `origin` is the site's own. */
export function applyChoice({ wire, servers = [], examples = [] }: CarriedRequest, choice: Choice, origin: string) {
  const first = servers[0]?.url ?? "";
  const { index, url = first } = findServer(servers, choice.server ?? first, origin);
  const example = examples.find(({ name }) => name === choice.example) ?? examples.find(({ body }) => !body);
  return {
    wire: {
      ...wire,
      url: escapeServer(url) + wire.url.slice(escapeServer(first).length),
      body: example?.body ?? wire.body,
    },
    server: index,
    example: example ? examples.indexOf(example) : 0,
  };
}
