/** The script that copies a site to an nginx or Apache server. */

/** Sends the gate first, and stops unless the server obeys it: with `AllowOverride None`, Apache ignores the file. */
const sendGateFirst = (folder: string, root: string) => `
url=\${2:?Give the address of the site too: sh upload.sh SERVER URL}
send '${folder}.htaccess' "$server:${root}/"
if ! curl --silent --show-error --head "\${url%/}/" | grep -qi '^www-authenticate: basic realm="specsite"'; then
  echo "$url does not ask for the password, so no page was uploaded." >&2
  echo "Check the address, and that Apache has AllowOverride All, mod_headers and mod_rewrite." >&2
  exit 1
fi
`;

/** The remark, among the printed steps, that says which folder the script replaces. */
export const describeUpload = (base: string, root: string): string =>
  `# upload.sh replaces the files in SERVER:${root}${decodeURIComponent(base)}`;

/**
 * `upload.sh`, which replaces the base path's folder below `root` and nothing else. Neither a base path nor a server
 * path can hold a quote or a `$`, so both are safe in it.
 */
export function writeUploadScript(base: string, root: string, { hasGateFile = false } = {}): string {
  const path = decodeURIComponent(base);
  return `#!/bin/sh
# Copies the site to a server, with ssh and rsync. Each build writes this file again.
set -eu
server=\${1:?Name the server: sh upload.sh user@host}
cd "$(dirname "$0")/site"

# The upload deletes what the site does not have, so the folder must be new, empty or an earlier upload.
ssh "$server" sh <<'CHECK'
set -eu
mkdir -p '${root}${path}'
cd '${root}${path}'
if [ -e index.php ] || { [ ! -d _specsite ] && [ -n "$(ls -A)" ]; }; then
  echo "$PWD holds files that are not a specsite site, so nothing was uploaded." >&2
  echo "Give the docs a folder of their own, with a base path or another root." >&2
  exit 1
fi
nested=$(find . -mindepth 2 -type d -name _specsite | head -n 1)
if [ -n "$nested" ]; then
  echo "$PWD holds another site in $(dirname "$nested"), which the upload would delete, so nothing was uploaded." >&2
  echo "Give each site a folder of its own, side by side." >&2
  exit 1
fi
mkdir -p _specsite
CHECK

# Files are compared by content, since a rollback can change one and keep its size.
send() { rsync --recursive --checksum --relative --no-implied-dirs --keep-dirlinks --chmod=u=rwX,go=rX "$@"; }
${hasGateFile ? sendGateFirst(`.${path}`, root) : ""}
send --delay-updates --delete-after '.${path}' "$server:${root}/"
`;
}
