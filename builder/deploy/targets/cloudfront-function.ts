/** CloudFront's runtime is ES5.1 with a few additions, and has no Web APIs, so the gate is written again for it. */
import { fail } from "../../base/problem.ts";
import type { Deployment } from "../deployment.ts";
import { CHALLENGE, ENTRY, MAX_HEADER, MESSAGES } from "../gate.ts";
import { cloudfrontRouting } from "./cloudfront-routing.ts";

/** CloudFront takes a function of at most 10 KB. */
const MAX_BYTES = 10_000;

const GATE = String.raw`import cf from 'cloudfront';
var crypto = require('crypto');

var ENTRY = ${ENTRY};
var MESSAGES = ${JSON.stringify(MESSAGES)};

function refuse(status) {
  var headers = { 'content-type': { value: 'text/plain; charset=utf-8' }, 'cache-control': { value: 'no-store' }, 'x-robots-tag': { value: 'noindex' } };
  if (status === 401) headers['www-authenticate'] = { value: '${CHALLENGE}' };
  return { statusCode: status, headers: headers, body: MESSAGES[status] };
}

function areSame(a, b) {
  var difference = a.length ^ b.length;
  for (var index = 0; index < b.length; index++) difference |= a.charCodeAt(index) ^ b.charCodeAt(index);
  return difference === 0;
}

function refusal(header, secret) {
  var entries = secret.trim().split(/\s+/).map(function (entry) { return ENTRY.exec(entry); });
  if (entries.indexOf(null) >= 0) return refuse(503);
  var match = header && header.value.length <= ${MAX_HEADER} && /^basic +([a-z\d+\/]+={0,2}) *$/i.exec(header.value);
  if (!match) return refuse(401);
  var pair = Buffer.from(match[1], 'base64');
  var colon = 0;
  while (colon < pair.length && pair[colon] !== 58) colon++;
  if (colon === pair.length) return refuse(401);
  var today = new Date().toISOString().slice(0, 10);
  var isKnown = false;
  entries.forEach(function (entry) {
    var digest = crypto.createHash('sha256').update(entry[2]).update(pair.slice(colon + 1)).digest('hex');
    var matches = areSame(pair.slice(0, colon).toString() + ':' + digest, entry[1] + ':' + entry[3]);
    if (matches && today <= (entry[4] || today)) isKnown = true;
  });
  return isKnown ? undefined : refuse(401);
}

async function handler(event) {
  var secret = '';
  try {
    secret = await cf.kvs().get('SPECSITE_USERS');
  } catch (error) {
    return refuse(503);
  }
  return refusal(event.request.headers.authorization, typeof secret === 'string' ? secret : '') || route(event.request);
}
`;

const OPEN = `function handler(event) {
  return route(event.request);
}
`;

/**
 * The viewer-request function, with as many of the moved addresses as fit, and the number that do not. `paths` are the
 * site's files, from the host's root.
 */
export function cloudfrontFunction(deployment: Deployment, paths: string[]): { code: string; leftOut: number } {
  const handler = deployment.auth ? GATE : OPEN;
  const routing = cloudfrontRouting(deployment, paths, MAX_BYTES - handler.length);
  const code = handler + routing.code;
  const bytes = Buffer.byteLength(code);
  if (bytes > MAX_BYTES)
    fail("host-limit", `The site's CloudFront function would be ${bytes} bytes, and CloudFront takes ${MAX_BYTES}.`, {
      hint: "It lists each API, and each file with no extension that lies beside a page. Move such files into a folder of their own, or publish fewer APIs in one site.",
    });
  return { code, leftOut: routing.leftOut };
}
