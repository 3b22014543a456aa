import { createHash } from "node:crypto";
import type { Config } from "../config/resolve.ts";
import { REDIRECT_SCRIPT } from "../render/html/redirect-page.ts";

/**
 * The headers for every response. Scripts are the strict part. Styles must be inline, since that is how Redoc
 * works, and images and connections are open, since a spec names its own and a reader can edit the server.
 */
export function securityHeaders({ deploy }: Config, inlineScript: string): Record<string, string> {
  const hashes = [inlineScript, REDIRECT_SCRIPT].map(
    (script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`,
  );
  const policy = {
    "default-src": ["'self'"],
    "script-src": ["'self'", ...hashes, ...deploy.scriptOrigins],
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
