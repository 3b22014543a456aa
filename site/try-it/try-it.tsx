/** What the "Try it" link does on an operation's page. Only this file is in the shell; the panel loads on demand. */
import { type ComponentType, useCallback, useEffect, useState } from "react";
import type { DriverId } from "../data/drivers.ts";
import type { Theme } from "../drivers/driver.ts";
import { recover } from "../shell/redeploy.ts";
import type { Visit } from "../shell/router.ts";
import type { PanelProps } from "./panel.tsx";
import { requestStart } from "./start.ts";

const isTryItLink = (link: unknown): link is HTMLAnchorElement =>
  link instanceof HTMLAnchorElement &&
  link.origin === location.origin &&
  link.pathname === location.pathname.replace(/index\.html$/, "") &&
  link.getAttribute("href")?.startsWith("#") === false &&
  new URLSearchParams(link.search).has("try");

/** Opens the panel, or under Swagger UI starts try-it where it is. Mount it anew for each page and driver. */
export function TryIt({ visit, ui, theme }: { visit: Visit; ui: DriverId; theme: Theme }) {
  const [Panel, setPanel] = useState<ComponentType<PanelProps>>();
  const [opener, setOpener] = useState<HTMLAnchorElement>();
  const close = useCallback(() => setOpener(undefined), []);

  useEffect(() => {
    let takeBack: (() => void) | undefined;
    const open = (link: HTMLAnchorElement) => {
      setOpener(link);
      import("./panel.tsx")
        .catch((error) => recover(visit, error))
        // Without the panel's code, the link still leads to Swagger UI.
        .then(
          (module) => setPanel(() => module.Panel),
          () => location.search !== link.search && location.assign(link.href),
        );
    };
    const onClick = (event: MouseEvent) => {
      const link = event.target instanceof Element && event.target.closest("a");
      if (!isTryItLink(link) || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
      event.preventDefault();
      if (ui === "swagger") takeBack = requestStart();
      else open(link);
    };
    const links = [...document.links].filter(isTryItLink);
    for (const link of links) link.ariaHasPopup = ui === "swagger" ? null : "dialog";
    // The attribute lasts as long as the page, so a change of driver does not open the panel again.
    const [first] = links;
    if (first && !first.dataset.live && ui !== "swagger" && new URLSearchParams(location.search).has("try"))
      open(first);
    if (first) first.dataset.live = "true";
    document.addEventListener("click", onClick);
    return () => {
      takeBack?.();
      document.removeEventListener("click", onClick);
    };
  }, [ui, visit]);

  return Panel ? <Panel visit={visit} theme={theme} opener={opener} onClose={close} /> : null;
}
