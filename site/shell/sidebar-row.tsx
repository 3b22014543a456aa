import { memo } from "react";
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

const SHORT_METHODS: Record<string, string> = { delete: "del", options: "opt" };

/** One line of the sidebar. The builder renders the same component into each page. */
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
          {node.method && (
            <b data-method={node.method}>
              {Object.hasOwn(SHORT_METHODS, node.method) ? SHORT_METHODS[node.method] : node.method}
            </b>
          )}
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
