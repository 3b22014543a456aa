/** The servers and the examples that a reader can choose between for an operation's samples. */
import type { Spec } from "../../../site/data/openapi.ts";
import type { SampleBody } from "../../../site/data/wire/request.ts";
import type { CarriedRequest } from "../../../site/samples/carried-request.ts";
import { serversFor } from "../../model/operation-facts.ts";
import { chooseMedia, sampleBody } from "../../model/requests/body.ts";
import { fillServer } from "../../model/requests/sample-request.ts";
import { chooseExample, listExamples } from "../../model/requests/sample-value.ts";
import type { Located } from "../../openapi/operations.ts";
import { deref } from "../../openapi/pointer.ts";

type Labelled<Key extends "servers" | "examples"> = (NonNullable<CarriedRequest[Key]>[number] & { label: string })[];

/** An operation's servers, each address once. None if a reader has nothing to choose and no variable to fill. */
export function listServerChoices(spec: Spec, located: Located, origin: string | undefined): Labelled<"servers"> {
  const servers = new Map<string, Labelled<"servers">[number]>();
  for (const server of serversFor(spec, located)) {
    const url = fillServer(server, origin);
    const { description = "" } = server;
    const label = description && description.length <= 40 ? `${url} (${description})` : url;
    if (!servers.has(url))
      servers.set(url, { url, label, template: /^\/|\{/.test(server.url) ? server.url : undefined });
  }
  const list = [...servers.values()];
  return list.length > 1 || list[0]?.template ? list : [];
}

/** The named examples of the body that `sent` is a sample of, if there are several. The one that is `sent` has no body. */
export function listExampleChoices(
  spec: Spec,
  { operation }: Located,
  sent: SampleBody | undefined,
): Labelled<"examples"> {
  const [type, written] = chooseMedia(spec, deref(spec, operation.requestBody ?? {})) ?? [];
  if (!sent || sent.kind === "file" || !type || !written) return [];
  const { examples = {}, example: _, ...media } = deref(spec, written);
  if (Object.keys(examples).length < 2) return [];
  const choices = Object.entries(examples).flatMap(([name, example]) => {
    const alone = { ...media, examples: { [name]: example } };
    const [given] = listExamples(spec, alone);
    // An example that is only a link, or a placeholder, would show a generated value under its name.
    if (!given || chooseExample(spec, alone) !== given.value) return [];
    const body = sampleBody(spec, { content: { [type]: alone } });
    const label = deref(spec, example).summary || name;
    return [{ name, label, body: JSON.stringify(body) === JSON.stringify(sent) ? undefined : body }];
  });
  const all = choices.some(({ body }) => !body) ? choices : [{ name: "", label: "—" }, ...choices];
  return all.length > 1 ? all : [];
}
