import { CONTENT_TYPES, type Deployment, jsonFile, type Target } from "../deployment.ts";
import { cloudfrontFunction } from "./cloudfront-function.ts";
import { cloudfrontTemplate } from "./cloudfront-template.ts";

const STORE_USERS = `
if [ -n "\${SPECSITE_USERS:-}" ]; then
  store=$(output Users)
  etag=$(aws cloudfront-keyvaluestore describe-key-value-store --kvs-arn "$store" --query ETag --output text)
  aws cloudfront-keyvaluestore put-key --kvs-arn "$store" --if-match "$etag" --key SPECSITE_USERS --value "$SPECSITE_USERS" >/dev/null
fi
`;

function script({ auth }: Deployment, name: string): string {
  const typed = Object.entries(CONTENT_TYPES).map(
    ([extension, type]) =>
      `aws s3 sync site "$bucket" --exclude '*' --include '*.${extension}' --content-type '${type}'`,
  );
  return `#!/bin/sh
# Creates or updates the stack, then uploads the site. Usage: sh deploy.sh [STACK]
set -eu
cd "$(dirname "$0")"
stack=\${1:-${name}}
output() {
  aws cloudformation describe-stacks --stack-name "$stack" --query "Stacks[0].Outputs[?OutputKey=='$1'].OutputValue" --output text
}

aws cloudformation deploy --stack-name "$stack" --template-file template.json --no-fail-on-empty-changeset
${auth ? STORE_USERS : ""}
bucket="s3://$(output Bucket)"
# Scripts go before the pages that need them. Files that are gone are deleted last.
aws s3 sync site "$bucket" --exclude '*.html' ${Object.keys(CONTENT_TYPES)
    .map((extension) => `--exclude '*.${extension}'`)
    .join(" ")}
${typed.join("\n")}
aws s3 sync site "$bucket" --delete
aws cloudfront create-invalidation --distribution-id "$(output Distribution)" --paths '/*' >/dev/null
echo "Deployed to $(output Domain)"
`;
}

/** CloudFront over a private S3 bucket. */
export const cloudfront: Target = {
  root: "site/",
  files(deployment, name) {
    const code = cloudfrontFunction(deployment);
    return {
      "function.js": code,
      "template.json": jsonFile(cloudfrontTemplate(deployment, code)),
      "deploy.sh": script(deployment, name),
    };
  },
  next: ({ auth }) => [`${auth ? "SPECSITE_USERS='ENTRY' " : ""}sh deploy.sh`],
};
