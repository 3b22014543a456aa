/** The hosts that a site can be built for. */
export const TARGET_NAMES = ["static", "cloudflare", "netlify", "vercel", "cloudfront", "nginx", "apache"] as const;

export type TargetName = (typeof TARGET_NAMES)[number];
