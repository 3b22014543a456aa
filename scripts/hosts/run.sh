#!/bin/sh
# Runs wrangler, netlify-cli, aws and cfn-lint on built sites, in a network that has only loopback.
# Needs Linux, with aws and cfn-lint on the PATH.
set -eu
cd "$(dirname "$0")/../.."
export DO_NOT_TRACK=1 SCARF_ANALYTICS=false PATH="$PATH:/usr/sbin"
npm ci --prefix e2e/runtimes --silent
npm ci --prefix scripts/hosts --silent --ignore-scripts
exec unshare --map-root-user --net sh -c 'ip link set lo up && npx vitest run --config scripts/hosts/vitest.config.ts "$@"' sh "$@"
