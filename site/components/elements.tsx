/** The components that render links, images and code blocks in an author's page. */

import type { ComponentProps } from "react";
import { hasToolForm } from "../data/hash.ts";
import { t } from "../shell/translate.ts";
import { useEmbed } from "./lookup.ts";

const isInternal = (href: string) =>
  /^(?:\/(?!\/)|page:|asset:)/.test(href) || (href.startsWith("#") && hasToolForm(href.slice(1)));

/** A link. If the reader's version lacks the page that it points to, only its text shows. */
export function Link({ href = "", children, ...rest }: ComponentProps<"a">) {
  const target = useEmbed("link", isInternal(href) ? href : "");
  if (isInternal(href) && !target) return <span className={rest.className}>{children}</span>;
  return (
    <a {...rest} href={target?.href ?? href}>
      {children}
    </a>
  );
}

/** An image, which may be a file beside the page. */
export function Picture({ src = "", alt = "", ...rest }: ComponentProps<"img">) {
  const file = useEmbed("link", isInternal(src) ? src : "");
  return <img loading="lazy" {...rest} src={file?.href ?? src} alt={alt} />;
}

/** A block of code with its title and a copy button. */
export function CodeBlock({ title, ...rest }: ComponentProps<"pre">) {
  return (
    <div className="code-block">
      {title && <div className="code-title">{title}</div>}
      <pre {...rest} />
      <button type="button" data-copy="" aria-label={t("shell.copyCode")} />
    </div>
  );
}
