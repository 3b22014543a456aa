import fc from "fast-check";
import { expect, test } from "vitest";
import { clone } from "../builder/base/json.ts";
import { repair } from "../builder/repair/repair.ts";
import { shape } from "../builder/shape/shape.ts";
import { PLACE_NAMES, plant, plantings } from "./support/marked-specs.ts";
import { project } from "./support/project.ts";

const MARKER = /zzq/i;

async function publish(planting) {
  const source = { id: "v1", file: "api.json", version: {} };
  const { spec } = await shape(repair(clone(plant(planting)), "api.json", []), source, { config: { repair: {} } }, []);
  return JSON.stringify(spec);
}

test.each(PLACE_NAMES)("a mark hides, and a false one does not: %s", (place) =>
  fc.assert(
    fc.asyncProperty(plantings, async (planting) => {
      const published = await publish({ ...planting, place });
      expect(published).not.toMatch(MARKER);
      expect(published).not.toContain("x-specsite-hidden");
      expect(published).toContain('"kept":{');
      expect(await publish({ ...planting, place, flag: "no" })).toMatch(MARKER);
    }),
    { seed: 13, numRuns: 15 },
  ),
);

test("what a mark hides is in no byte of a site, packs included", async () => {
  // Each planting is a version of one site, which is quicker than a build for each and gives changes pages too.
  const chosen = fc.sample(plantings, { seed: 13, numRuns: PLACE_NAMES.length });
  const specs = chosen.map((planting, index) => [
    `v${index}.json`,
    plant({ ...planting, place: PLACE_NAMES[index] }, 1500),
  ]);
  const versions = specs.map(([spec], index) => ({ id: `v${index}`, spec }));
  const site = project({ ...Object.fromEntries(specs), "specsite.config.json": { versions } });
  const { status, stderr } = await site.run(["build"]);
  expect(status, stderr).toBe(0);
  const files = Object.entries(site.files());
  expect(files.some(([name]) => name.includes("packs/"))).toBe(true);
  // A hash in a file's name may have any three letters in it, but is not the whole word.
  const leaks = files.filter(([name, text]) => /\bzzq\b|\bZzq[A-Z][a-z]{2}/.test(`${name} ${text}`));
  expect(leaks.map(([name]) => name)).toEqual([]);
}, 120_000);
