import type { MouseEvent } from "react";
import type { Visit } from "./router.ts";
import { t } from "./translate.ts";
import { findApiAndVersion, findDefaultVersion, switchVersion } from "./versions.ts";

/** Says that the version is old or deprecated, and why the reader landed here if they asked for another page. */
export function Banners({ visit: { site, page, notice } }: { visit: Visit }) {
  const { api, version } = findApiAndVersion(site, page);
  const latest = findDefaultVersion(api);
  const isOld = api.versions.indexOf(version) > api.versions.indexOf(latest);
  const toLatest = (event: MouseEvent) => {
    event.preventDefault();
    void switchVersion(page, latest);
  };
  return (
    <>
      {(isOld || version.deprecated) && (
        <p className={version.deprecated ? "banner banner-warning" : "banner"} data-banner="version">
          {t(version.deprecated ? "shell.versionDeprecated" : "shell.versionOlder", { version: version.label })}{" "}
          {version !== latest && (
            <a href={latest.url} onClick={toLatest}>
              {t("shell.goToVersion", { version: latest.label })}
            </a>
          )}
        </p>
      )}
      <div role="status">{notice && <p className="banner">{notice}</p>}</div>
    </>
  );
}
