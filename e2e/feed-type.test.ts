/** Each host is told that the feed is Atom, which its extension does not say. */
import { expect, test } from "vitest";
import { project, spec } from "./support/project.ts";

test.each([
  ["netlify", /for = "\/docs\/changes.xml"\n.*\n.*application\/atom\+xml/],
  ["cloudflare", /\/docs\/changes.xml\n.*application\/atom\+xml/],
  ["vercel", /docs\/changes\\\\.xml\$",\s+"headers": \{\s+"Content-Type": "application\/atom\+xml/],
  ["nginx", /location = "\/docs\/changes.xml" .*application\/atom\+xml/],
  ["apache", /<Files "changes.xml">\n.*application\/atom\+xml/],
  ["cloudfront", /changes.xml' --content-type 'application\/atom\+xml/],
])("%s", async (target, rule) => {
  const site = project({
    "api.json": spec(),
    "specsite.config.yaml":
      "url: https://docs.example/docs/\nversions: [{ id: b, spec: api.json }, { id: a, spec: api.json }]",
  });
  const { status, stderr } = await site.run(["build", "--target", target]);
  expect(status, stderr).toBe(0);
  expect(Object.values(site.files()).some((text) => text.includes("atom+xml;") && rule.test(text))).toBe(true);
});
