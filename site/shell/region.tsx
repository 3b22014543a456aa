import { memo } from "react";
import type { Regions } from "../data/page.ts";

interface RegionProps {
  as?: "div" | "ul";
  name: keyof Regions;
  html: string;
}

/** A part of the page that the builder rendered, escaped and sanitised. React leaves its insides alone. */
export const Region = memo(({ as: Tag = "div", name, html }: RegionProps) => (
  // biome-ignore lint/security/noDangerouslySetInnerHtml: the builder made this HTML, and it is already in the page
  <Tag data-region={name} suppressHydrationWarning dangerouslySetInnerHTML={{ __html: html }} />
));
