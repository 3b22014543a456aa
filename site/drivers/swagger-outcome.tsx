/** The Swagger UI plugin that brings an answer into view, announces it, and explains a request that got none. */
import { useEffect, useMemo, useRef } from "react";
import { diagnoseFailure, type FailedRequest, type Failure, isNetworkError } from "../try-it/diagnose-failure.ts";
import { type Wrapping, wrapWith } from "./swagger-inputs.tsx";
import type { ImmutableMap } from "./swagger-system.ts";

const EXPLANATIONS: Record<Failure["cause"], [string, string]> = {
  address: ["The server's address cannot be called.", "A browser needs a valid http:// or https:// address."],
  mixed: [
    "The browser blocked this as mixed content.",
    "A page served over HTTPS cannot call an http:// address. Choose an https:// server, or use a code sample.",
  ],
  offline: ["You are offline.", "Connect to a network and send the request again."],
  sameOrigin: [
    "The server did not answer.",
    "It has the same origin as this page, so it may be down, or have redirected to another site, such as a login page.",
  ],
  cors: ["CORS is the likely cause.", "The browser lets this page read an answer only if the API sends these headers:"],
};

function FailureNotice({ failure }: { failure: Failure }) {
  const [title, advice] = EXPLANATIONS[failure.cause];
  return (
    <div className="failure-notice" role="alert" data-cause={failure.cause}>
      <p>
        <strong>{title}</strong> {advice}
      </p>
      {failure.cause === "cors" && (
        <>
          <pre>{failure.needs.join("\n")}</pre>
          {failure.hasPreflight && (
            <p>It must also send them for an OPTIONS request to the same address, with a 2xx status and no login.</p>
          )}
          <p>
            The API may have carried out the request all the same. A server that is down or has a bad certificate fails
            in the same way; the browser's console names the cause.
          </p>
        </>
      )}
    </div>
  );
}

function LiveResponse({ Original, system, props }: Wrapping<{ response: ImmutableMap; path: string; method: string }>) {
  const { response, path, method } = props;
  const root = useRef<HTMLDivElement>(null);
  const status = response.get("status");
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

  return (
    <div ref={root}>
      <p className="visually-hidden" role="status">
        {typeof status === "number" && `The server answered with status ${status}.`}
      </p>
      {failure && <FailureNotice failure={failure} />}
      <Original {...props} response={shown} />
    </div>
  );
}

/** The plugin. */
export const outcomePlugin = () => ({ wrapComponents: { liveResponse: wrapWith(LiveResponse) } });
