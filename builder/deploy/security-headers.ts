import { createHash } from "node:crypto";
import { RECORD_EARLY_INPUT } from "../../site/data/early-input.ts";
import { type HeadTag, isExternal, readOrigin } from "../config/head-schema.ts";
import type { Config } from "../config/resolve.ts";
import { REDIRECT_SCRIPT } from "../render/html/redirect-page.ts";

/** A head tag's code, if it has any. JSON in a script element is data, which the policy does not block. */
const readInlineScript = ({ tag, attrs, content }: HeadTag) =>
  tag === "script" && content && !/json$/i.test(String(attrs.type)) ? [content] : [];

/** The other origin that a head tag loads or preloads a script from, if there is one. */
function readScriptOrigin({ tag, attrs }: HeadTag): string[] {
  const preloads = tag === "link" && (attrs.rel === "modulepreload" || attrs.as === "script");
  const address = String((tag === "script" ? attrs.src : preloads && attrs.href) || "");
  const origin = isExternal(address) && readOrigin(address);
  return origin ? [origin] : [];
}

/**
 * The headers for every response. Scripts are the strict part. Styles must be inline, since that is how Redoc
 * works, and images and connections are open, since a spec names its own and a reader can edit the server.
 */
export function securityHeaders({ deploy, head }: Config, inlineScript: string): Record<string, string> {
  const hashes = [inlineScript, RECORD_EARLY_INPUT, REDIRECT_SCRIPT, ...head.flatMap(readInlineScript)].map(
    (script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`,
  );
  const policy = {
    "default-src": ["'self'"],
    "script-src": [...new Set(["'self'", ...hashes, ...deploy.scriptOrigins, ...head.flatMap(readScriptOrigin)])],
    "style-src": ["'self'", "'unsafe-inline'", "https:"],
    "font-src": ["'self'", "data:", "https:"],
    "img-src": ["*", "data:", "blob:"],
    "media-src": ["*", "data:", "blob:"],
    "connect-src": ["*"],
    "frame-src": ["'self'", "https:"],
    "object-src": ["'none'"],
    "base-uri": ["'none'"],
    "form-action": ["'self'"],
    "frame-ancestors": ["'self'", ...deploy.frameAncestors],
  };
  // No Cross-Origin-Opener-Policy: an OAuth login needs window.opener.
  return {
    "Content-Security-Policy": Object.entries(policy)
      .map(([name, sources]) => [name, ...sources].join(" "))
      .join("; "),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "strict-origin-when-cross-origin",
    ...(deploy.frameAncestors.length === 0 && { "X-Frame-Options": "SAMEORIGIN" }),
    ...(deploy.auth === "basic" && { "X-Robots-Tag": "noindex" }),
  };
}
