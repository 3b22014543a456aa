/** CloudFront's runtime is ES5.1 with a few additions, and has no Web APIs, so the gate is written again for it. */
import { cacheRules, type Deployment } from "../deployment.ts";
import { CHALLENGE, ENTRY, MAX_HEADER, MESSAGES } from "../gate.ts";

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

const routing = (deployment: Deployment, folders: string[]) => String.raw`
var REDIRECTS = ${JSON.stringify(deployment.redirects)};
var FOLDERS = ${JSON.stringify(folders)};

function redirect(path, request) {
  var query = [];
  Object.keys(request.querystring || {}).forEach(function (name) {
    var entry = request.querystring[name];
    (entry.multiValue || [entry]).forEach(function (item) { query.push(name + '=' + item.value); });
  });
  // A location that starts with two slashes would name another host.
  var location = path.replace(/^[\/\\]+/, '/') + (query.length ? '?' + query.join('&') : '');
  return { statusCode: 302, headers: { location: { value: location }, 'cache-control': { value: '${cacheRules(deployment).other}' } } };
}

function route(request) {
  var uri = request.uri;
  for (var index = 0; index < REDIRECTS.length; index++) {
    var rule = REDIRECTS[index];
    if ((uri + '/').indexOf(rule.from) === 0) return redirect(rule.to + uri.slice(rule.from.length), request);
  }
  if (uri.slice(-1) === '/') request.uri += 'index.html';
  else if (FOLDERS.indexOf(uri + '/') >= 0 || !/\.[a-z]\w*$/i.test(uri)) return redirect(uri + '/', request);
  return request;
}
`;

/** The viewer-request function. A version such as `1.x` looks like a file's name, so such folders are listed. */
export const cloudfrontFunction = (deployment: Deployment): string =>
  (deployment.auth ? GATE : OPEN) +
  routing(
    deployment,
    deployment.versions.filter((url) => /\.[a-z]\w*\/$/i.test(url)),
  );
