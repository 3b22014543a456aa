/** The part of CloudFront's function that finds a request's file in the bucket, or redirects it. It is ES5.1. */
import { decodeLeniently } from "../../base/urls.ts";
import { cacheRules, type Deployment } from "../deployment.ts";

/** The function cannot look in the bucket, so it takes `/a/b.json` for a file, and `/a/b` and `/v1.2` for folders. */
const FILE_NAME = /\.[a-z]\w*$/i;

/** One spelling for `/caf%c3%a9/` and `/café`, the same that the function's `keyFor` gives. */
const toKey = (path: string) => encodeURI(decodeLeniently(path)).replace(/\/$/, "");

/** The files whose names look like folders'. A folder that has no page in it, such as `/.well-known`, stands for all of its files. */
function listBareFiles(paths: string[]): string[] {
  const listSteps = (path: string) => path.split("/").map((_, index, parts) => parts.slice(0, index + 1).join("/"));
  const holdingPages = new Set(paths.filter((path) => /(?:^|\/)index\.html$/.test(path)).flatMap(listSteps));
  const bare = paths.filter((path) => !FILE_NAME.test(encodeURI(path)));
  const tops = bare.map((path) => listSteps(path).find((step) => !holdingPages.has(step)));
  return [...new Set(tops)].map((path) => encodeURI(`/${path}`)).sort();
}

const writeRouting = (deployment: Deployment, files: string[], moved: Map<string, string>) => String.raw`
var MOVED = ${JSON.stringify(Object.fromEntries(moved))};
var REDIRECTS = ${JSON.stringify(deployment.redirects)};
var FOLDERS = ${JSON.stringify(deployment.versions.map(toKey).filter((key) => FILE_NAME.test(key)))};
var FILES = ${JSON.stringify(files)};

function keyFor(uri) {
  try {
    uri = encodeURI(decodeURIComponent(uri));
  } catch (error) {}
  return uri.replace(/\/$/, '');
}

function redirect(status, to, request) {
  var parts = /^([^?#]*)\??([^#]*)(.*)$/.exec(to);
  var query = parts[2] ? [parts[2]] : [];
  Object.keys(request.querystring || {}).forEach(function (name) {
    var entry = request.querystring[name];
    (entry.multiValue || [entry]).forEach(function (item) { query.push(name + '=' + item.value); });
  });
  // A location that starts with two slashes would name another host.
  var location = parts[1].replace(/^[\/\\]+/, '/') + (query.length ? '?' + query.join('&') : '') + parts[3];
  return { statusCode: status, headers: { location: { value: location }, 'cache-control': { value: '${cacheRules(deployment).other}' } } };
}

function route(request) {
  var uri = request.uri;
  var key = keyFor(uri);
  if (typeof MOVED[key] === 'string') return redirect(301, MOVED[key], request);
  for (var index = 0; index < REDIRECTS.length; index++) {
    var rule = REDIRECTS[index];
    if ((uri + '/').indexOf(rule.from) === 0) return redirect(302, rule.to + uri.slice(rule.from.length), request);
  }
  var isListed = FILES.some(function (file) { return (key + '/').indexOf(file + '/') === 0; });
  if (uri.slice(-1) === '/') request.uri += 'index.html';
  else if (!isListed && (FOLDERS.indexOf(key) >= 0 || !${FILE_NAME}.test(key))) return redirect(302, uri + '/', request);
  return request;
}
`;

/** The code of `route`, with the first moved addresses that keep it within `room` bytes, and how many are left out. */
export function cloudfrontRouting(deployment: Deployment, paths: string[], room: number) {
  const files = listBareFiles(paths);
  const moved = new Map<string, string>();
  let free = room - Buffer.byteLength(writeRouting(deployment, files, moved));
  let leftOut = 0;
  for (const { from, to } of deployment.moved) {
    const key = toKey(from);
    if (moved.has(key)) continue;
    free -= Buffer.byteLength(`${JSON.stringify(key)}:${JSON.stringify(to)},`);
    if (free >= 0) moved.set(key, to);
    else leftOut++;
  }
  return { code: writeRouting(deployment, files, moved), leftOut };
}
