import { startTransition, useCallback, useEffect, useLayoutEffect, useMemo, useRef, useState } from "react";
import { startsOpen, trails, visibleRows } from "../data/nav-rows.ts";
import type { NavNode } from "../data/page.ts";
import { SiteLinks } from "./header.tsx";
import { Region } from "./region.tsx";
import type { Visit } from "./router.ts";
import { SidebarRow } from "./sidebar-row.tsx";
import { t } from "./translate.ts";
import { fetchNav } from "./versions.ts";

/** The sidebar. It shows the few prerendered lines until the version's full list has been fetched. */
export function Sidebar({ visit, versionUrl }: { visit: Visit; versionUrl: string }) {
  const { page } = visit;
  const box = useRef<HTMLElement>(null);
  const [loaded, setLoaded] = useState<{ versionUrl: string; nodes: NavNode[] }>();
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  /** The current line's distance from the window's top before the full list arrived, to keep it in that place. */
  const heldAt = useRef<number>(undefined);
  const currentLine = useCallback(() => box.current?.querySelector("[aria-current]")?.getBoundingClientRect(), []);

  useEffect(() => {
    let wanted = true;
    const arrive = (nodes: NavNode[]) => {
      if (!wanted) return;
      heldAt.current = currentLine()?.top;
      // As a transition, it renders in short tasks, and does not make a driver begin its own rendering again.
      startTransition(() => setLoaded({ versionUrl, nodes }));
    };
    fetchNav(page.nav).then(arrive, () => undefined);
    return () => {
      wanted = false;
    };
  }, [page.nav, versionUrl, currentLine]);

  const nodes = loaded?.versionUrl === versionUrl ? loaded.nodes : undefined;
  const byRoute = useMemo(() => trails(nodes ?? []), [nodes]);
  const trail = page.kind === "missing" ? undefined : byRoute.get(page.route);

  // A group that the reader has been in stays open, so the list does not move under the pointer.
  const [openedFor, setOpenedFor] = useState(trail);
  if (trail !== openedFor) {
    setOpenedFor(trail);
    setToggled(new Map([...toggled, ...(trail ?? []).map((key) => [key, true] as const)]));
  }
  const onToggle = useCallback(
    (key: string, open: boolean) => setToggled((before) => new Map(before).set(key, open)),
    [],
  );

  useLayoutEffect(() => {
    const line = trail && currentLine();
    const frame = box.current?.getBoundingClientRect();
    if (!box.current || !line || !frame) return;
    const inView = (top: number) => top >= frame.top && top + line.height <= frame.bottom;
    const held = heldAt.current ?? line.top;
    box.current.scrollTop += line.top - (inView(held) ? held : frame.top + frame.height / 3);
    heldAt.current = undefined;
  }, [trail, currentLine]);

  const rows = useMemo(() => {
    const byDefault = startsOpen(nodes ?? []);
    return nodes && visibleRows(nodes, (key, node) => toggled.get(key) ?? byDefault(node));
  }, [nodes, toggled]);

  return (
    <nav className="sidebar" aria-label={t("shell.pages")} ref={box}>
      {rows ? (
        <ul key="whole">
          {rows.map(({ key, ...row }) => (
            <SidebarRow
              key={key}
              id={key}
              {...row}
              current={!!trail && row.node.route === page.route}
              versionUrl={versionUrl}
              onToggle={onToggle}
            />
          ))}
        </ul>
      ) : (
        <Region as="ul" name="sidebar" html={visit.regions.sidebar} />
      )}
      <SiteLinks site={visit.site} />
    </nav>
  );
}
