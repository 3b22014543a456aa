import { startTransition, useCallback, useEffect, useState } from "react";
import { type DriverId, hasModule } from "../data/drivers.ts";
import type { Spec } from "../data/openapi.ts";
import type { View } from "../data/page.ts";
import type { Driver, Theme } from "../drivers/driver.ts";
import { loadDriver } from "../drivers/registry.ts";
import { loadSpec } from "../drivers/spec-source.ts";
import { Boundary } from "./boundary.tsx";
import { nameDriver } from "./name-driver.ts";
import { recover } from "./redeploy.ts";
import { Region } from "./region.tsx";
import { settleScroll, type Visit } from "./router.ts";
import { t } from "./translate.ts";
import { findApiAndVersion } from "./versions.ts";

interface SlotProps {
  visit: Visit;
  view: View;
  /** The chosen driver. Undefined while prerendering, since the reader has not chosen yet. */
  ui: DriverId | undefined;
  theme: Theme;
  onUi(id: DriverId): void;
}

interface Progress {
  /** The driver being loaded. Choosing another resets the progress. */
  ui: DriverId | undefined;
  state: "loading" | "ready" | "failed";
  parts?: { Driver: Driver; spec: Spec };
}

/** The place below the description. It holds the plain rendering until the chosen driver has drawn the page. */
export function DriverSlot({ visit, view, ui, theme, onUi }: SlotProps) {
  const { site, regions, serial } = visit;
  const versionUrl = findApiAndVersion(site, visit.page).version.url;
  const [agreed, setAgreed] = useState(view.kind !== "all" || !view.ask);
  const [progress, setProgress] = useState<Progress>({ ui, state: "loading" });
  if (progress.ui !== ui) setProgress({ ui, state: "loading" });
  const id = ui ?? site.ui.default;
  const isPlain = !hasModule(id);
  const { parts } = progress;
  const state = ui && isPlain ? "ready" : progress.state;

  const update = useCallback(
    (change: Partial<Progress>) =>
      setProgress((now) => (now.ui === ui && now.state !== "failed" ? { ...now, ...change } : now)),
    [ui],
  );
  const onReady = useCallback(() => update({ state: "ready" }), [update]);
  const onError = useCallback(
    (error: unknown) => {
      console.error(error);
      update({ state: "failed" });
    },
    [update],
  );

  useEffect(() => {
    if (!ui || !hasModule(ui) || !agreed) return;
    const draw = ([Driver, spec]: [Driver, Spec]) => {
      const mount = () => update({ parts: { Driver, spec } });
      // A transition renders in short tasks, so the page keeps answering. React may also begin one again, and the
      // whole API is too costly to begin twice.
      if (view.kind === "all") mount();
      else startTransition(mount);
    };
    Promise.all([loadDriver(ui), loadSpec(view, visit.slice, versionUrl)])
      .catch((error) => recover(visit, error))
      .then(draw, onError);
  }, [ui, agreed, view, visit, versionUrl, update, onError]);

  useEffect(() => {
    if (state !== "loading") settleScroll();
  }, [state]);

  const other = site.ui.drivers.find((driver) => driver !== id && hasModule(driver));
  return (
    <section
      className="slot"
      aria-label={t("shell.reference")}
      data-driver={id}
      data-state={state}
      data-view={view.kind}
      data-moved={serial > 0 && agreed ? "" : undefined}
    >
      {state === "failed" && (
        <p className="banner banner-warning" role="alert">
          {t("shell.driverFailed", { driver: nameDriver(id) })}{" "}
          {other && (
            <button type="button" className="button" onClick={() => onUi(other)}>
              {t("shell.tryDriver", { driver: nameDriver(other) })}
            </button>
          )}
        </p>
      )}
      {view.kind === "all" && view.ask && !isPlain && state === "loading" && (
        <p className="banner needs-script">
          {t("shell.largeApi", { count: view.operations })}{" "}
          <button type="button" className="button" disabled={agreed} onClick={() => setAgreed(true)}>
            {t(agreed ? "shell.loading" : "shell.loadAnyway")}
          </button>
        </p>
      )}
      {parts && !isPlain && state !== "failed" && (
        <div className="driver">
          <Boundary onError={onError}>
            <parts.Driver
              view={view}
              spec={parts.spec}
              site={site}
              page={visit.page}
              options={site.ui.options[id]}
              theme={theme}
              onReady={onReady}
              onError={onError}
            />
          </Boundary>
        </div>
      )}
      {(isPlain || state !== "ready") && <Region name="plain" html={regions.plain} />}
    </section>
  );
}
