/** `deploy.sh`: looks at the live stack, updates it, and uploads the site. */
import { decodeLeniently } from "../../base/urls.ts";
import { assetsPath, CONTENT_TYPES, cacheRules, type Deployment, FEED_TYPE } from "../deployment.ts";
import { STACK_DESCRIPTION } from "./cloudfront-template.ts";

/** What the script needs beside the deployment. */
export interface Stack {
  name: string;
  region?: string | undefined;
  domains: string[];
  /** How many moved addresses the function had no room for. */
  leftOut: number;
}

const quote = (text: string) => `'${text.replaceAll("'", "'\\''")}'`;

const CHECK_USERS = `
[ "$(printf %s "\${SPECSITE_USERS:-}" | wc -c)" -le 1024 ] ||
  stop "SPECSITE_USERS is over 1 KB, which is all that CloudFront's key-value store takes. Nothing was changed."
`;

const KEEP_GATE = `
  users=$(output Users)
  [ -z "$users" ] || among auth "\${SPECSITE_DROP:-}" ||
    stop "The live site asks for a password, and this build would open it to everyone. Nothing was changed." \\
      "Set deploy.auth to basic and build again. To open the site, run this with SPECSITE_DROP=auth."`;

const STORE_USERS = `
if [ -n "\${SPECSITE_USERS:-}" ]; then
  store=$(output Users)
  etag=$(aws cloudfront-keyvaluestore describe-key-value-store --kvs-arn "$store" --query ETag --output text) &&
    aws cloudfront-keyvaluestore put-key --kvs-arn "$store" --if-match "$etag" --key SPECSITE_USERS --value "$SPECSITE_USERS" >/dev/null ||
    stop "The users were not stored, and the site was not uploaded." \\
      "The store needs version 2 of the AWS command line. Temporary credentials must come from a regional STS endpoint, not sts.amazonaws.com."
else
  echo "SPECSITE_USERS is not set, so the stored users stay. With none stored, the site answers 503."
fi
`;

/** The text of the script. */
export function cloudfrontScript(deployment: Deployment, { name, region, domains, leftOut }: Stack): string {
  const { auth } = deployment;
  const assets = decodeLeniently(assetsPath(deployment)).slice(1);
  const excluded = ["html", ...Object.keys(CONTENT_TYPES)].map((extension) => `--exclude '*.${extension}'`);
  const copies = [
    excluded.join(" "),
    ...Object.entries({ ...CONTENT_TYPES, html: "text/html; charset=utf-8" }).map(
      ([extension, type]) => `--exclude '*' --include '*.${extension}' --content-type '${type}'`,
    ),
    ...(deployment.feeds
      ? [`--exclude '*' --include 'changes.xml' --include '*/changes.xml' --content-type '${FEED_TYPE}'`]
      : []),
  ].map(
    (filters) => `  aws s3 cp "site/$folder" "s3://$bucket/$folder" --recursive --only-show-errors ${filters} "$@"`,
  );
  const remark = `echo "The function had no room for ${leftOut} of the redirects. A page at each old page's address leads on."\n`;
  return `#!/bin/sh
# Creates or updates the stack, then uploads the site. Usage: sh deploy.sh [STACK]
# Each build writes this file again. Settings go under deploy.cloudfront in specsite's config.
set -euf
cd "$(dirname "$0")"
stack=\${1:-${name}}
domains=${quote(domains.join(" "))}
# The key-value store refuses a role's token from the global STS endpoint.
export AWS_STS_REGIONAL_ENDPOINTS=regional AWS_PAGER=${region ? ` AWS_REGION=${region} AWS_DEFAULT_REGION=${region}` : ""}

stop() {
  printf '%s\\n' "$@" >&2
  exit 1
}
among() {
  case " $2 " in *" $1 "*) return 0 ;; *) return 1 ;; esac
}
describe() {
  aws cloudformation describe-stacks --stack-name "$stack" --query "Stacks[0].$1" --output text
}
output() {
  value=$(describe "Outputs[?OutputKey=='$1'].OutputValue") || exit 1
  [ "$value" = None ] || printf %s "$value"
}
# Every file is copied, because sync skips a changed file that is older and of the same size, as in a rollback.
upload() {
  folder=$1
  shift
${copies.join("\n")}
}

# The last step deletes from the bucket whatever site/ lacks.
[ -d ${quote(`site/${assets}`)} ] || stop "There is no built site in $PWD/site. Nothing was changed."
${auth ? CHECK_USERS : ""}
if answer=$(describe StackName 2>&1); then
  description=$(describe Description)
  [ "$description" = '${STACK_DESCRIPTION}' ] ||
    stop "The stack $stack exists, and specsite did not make it. Nothing was changed." \\
      "Set deploy.name to a name that is free, and build again."
  distribution=$(output Distribution)
  live=
  [ -z "$distribution" ] ||
    live=$(aws cloudfront get-distribution-config --id "$distribution" --query DistributionConfig.Aliases.Items --output text)
  for domain in $live; do
    among "$domain" "None $domains \${SPECSITE_DROP:-}" ||
      stop "The live site answers at $domain, and this build would remove that domain. Nothing was changed." \\
        "Set deploy.cloudfront.domains and deploy.cloudfront.certificate, and build again." \\
        "To remove the domain, run this with SPECSITE_DROP='$domain'."
  done${auth ? "" : KEEP_GATE}
else
  case $answer in
    *"Stack with id $stack does not exist"*) ;;
    *) stop "$answer" "The stack $stack could not be looked up. Nothing was changed." ;;
  esac
fi

aws cloudformation deploy --stack-name "$stack" --template-file template.json --no-fail-on-empty-changeset
${auth ? STORE_USERS : ""}
bucket=$(output Bucket)
distribution=$(output Distribution)
address=$(output Domain)
[ -n "$bucket" ] || stop "The stack $stack names no bucket, so the site was not uploaded."
# Scripts go before the pages that need them. Files that are gone are deleted last.
upload ${quote(assets)} --cache-control '${cacheRules(deployment).immutable}'
upload '' --exclude ${quote(`${assets.replace(/[[*?]/g, "[$&]")}*`)}
aws s3 sync site "s3://$bucket" --delete --size-only --only-show-errors
aws cloudfront create-invalidation --distribution-id "$distribution" --paths '/*' >/dev/null
echo "Deployed to $address"
${domains.length > 0 ? 'echo "In DNS, point $domains at that name."\n' : ""}${leftOut > 0 ? remark : ""}`;
}
