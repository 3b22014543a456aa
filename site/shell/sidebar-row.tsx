import { memo } from "react";
import { shortenMethod } from "../data/nav-rows.ts";
import type { NavNode } from "../data/page.ts";
import { t } from "./translate.ts";

interface RowProps {
  id: string;
  node: NavNode;
  depth: number;
  open: boolean;
  current: boolean;
  versionUrl: string;
  onToggle?: (id: string, open: boolean) => void;
}

/** One line of the sidebar. The builder's `sidebarRowHtml` writes the same markup into each page. */
export const SidebarRow = memo(({ id, node, depth, open, current, versionUrl, onToggle }: RowProps) => {
  if (node.heading) return <li className="nav-heading">{node.label}</li>;
  const isFolder = node.route === undefined;
  return (
    <li data-depth={Math.min(depth, 4) || undefined}>
      {!isFolder && (
        <a
          href={versionUrl + node.route}
          data-mark={node.isNew && "new"}
          title={node.isNew && t("shell.newInVersion")}
          aria-current={current ? "page" : undefined}
          className={node.deprecated && "is-deprecated"}
        >
          {node.method && <b data-method={node.method}>{shortenMethod(node.method)}</b>}
          <bdi>{node.label}</bdi>
        </a>
      )}
      {node.children && (
        <button
          type="button"
          aria-expanded={open}
          aria-label={isFolder ? undefined : t("shell.pagesIn", { group: node.label })}
          onClick={() => onToggle?.(id, !open)}
        >
          {isFolder && node.label}
        </button>
      )}
    </li>
  );
});
