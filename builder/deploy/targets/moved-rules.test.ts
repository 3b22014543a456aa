import { expect, test } from "vitest";
import { cloudflare } from "./cloudflare.ts";
import { netlify } from "./netlify.ts";
import { vercel } from "./vercel.ts";

const HOSTS = { cloudflare, netlify, vercel };
const createDeployment = (moved) => ({
  base: "/",
  auth: false,
  headers: {},
  redirects: [{ from: "/latest/", to: "/v1/" }],
  moved,
});
const findRemark = (host, moved) => host.next(createDeployment(moved), "docs").find((line) => /cannot hold/.test(line));

test.each([
  ["/old/", "/new/", []],
  ["/old", "/old/#top", ["cloudflare", "netlify", "vercel"]],
  ["/a*", "/new/", ["cloudflare", "netlify"]],
  ["/pets/:id", "/new/", ["cloudflare", "netlify"]],
  ["/old/", "/pets:search/", ["netlify"]],
  ["/Pets/", "/pets/", ["netlify"]],
  ["/old/", "http://example.com/", ["cloudflare"]],
  ["/old/", "/new/index.html", ["cloudflare"]],
  ["/old/", "/$1/", ["vercel"]],
])("%s to %s gets no rule on %j", (from, to, want) => {
  expect(Object.keys(HOSTS).filter((name) => findRemark(HOSTS[name], [{ from, to }]))).toEqual(want);
});

test.each([
  ["cloudflare", "2,001 redirects, such as /999/"],
  ["vercel", "1,001 redirects, such as /1999/"],
])("%s gets the first moves, up to its limit", (name, want) => {
  const moved = Array.from({ length: 3000 }, (_, index) => ({ from: `/${index}/`, to: "/new/" }));
  expect(findRemark(HOSTS[name], moved)).toContain(want);
});
