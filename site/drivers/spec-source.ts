import { isObject, type Spec } from "../data/openapi.ts";
import { PACKS_KEY, type Slice, type View } from "../data/page.ts";
import { unpack } from "../data/unpack.ts";
import { cacheRecent, fetchOwn } from "../shell/page-source.ts";
import { boundRefs } from "./bound-refs.ts";
import { lendBodySample, spreadSamples } from "./samples.ts";

/** Fetches a pack: a file of components that pages share. It is cached as text, since a driver changes parsed objects. */
const fetchPack = cacheRecent(8, async (url) => (await fetchOwn(url)).text());

let isDriverInUse = false;

/** Says whether the reader has chosen a driver that draws pages itself. A reader of the plain rendering needs no packs. */
export function setDriverInUse(isInUse: boolean): void {
  isDriverInUse = isInUse;
}

/** Starts to fetch the packs of a page that is not shown yet, so that its driver need not wait for them. */
export function prefetchPacks(sliceJson: string): void {
  if (!isDriverInUse || !sliceJson) return;
  const { packs }: Slice = JSON.parse(sliceJson);
  // The driver asks again, and reports a failure.
  for (const url of packs) fetchPack(url).catch(() => undefined);
}

async function loadWhole(url: string): Promise<Spec> {
  const { [PACKS_KEY]: packs = [], ...spec } = await (await fetchOwn(url)).json();
  return unpack({ spec, packs }, await Promise.all(packs.map(fetchPack)));
}

/** The spec for a view: the page's slice with its packs, or the whole API. */
export async function loadSpec(view: View, sliceJson: string, versionUrl: string): Promise<Spec> {
  if (view.kind === "all") return boundRefs(spreadSamples(await loadWhole(view.url)), view, versionUrl);
  const slice: Slice = JSON.parse(sliceJson);
  const spec = unpack(slice, await Promise.all(slice.packs.map(fetchPack)));
  const subject = view.kind === "schema" ? spec.components?.schemas?.[view.name] : undefined;
  // The shell already shows the schema's description above the driver.
  if (isObject(subject)) {
    delete subject.description;
    lendBodySample(spec, subject);
  }
  return boundRefs(spreadSamples(spec), view, versionUrl);
}
