/** The panel that holds Swagger UI's console beside another driver. Closing only hides it, so what was typed is kept. */
import { useCallback, useEffect, useId, useRef, useState } from "react";
import type { Spec } from "../data/openapi.ts";
import type { Driver, Theme } from "../drivers/driver.ts";
import { loadDriver } from "../drivers/registry.ts";
import { loadSpec } from "../drivers/spec-source.ts";
import { Boundary } from "../shell/boundary.tsx";
import { recover } from "../shell/redeploy.ts";
import type { Visit } from "../shell/router.ts";
import { t } from "../shell/translate.ts";
import { findApiAndVersion } from "../shell/versions.ts";
import { InPanel } from "./in-panel.ts";
import { nameControls } from "./name-controls.ts";
import "./panel.css";

export interface PanelProps {
  visit: Visit;
  theme: Theme;
  /** The link that opened the panel, and gets the focus back. Undefined while the panel is closed. */
  opener: HTMLElement | undefined;
  onClose(): void;
}

function Console({ visit, theme }: Pick<PanelProps, "visit" | "theme">) {
  const { site, page } = visit;
  const { view } = page;
  const [parts, setParts] = useState<{ Swagger: Driver; spec: Spec }>();
  const [state, setState] = useState<"loading" | "ready" | "failed">("loading");
  const onReady = useCallback(() => setState((now) => (now === "failed" ? now : "ready")), []);
  const onError = useCallback((error: unknown) => {
    console.error(error);
    setState("failed");
  }, []);

  useEffect(() => {
    if (!view) return;
    Promise.all([loadDriver("swagger"), loadSpec(view, visit.slice, findApiAndVersion(site, page).version.url)])
      .catch((error) => recover(visit, error))
      .then(([Swagger, spec]) => setParts({ Swagger, spec }), onError);
  }, [visit, site, page, view, onError]);

  return (
    <div className="try-panel-body" data-console={state}>
      <p className="try-panel-status" role="status">
        {state === "loading" && t("tryIt.loading")}
        {state === "failed" && t("tryIt.failed")}
      </p>
      {parts && view && state !== "failed" && (
        <div ref={nameControls} lang="en" dir="ltr">
          <Boundary onError={onError}>
            <InPanel value={true}>
              <parts.Swagger
                view={view}
                spec={parts.spec}
                site={site}
                page={page}
                options={site.ui.options.swagger}
                theme={theme}
                onReady={onReady}
                onError={onError}
              />
            </InPanel>
          </Boundary>
        </div>
      )}
    </div>
  );
}

/** A modal dialog at the page's edge, or over the whole of a phone's screen. */
export function Panel({ visit, theme, opener, onClose }: PanelProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const { title, operation } = visit.page;

  useEffect(() => {
    if (!opener) return;
    // A dialog gives the focus back to whatever had it, and Safari does not focus a link that is clicked.
    opener.focus({ preventScroll: true });
    dialog.current?.showModal();
  }, [opener]);

  return (
    <dialog
      ref={dialog}
      className="try-panel"
      aria-labelledby={titleId}
      onClose={(event) => event.target === dialog.current && onClose()}
      // The backdrop counts as the dialog. A click would also come from selecting text and letting go outside.
      onMouseDown={(event) => {
        if (event.target !== dialog.current) return;
        event.preventDefault();
        dialog.current?.close();
      }}
    >
      <div className="try-panel-head">
        <div>
          <h2 id={titleId}>
            <span>{t("tryIt.title")}</span> <bdi>{title}</bdi>
          </h2>
          {operation && (
            <p dir="ltr">
              <span className="method" data-method={operation.method}>
                {operation.method}
              </span>{" "}
              <code>{operation.path}</code>
            </p>
          )}
        </div>
        <button
          type="button"
          className="icon-button"
          aria-label={t("tryIt.close")}
          onClick={() => dialog.current?.close()}
        >
          <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
            <path d="M6 6l12 12M18 6 6 18" />
          </svg>
        </button>
      </div>
      <Console visit={visit} theme={theme} />
    </dialog>
  );
}
