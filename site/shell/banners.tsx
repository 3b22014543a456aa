import type { MouseEvent } from "react";
import type { Visit } from "./router.ts";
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
          {version.deprecated ? `${version.label} is deprecated.` : `${version.label} is an older version.`}{" "}
          {version !== latest && (
            <a href={latest.url} onClick={toLatest}>
              Go to {latest.label}
            </a>
          )}
        </p>
      )}
      <div role="status">{notice && <p className="banner">{notice}</p>}</div>
    </>
  );
}
