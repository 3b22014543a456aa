/** The Swagger UI plugin that brings an answer into view, announces it, and explains a request that got none. */
import { useEffect, useMemo, useRef, useState } from "react";
import { t } from "../shell/translate.ts";
import { diagnoseFailure, type FailedRequest, type Failure, isNetworkError } from "../try-it/diagnose-failure.ts";
import { type Wrapping, wrapWith } from "./swagger-inputs.tsx";
import type { ImmutableMap } from "./swagger-system.ts";

function FailureNotice({ failure }: { failure: Failure }) {
  return (
    <div
      className="failure-notice"
      role="alert"
      lang={document.documentElement.lang}
      dir="auto"
      data-cause={failure.cause}
    >
      <p>
        <strong>{t(`tryIt.${failure.cause}`)}</strong> {t(`tryIt.${failure.cause}Advice`)}
      </p>
      {failure.cause === "cors" && (
        <>
          <pre dir="ltr">{failure.needs.join("\n")}</pre>
          {failure.hasPreflight && <p>{t("tryIt.corsPreflight")}</p>}
          <p>{t("tryIt.corsDoubt")}</p>
        </>
      )}
    </div>
  );
}

function LiveResponse({ Original, system, props }: Wrapping<{ response: ImmutableMap; path: string; method: string }>) {
  const { response, path, method } = props;
  const root = useRef<HTMLDivElement>(null);
  const [announcement, announce] = useState("");
  const { failure, shown } = useMemo(() => {
    const request = system.specSelectors.mutatedRequestFor(path, method)?.toJS() as FailedRequest | undefined;
    if (!request || response.get("status") || !isNetworkError(String(response.get("message"))))
      return { shown: response };
    return {
      failure: diagnoseFailure(request, location.href, navigator.onLine),
      // Swagger UI's own message guesses at CORS for every failure.
      shown: response.setIn(["name"], "").setIn(["message"], "Failed to fetch."),
    };
  }, [system, response, path, method]);

  useEffect(() => {
    if (shown)
      root.current?.querySelector(".failure-notice, .live-responses-table")?.scrollIntoView({ block: "nearest" });
  }, [shown]);

  useEffect(() => {
    const status = response.get("status");
    announce("");
    // A screen reader passes over a status that comes with its element, or is the same as the last.
    const timer = setTimeout(() => status && announce(t("tryIt.answered", { status: String(status) })), 100);
    return () => clearTimeout(timer);
  }, [response]);

  return (
    <div ref={root}>
      <p className="visually-hidden" role="status">
        {announcement}
      </p>
      {failure && <FailureNotice failure={failure} />}
      <Original {...props} response={shown} />
    </div>
  );
}

/** The plugin. */
export const outcomePlugin = () => ({ wrapComponents: { liveResponse: wrapWith(LiveResponse) } });
