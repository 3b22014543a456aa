/** The only module that knows `@redocly/openapi-core`. It is 1.5 MB of code, so it loads on first use. */
import type { Document, NormalizedProblem } from "@redocly/openapi-core";
import { asList, asObject, type JsonObject } from "../base/json.ts";

const core = () => import("@redocly/openapi-core");

/** Something that the library found, and where. */
export interface Finding {
  rule: string;
  severity: "error" | "warning";
  message: string;
  file: string;
  pointer: string;
}

/** Gives the data of another file that a `$ref` names, or throws to leave that ref unresolved. */
export type ReadRef = (location: string, from: string) => Promise<unknown>;

const refuseAll: ReadRef = async (location) => {
  throw new Error(`${location} is not read here.`);
};

function toFinding({ ruleId, severity, message, location }: NormalizedProblem): Finding {
  const [place] = location;
  const pointer = (place?.pointer ?? "").replace(/^#\/?$|^#/, "");
  return {
    rule: ruleId,
    severity: severity === "error" ? "error" : "warning",
    message,
    file: place?.source.absoluteRef ?? "",
    pointer,
  };
}

/** A document, and a resolver that gets every other one from `read`, so the library never does I/O itself. */
async function open(spec: JsonObject, file: string, read: ReadRef) {
  const { BaseResolver, ResolveError, Source } = await core();
  const toDocument = (location: string, parsed: unknown): Document => ({ source: new Source(location, ""), parsed });
  const document = toDocument(file, spec);
  const resolver = new BaseResolver();
  const documents = new Map([[file, Promise.resolve(document)]]);
  resolver.resolveDocument = <T>(base: string | null, ref: string) => {
    const location = resolver.resolveExternalRef(base, ref);
    const loading =
      documents.get(location) ??
      read(location, base ?? file).then(
        (parsed) => toDocument(location, parsed),
        (error: Error) => Promise.reject(new ResolveError(error)),
      );
    documents.set(location, loading);
    return loading as Promise<Document<T>>;
  };
  return { document, resolver };
}

/** Pulls the files that a spec refers to into it. A ref that leads nowhere is left as it is. */
export async function bundleRefs(spec: JsonObject, file: string, read: ReadRef): Promise<JsonObject> {
  const { bundle, createConfig } = await core();
  const { document, resolver } = await open(spec, file, read);
  const result = await bundle({ doc: document, config: await createConfig({}), externalRefResolver: resolver });
  return result.bundle.parsed as JsonObject;
}

/** Checks a bundled spec against some of Redocly's rules by name, or against those of a `redocly.yaml`. */
export async function lintSpec(spec: JsonObject, file: string, rules: string[] | string): Promise<Finding[]> {
  const { createConfig, loadConfig, lintDocument } = await core();
  const config = await (typeof rules === "string"
    ? loadConfig({ configPath: rules })
    : createConfig({ rules: Object.fromEntries(rules.map((rule) => [rule, "error"])) }));
  const { document, resolver } = await open(spec, file, refuseAll);
  return (await lintDocument({ document, config, externalRefResolver: resolver })).map(toFinding);
}

/** Applies an Overlay document. Says which of its actions are wrong, and which matched nothing. */
export async function applyOverlay(spec: JsonObject, overlay: JsonObject, file: string, read: ReadRef) {
  const { bundle, createConfig } = await core();
  // The library is silent about a target that matches nothing, but not about a `copy` that does. So each
  // action gets a probe before it, which copies from its target to nowhere.
  const actions = asList(overlay.actions);
  const probed = {
    ...overlay,
    actions: actions.flatMap((action) => [
      { target: "$['x-specsite-nowhere']", copy: asObject(action).target },
      action,
    ]),
  };
  const { document, resolver } = await open(spec, `${file}.target`, async (location, from) =>
    location === file ? probed : read(location, from),
  );
  const result = await bundle({
    doc: document,
    config: await createConfig({}),
    externalRefResolver: resolver,
    overlays: [file],
  });

  const findings = result.problems.map(toFinding).filter((finding) => finding.file === file);
  const actionIndex = ({ pointer }: Finding) => Number(/^\/actions\/(\d+)/.exec(pointer)?.[1] ?? 1);
  const isProbe = (finding: Finding) => actionIndex(finding) % 2 === 0;
  return {
    spec: result.bundle.parsed as JsonObject,
    errors: findings
      .filter((finding) => !isProbe(finding))
      .map((finding) => ({
        ...finding,
        pointer: finding.pointer.replace(/\d+/, (position) => String(Number(position) >> 1)),
      })),
    unmatched: findings
      .filter((finding) => isProbe(finding) && finding.message.includes("selected 0."))
      .map((finding) => ({
        index: actionIndex(finding) / 2,
        target: String(asObject(actions[actionIndex(finding) / 2]).target),
      })),
  };
}
