/**
 * Cuts a spec into what each page's driver needs. Small components ride in the page. Components that
 * lead to a lot go into packs, files that pages share, so output stays linear however dense the refs are.
 */
import type { Spec } from "../../site/data/openapi.ts";
import { PACKS_KEY } from "../../site/data/page.ts";
import { toBrowserJson } from "../base/big-integer.ts";
import { copyKeys, groupBy, type JsonObject, put } from "../base/json.ts";
import { jsonPieces } from "../base/json-pieces.ts";
import { oncePer } from "../base/once.ts";
import { valueAt } from "../openapi/pointer.ts";
import { type Component, componentGraph, cyclesInOrder, reachable } from "./component-graph.ts";
import type { OperationEntry } from "./model.ts";

/** A component is heavy, and goes into a pack, when it and all that it refers to come to over 16 kB. */
const INLINE_BYTES = 16 * 1024;
/** Heavy components are packed together up to this size, to keep the number of files and requests low. */
const PACK_BYTES = 96 * 1024;
/** A page lists the components that it needs from its packs, so its driver gets no others. Over 100, it takes all. */
const MOST_NAMED = 100;

/** The keys of an operation that the shell shows, once, above the driver. */
const SHOWN_BY_SHELL = new Set(["summary", "description", "externalDocs", "tags", "x-codeSamples", "x-code-samples"]);

interface Pack {
  members: Set<Component>;
  bytes: number;
  url?: string;
}

export interface Slicer {
  /** A `Slice` as JSON. */
  operation(entry: OperationEntry): string;
  /** A `Slice` as JSON. */
  schema(name: string): string;
  /** The spec that was sliced, as JSON in pieces. What packs hold is left to them, and only keeps its place. */
  whole(): Iterable<string>;
  componentBytes(): number;
}

const writeEntry = oncePer(({ name, json }: Component) => `${JSON.stringify(name)}:${json}`);

function componentsJson(components: Iterable<Component>): string {
  const sections = [...groupBy(components, (component) => component.section)].map(
    ([section, members]) => `"${section}":{${members.map(writeEntry).join(",")}}`,
  );
  return `{${sections.join(",")}}`;
}

function leadsToMuch(group: Component[], heavy: Map<Component, Pack>): boolean {
  let bytes = 0;
  reachable(group, (component) => {
    bytes += heavy.has(component) ? Infinity : component.json.length;
    return bytes <= INLINE_BYTES;
  });
  return bytes > INLINE_BYTES;
}

/** The pack of each heavy component. A pack also holds the light components that its members need. */
function packHeavy(components: Component[]): Map<Component, Pack> {
  const heavy = new Map<Component, Pack>();
  let pack: Pack = { members: new Set(), bytes: 0 };
  for (const group of cyclesInOrder(components)) {
    if (!leadsToMuch(group, heavy)) continue;
    if (pack.bytes >= PACK_BYTES) pack = { members: new Set(), bytes: 0 };
    for (const component of reachable(group, (other) => !heavy.has(other))) {
      if (heavy.has(component) || pack.members.has(component)) continue;
      pack.members.add(component);
      pack.bytes += component.json.length;
    }
    for (const component of group) heavy.set(component, pack);
  }
  return heavy;
}

/** A slicer over a driver's spec. `publish` is given each pack that a page needs, once, and returns its URL. */
export function createSlicer(spec: Spec, publish: (json: string) => string): Slicer {
  const graph = componentGraph(spec);
  const heavy = packHeavy(graph.all);
  const head = { openapi: spec.openapi, info: { title: "", version: "" } };

  const publishOnce = (pack: Pack) => {
    pack.url ??= publish(componentsJson(pack.members));
    return pack.url;
  };

  const slice = (parts: JsonObject, roots: Component[]) => {
    const needed = [...reachable(roots)];
    const packs = [...new Set(needed.map((component) => heavy.get(component)))].filter((pack) => pack !== undefined);
    const byPacked = groupBy(needed, (component) => packs.some((pack) => pack.members.has(component)));
    const packed = byPacked.get(true);
    const inline = byPacked.get(false) ?? [];
    const only =
      packed && packed.length <= MOST_NAMED ? packed.map(({ section, name }) => `${section}/${name}`) : undefined;
    const body = toBrowserJson({ ...head, ...parts }).slice(0, -1);
    const links = JSON.stringify({ packs: packs.map(publishOnce), only }).slice(0, -1);
    return `${links},"spec":${body},"components":${componentsJson(inline)}}}`;
  };

  const whole = () => {
    const packs = [...new Set(heavy.values())];
    if (packs.length === 0) return jsonPieces(spec, toBrowserJson);
    const components = { ...spec.components };
    const packed = packs.flatMap((pack) => [...pack.members]);
    for (const [section, members] of groupBy(packed, (component) => component.section))
      components[section] = { ...components[section], ...Object.fromEntries(members.map(({ name }) => [name, 0])) };
    return jsonPieces({ ...spec, components, [PACKS_KEY]: packs.map(publishOnce) }, toBrowserJson);
  };

  return {
    operation({ at, path, method, webhook }) {
      const section = webhook ? "webhooks" : "paths";
      const operation = copyKeys(valueAt(spec, [section, ...at.slice(1)]), (key) => !SHOWN_BY_SHELL.has(key));
      operation.security ??= spec.security;
      const item = copyKeys(spec[section]?.[path], (key) => key === "parameters" || key === "servers");
      put(item, method, operation);
      const declared = Object.keys(spec.components?.securitySchemes ?? {});
      const itemJson = declared.length > 0 ? JSON.stringify(item) : "";
      const schemes = declared.filter((name) => itemJson.includes(`${JSON.stringify(name)}:[`));
      const roots = [
        ...graph.usedBy(item, "pathItem"),
        ...schemes.flatMap((name) => graph.named("securitySchemes", name) ?? []),
      ];
      return slice({ servers: spec.servers, paths: {}, [section]: { [path]: item } }, roots);
    },
    whole,
    componentBytes: () => graph.all.reduce((sum, { json }) => sum + json.length, 0),
    schema: (name) => slice({ paths: {} }, [graph.named("schemas", name) ?? []].flat()),
  };
}
