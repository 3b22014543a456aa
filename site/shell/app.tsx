import { Fragment, useCallback, useEffect, useState } from "react";
import { hasModule } from "../data/drivers.ts";
import { setDriverInUse } from "../drivers/spec-source.ts";
import { Search } from "../search/search.tsx";
import { TryIt } from "../try-it/try-it.tsx";
import { Article } from "./article.tsx";
import { Banners } from "./banners.tsx";
import { DriverSlot } from "./driver-slot.tsx";
import { Header } from "./header.tsx";
import type { LoadedPage } from "./page-source.ts";
import { useTheme, useUi } from "./preferences.ts";
import { recover } from "./redeploy.ts";
import { Region } from "./region.tsx";
import { useVisit } from "./router.ts";
import { Sidebar } from "./sidebar.tsx";
import { t } from "./translate.ts";
import { findApiAndVersion } from "./versions.ts";

/** The site's root component, which starts from the page that the browser loaded. */
export function App({ first }: { first: LoadedPage }) {
  const visit = useVisit(first);
  const { site, page, serial } = visit;
  const [ui, chooseUi] = useUi(visit);
  const [theme, toggleTheme] = useTheme();
  // The phone's menu records the visit on which it was opened, so following a link closes it.
  const [menuVisit, setMenuVisit] = useState<number>();
  const menuOpen = menuVisit === serial;
  const hasColumn = !!page.view && page.view.kind !== "all";

  const versionUrl = findApiAndVersion(site, page).version.url;
  const onSearchFailure = useCallback(
    () => recover(visit, new Error("Search could not be loaded.")).catch(console.error),
    [visit],
  );

  useEffect(() => setDriverInUse(ui !== undefined && hasModule(ui)), [ui]);

  useEffect(() => {
    const close = (event: KeyboardEvent) => event.key === "Escape" && setMenuVisit(undefined);
    addEventListener("keydown", close);
    return () => removeEventListener("keydown", close);
  }, []);

  return (
    <div className="layout" data-page={page.kind} data-menu={menuOpen ? "open" : undefined}>
      <a className="skip-link" href="#content">
        {t("shell.skip")}
      </a>
      <Header
        site={site}
        page={page}
        ui={ui ?? site.ui.default}
        menuOpen={menuOpen}
        search={<Search versionUrl={versionUrl} onFailure={onSearchFailure} />}
        onUi={chooseUi}
        onTheme={toggleTheme}
        onMenu={() => setMenuVisit(menuOpen ? undefined : serial)}
      />
      <Sidebar visit={visit} versionUrl={versionUrl} />
      <main id="content" tabIndex={-1}>
        <Banners visit={visit} />
        <Fragment key={serial}>
          <div className={hasColumn ? "with-column" : undefined}>
            <Article visit={visit} />
            {hasColumn && <Region name="aside" html={visit.regions.aside} />}
            {page.view && <DriverSlot visit={visit} view={page.view} ui={ui} theme={theme} onUi={chooseUi} />}
          </div>
          {ui && page.kind === "operation" && <TryIt key={ui} visit={visit} ui={ui} theme={theme} />}
          <Region name="pager" html={visit.regions.pager} />
        </Fragment>
      </main>
    </div>
  );
}
