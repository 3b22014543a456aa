import { markdownText } from "../../base/markdown.ts";
import type { Badge } from "../../model/badges.ts";

/** Badges, each in brackets after a space. */
export const badgesMarkdown = (badges: Badge[]): string =>
  badges.map(({ label }) => ` (${markdownText(label)})`).join("");
