/** As much of CloudFormation, CloudFront and S3 as `deploy.sh` calls, for one stack, in memory and on loopback. */
import { serve } from "../support/file-host.ts";

const tag = (name, ...inner) => `<${name}>${inner.join("")}</${name}>`;
const tags = (values) =>
  Object.entries(values)
    .map(([name, value]) => tag(name, value))
    .join("");
const OUTPUTS = { Bucket: "docs-bucket", Distribution: "E1", Domain: "d1.cloudfront.example" };

function answerCloudFormation(live, form) {
  const action = form.get("Action");
  const result = (inner) => [200, tag(`${action}Response`, tag(`${action}Result`, inner))];
  if (action === "CreateChangeSet") live.next = JSON.parse(form.get("TemplateBody"));
  if (action === "ExecuteChangeSet") {
    live.status = live.template ? "UPDATE_COMPLETE" : "CREATE_COMPLETE";
    live.template = live.next;
    live.aliases = live.template.Resources.Distribution.Properties.DistributionConfig.Aliases ?? [];
  }
  if (action !== "DescribeStacks") return result(tags({ Id: "change", Status: "CREATE_COMPLETE", Parameters: "" }));
  const StackName = form.get("StackName");
  const missing = { Code: "ValidationError", Message: `Stack with id ${StackName} does not exist` };
  if (!live.template) return [400, tag("ErrorResponse", tag("Error", tags(missing)))];
  const outputs = Object.entries(OUTPUTS).map(([OutputKey, OutputValue]) =>
    tag("member", tags({ OutputKey, OutputValue })),
  );
  const stack = {
    StackName,
    StackStatus: live.status,
    Description: live.template.Description,
    Outputs: outputs.join(""),
  };
  return result(tag("Stacks", tag("member", tags(stack))));
}

function answerS3({ objects }, { method, headers }, path, body) {
  const key = decodeURIComponent(path.slice(`/${OUTPUTS.Bucket}/`.length));
  if (method === "PUT") objects.set(key, { body, headers, time: new Date().toISOString() });
  if (method === "DELETE") objects.delete(key);
  if (method !== "GET") return [200, ""];
  const listed = [...objects.keys()].sort().map((Key) => {
    const { body, time } = objects.get(Key);
    return tag("Contents", tags({ Key, Size: body.length, LastModified: time, ETag: "x" }));
  });
  return [200, tag("ListBucketResult", tag("IsTruncated", false), ...listed)];
}

/** `live` is the account's state, which a test may read and change. */
export async function startAwsApi() {
  const live = { objects: new Map(), aliases: [] };
  const server = await serve(async (request, response) => {
    const body = Buffer.concat(await request.toArray());
    const [path] = request.url.split("?");
    const answer = () => {
      if (path === "/") return answerCloudFormation(live, new URLSearchParams(body.toString()));
      if (path.startsWith(`/${OUTPUTS.Bucket}`)) return answerS3(live, request, path, body);
      if (path.endsWith("/invalidation")) return [201, tag("Invalidation", tag("Id", "I1"))];
      const names = live.aliases.map((name) => tag("CNAME", name));
      return [
        200,
        tag(
          "DistributionConfig",
          tag("Aliases", tag("Quantity", names.length), names.length > 0 ? tag("Items", ...names) : ""),
        ),
      ];
    };
    const [status, text] = answer();
    response.writeHead(status).end(text);
  });
  return { ...server, live };
}
