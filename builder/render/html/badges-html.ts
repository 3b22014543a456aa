import { html, type Piece } from "../../base/html.ts";
import type { Badge } from "../../model/badges.ts";

/** Badges, each after a space. */
export const badgesHtml = (badges: Badge[] = []): Piece =>
  badges.map(({ label, tone, colour }) =>
    colour
      ? html` <span class="badge badge-coloured" style="--badge:${colour}">${label}</span>`
      : html` <span class="badge${tone && ` badge-${tone}`}">${label}</span>`,
  );
