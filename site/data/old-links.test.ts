import { expect, test } from "vitest";
import { createLinkFinder, formatDestination } from "./old-links.ts";

const find = createLinkFinder({
  operations: [
    { route: "list/", method: "get", path: "/api/pets", names: ["pets.index"] },
    { route: "show/", method: "get", path: "/api/pets/{id}", names: [] },
  ],
  tags: [{ route: "store/", names: ["Pet Store"] }],
  schemas: [{ route: "pet/", names: ["Pet", "def-0"] }],
  anchors: [
    { route: "", id: "rate-limits", names: ["rate-limits", "Rate limits"] },
    { route: "store/", id: "hours", names: ["hours"] },
  ],
});

test.each([
  ["operation/pets.index", "list/"],
  ["tag/Pet-Store/operation/pets.index", "list/"],
  ["tag/Gone/operation/pets.index!in=query&path=page&t=request", "list/#query.page"],
  ["operation/pets.index!c=200&path=data/id&t=response", "list/#response.200.data.id"],
  ["tag/Pet-Store/paths/~1api~1pets~1%7Bid%7D/get", "show/"],
  ["tag/Pet-Store", "store/"],
  ["tag/Pet-Store/Hours", "store/#hours"],
  ["section/Intro/Rate-limits", "#rate-limits"],
  ["schema/def-0", "pet/"],
  ["/components/schemas/Pet", "pet/"],
  ["/Pet%20Store/pets_index", "list/"],
  ["!/Pet_Store/get_api_pets__id_", "show/"],
  ["/Pet%20Store", "store/"],
  ["/operations/pets.index", "list/"],
  ["/paths/api-pets-id/get", "show/"],
  ["/schemas/Pet", "pet/"],
  ["tag/pet-store/GET/api/pets/{id}", "show/"],
  ["model/pet", "pet/"],
  ["pet-store-GETapi-pets--id-", "show/"],
  ["hours", "store/#hours"],
  ["operation/gone", undefined],
  ["tag/Pet-Store/operation/gone", undefined],
  ["/Pet%20Store/gone", undefined],
  ["%E0%A4%A", undefined],
  ["constructor", undefined],
])("#%s leads to %s", (hash, want) => {
  const found = find(hash);
  expect(found && formatDestination(found)).toBe(want);
});
