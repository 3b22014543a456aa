import { type KeyboardEvent, useCallback, useEffect, useRef, useState } from "react";
import { flushSync } from "react-dom";
import type { SearchEntry } from "../data/page.ts";
import { Icon } from "../shell/icon.tsx";
import { navigate } from "../shell/router.ts";
import { t } from "../shell/translate.ts";
import type { Answer, Question } from "./worker.ts";

const isTyping = (target: EventTarget | null) =>
  target instanceof HTMLElement &&
  (target.isContentEditable || target.matches("input:not([type=radio], [type=checkbox]), textarea, select"));

function Hit({ entry: { kind, title, within, method, path, text, field } }: { entry: SearchEntry }) {
  return (
    <>
      <span className="method" data-method={method}>
        {method ?? t(`search.kind.${kind}`)}
      </span>
      <span>{within ? `${within} › ${title}` : title}</span>
      <small>{field ? [path, field].filter(Boolean).join(" › ") : (path ?? text?.slice(0, 120))}</small>
    </>
  );
}

/** The search button and its dialog. The dialog is drawn, and the worker and the index load, when it first opens. */
export function Search({ versionUrl, onFailure }: { versionUrl: string; onFailure(): void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const worker = useRef<Worker>(undefined);
  const [hasOpened, setHasOpened] = useState(false);
  const [query, setQuery] = useState("");
  const [answer, setAnswer] = useState<Answer>();
  const [chosen, choose] = useState(0);
  const [wantsFirst, setWantsFirst] = useState(false);
  const url = `${versionUrl}search.json`;

  const ask = useCallback(
    (text: string) => {
      if (!worker.current) {
        worker.current = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
        worker.current.onmessage = ({ data }: MessageEvent<Answer>) => setAnswer(data);
        worker.current.onerror = () => {
          worker.current = undefined;
          setAnswer({ url, query: "" });
          onFailure();
        };
      }
      setQuery(text);
      choose(0);
      setWantsFirst(false);
      worker.current.postMessage({ url, query: text } satisfies Question);
    },
    [url, onFailure],
  );

  const open = useCallback(() => {
    if (dialog.current?.open) return;
    flushSync(() => setHasOpened(true));
    dialog.current?.showModal();
    ask("");
  }, [ask]);

  useEffect(() => {
    const onKey = (event: globalThis.KeyboardEvent) => {
      const isShortcut =
        event.ctrlKey || event.metaKey ? event.key.toLowerCase() === "k" : event.key === "/" && !isTyping(event.target);
      if (!isShortcut) return;
      event.preventDefault();
      open();
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, [open]);

  const hits = (query && answer?.url === url && answer.hits) || [];
  const isCurrent = answer?.query === query && answer.url === url;
  const go = useCallback(
    (entry: SearchEntry | undefined) => {
      setWantsFirst(false);
      if (!entry) return;
      dialog.current?.close();
      void navigate(versionUrl + entry.route);
    },
    [versionUrl],
  );

  // The reader may press Enter before the worker has sent the results.
  const first = hits[0];
  useEffect(() => {
    if (wantsFirst && isCurrent) go(first);
  }, [wantsFirst, isCurrent, first, go]);

  const onKeyDown = (event: KeyboardEvent) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.nativeEvent.isComposing || (!step && event.key !== "Enter")) return;
    event.preventDefault();
    if (step) {
      const next = (chosen + step + hits.length) % hits.length || 0;
      choose(next);
      document.getElementById(`search-hit-${next}`)?.scrollIntoView({ block: "nearest" });
    } else if (isCurrent) go(hits[chosen]);
    else setWantsFirst(true);
  };

  const status =
    answer && !answer.hits
      ? t("search.failed")
      : !query
        ? t("search.prompt")
        : hits.length > 0
          ? t("search.found", { count: hits.length })
          : isCurrent
            ? t("search.nothing")
            : t("search.searching");
  return (
    <>
      <button
        type="button"
        className="search-button needs-script"
        aria-label={t("search.title")}
        aria-keyshortcuts="Control+K Meta+K /"
        onClick={open}
      >
        <Icon name="search" />
        <span>{t("search.title")}</span>
        <kbd>/</kbd>
      </button>
      {hasOpened && (
        // biome-ignore lint/a11y/useKeyWithClickEvents: a click on the backdrop does what Escape does already
        <dialog
          className="search"
          ref={dialog}
          aria-label={t("search.title")}
          onClick={({ target }) => target === dialog.current && dialog.current.close()}
        >
          <input
            role="combobox"
            aria-label={t("search.input")}
            aria-controls="search-hits"
            aria-expanded={hits.length > 0}
            aria-activedescendant={hits.length > 0 ? `search-hit-${chosen}` : undefined}
            placeholder={t("search.title")}
            autoComplete="off"
            spellCheck={false}
            value={query}
            onChange={(event) => ask(event.target.value)}
            onKeyDown={onKeyDown}
          />
          <div role="listbox" id="search-hits" aria-label={t("search.results")} hidden={hits.length === 0}>
            {hits.map((entry, index) => (
              <a
                key={entry.route}
                role="option"
                id={`search-hit-${index}`}
                aria-selected={index === chosen}
                href={versionUrl + entry.route}
                onClick={() => dialog.current?.close()}
              >
                <Hit entry={entry} />
              </a>
            ))}
          </div>
          <p aria-live="polite">{status}</p>
        </dialog>
      )}
    </>
  );
}
