import { assetsPath, cacheRules, type Deployment } from "../deployment.ts";

/** The id of AWS's managed cache policy. The function runs before the cache, so the cache cannot bypass the gate. */
const CACHING_OPTIMIZED = "658327ea-f89d-4fab-a63d-7e88639e58f6";

/** How `deploy.sh` knows a stack for ours. Stacks from every release have these words, so they must not change. */
export const STACK_DESCRIPTION = "API docs built by specsite";

/** The user's own host names, and the ARN of the certificate that covers them. */
export interface Domains {
  domains: string[];
  certificate?: string | undefined;
}

const ref = (name: string) => ({ Ref: name });
const attribute = (name: string, key: string) => ({ "Fn::GetAtt": [name, key] });
const sub = (text: string) => ({ "Fn::Sub": text.replaceAll("{", "${") });
const named = (suffix: string) => sub(`{AWS::StackName}-${suffix}`);

/**
 * A policy applies to errors too, so it never asks for a year's caching: a 404 would get that as well. Each asset has
 * its own `Cache-Control` in the bucket instead. CloudFront refuses security headers among the custom ones.
 */
function headersPolicy(deployment: Deployment, suffix: "pages" | "assets") {
  const {
    "Content-Security-Policy": policy,
    "X-Frame-Options": frames,
    "Referrer-Policy": referrer,
    "X-Content-Type-Options": _,
    ...custom
  } = deployment.headers;
  const items = Object.entries({ ...custom, "Cache-Control": cacheRules(deployment).other }).map(([Header, Value]) => ({
    Header,
    Value,
    Override: suffix === "pages" || Header !== "Cache-Control",
  }));
  return {
    Type: "AWS::CloudFront::ResponseHeadersPolicy",
    Properties: {
      ResponseHeadersPolicyConfig: {
        Name: named(suffix),
        CustomHeadersConfig: { Items: items },
        SecurityHeadersConfig: {
          ContentSecurityPolicy: { ContentSecurityPolicy: policy, Override: true },
          ContentTypeOptions: { Override: true },
          ReferrerPolicy: { ReferrerPolicy: referrer, Override: true },
          ...(frames && { FrameOptions: { FrameOption: frames, Override: true } }),
        },
      },
    },
  };
}

const behaviour = (policy: string) => ({
  TargetOriginId: "site",
  ViewerProtocolPolicy: "redirect-to-https",
  AllowedMethods: ["GET", "HEAD", "OPTIONS"],
  Compress: true,
  CachePolicyId: CACHING_OPTIMIZED,
  ResponseHeadersPolicyId: ref(policy),
  FunctionAssociations: [{ EventType: "viewer-request", FunctionARN: attribute("Function", "FunctionARN") }],
});

const distribution = (deployment: Deployment, { domains, certificate }: Domains) => ({
  Enabled: true,
  ...(certificate && {
    Aliases: domains,
    ViewerCertificate: {
      AcmCertificateArn: certificate,
      SslSupportMethod: "sni-only",
      MinimumProtocolVersion: "TLSv1.2_2021",
    },
  }),
  HttpVersion: "http2and3",
  Origins: [
    {
      Id: "site",
      DomainName: attribute("Bucket", "RegionalDomainName"),
      OriginAccessControlId: ref("Access"),
      S3OriginConfig: { OriginAccessIdentity: "" },
    },
  ],
  DefaultCacheBehavior: behaviour("PageHeaders"),
  CacheBehaviors: [{ PathPattern: `${assetsPath(deployment)}*`, ...behaviour("AssetHeaders") }],
  // A private bucket answers 403 for a missing file.
  CustomErrorResponses: [403, 404].map((ErrorCode) => ({
    ErrorCode,
    ResponseCode: 404,
    ResponsePagePath: `${deployment.base}404.html`,
    ErrorCachingMinTTL: 0,
  })),
});

const bucketPolicy = {
  Version: "2012-10-17",
  Statement: [
    {
      Effect: "Allow",
      Principal: { Service: "cloudfront.amazonaws.com" },
      Action: "s3:GetObject",
      Resource: sub("{Bucket.Arn}/*"),
      Condition: {
        StringEquals: {
          "AWS:SourceArn": sub("arn:{AWS::Partition}:cloudfront::{AWS::AccountId}:distribution/{Distribution}"),
        },
      },
    },
  ],
};

/** A CloudFormation template: a private bucket that only its distribution can read, behind the function. */
export function cloudfrontTemplate(deployment: Deployment, code: string, domains: Domains): object {
  const { auth } = deployment;
  const closed = {
    BlockPublicAcls: true,
    BlockPublicPolicy: true,
    IgnorePublicAcls: true,
    RestrictPublicBuckets: true,
  };
  const signing = {
    Name: named("access"),
    OriginAccessControlOriginType: "s3",
    SigningBehavior: "always",
    SigningProtocol: "sigv4",
  };
  const store = auth && { KeyValueStoreAssociations: [{ KeyValueStoreARN: attribute("Users", "Arn") }] };
  return {
    AWSTemplateFormatVersion: "2010-09-09",
    Description: STACK_DESCRIPTION,
    Resources: {
      Bucket: { Type: "AWS::S3::Bucket", Properties: { PublicAccessBlockConfiguration: closed } },
      BucketPolicy: {
        Type: "AWS::S3::BucketPolicy",
        Properties: { Bucket: ref("Bucket"), PolicyDocument: bucketPolicy },
      },
      Access: { Type: "AWS::CloudFront::OriginAccessControl", Properties: { OriginAccessControlConfig: signing } },
      ...(auth && { Users: { Type: "AWS::CloudFront::KeyValueStore", Properties: { Name: named("users") } } }),
      Function: {
        Type: "AWS::CloudFront::Function",
        Properties: {
          Name: named("request"),
          AutoPublish: true,
          FunctionCode: code,
          FunctionConfig: { Comment: "specsite", Runtime: "cloudfront-js-2.0", ...store },
        },
      },
      PageHeaders: headersPolicy(deployment, "pages"),
      AssetHeaders: headersPolicy(deployment, "assets"),
      Distribution: {
        Type: "AWS::CloudFront::Distribution",
        Properties: { DistributionConfig: distribution(deployment, domains) },
      },
    },
    Outputs: {
      Bucket: { Value: ref("Bucket") },
      Distribution: { Value: ref("Distribution") },
      Domain: { Value: attribute("Distribution", "DomainName") },
      ...(auth && { Users: { Value: attribute("Users", "Arn") } }),
    },
  };
}
