import { type ReactNode, useEffect } from "react";
import { hydrateRoot } from "react-dom/client";
import type { ProsePlace } from "../data/early-input.ts";
import type { ProseModule } from "../data/page.ts";
import { replayEarlyEvents } from "./replay.ts";
import { Prose, shareModules } from "./runtime.tsx";

/** Calls `run` once its children are mounted and React has finished its work. */
function AfterMount({ run, children }: { run: () => void; children: ReactNode }) {
  useEffect(() => queueMicrotask(run), [run]);
  return children;
}

/** Hydrates each piece of MDX in an article as its own React root, and unmounts it when the reader leaves. */
export async function hydrateProse(article: HTMLElement, modules: ProseModule[], leaving: AbortSignal): Promise<void> {
  shareModules();
  const hydrate = async ({ url, embeds }: ProseModule, index: number) => {
    const { default: content } = await import(/* @vite-ignore */ url);
    const place = article.querySelector<ProsePlace>(`[data-prose="${index}"]`);
    if (!place || leaving.aborted) return;
    const prerendered = place.innerHTML;
    const early = place.early || [];
    place.early = false;
    const page = (
      <AfterMount run={() => replayEarlyEvents(early.splice(0))}>
        <Prose content={content} lookup={(key) => embeds[key]} />
      </AfterMount>
    );
    const root = hydrateRoot(place, page, {
      identifierPrefix: `p${index}`,
      onUncaughtError(error) {
        console.error(error);
        place.innerHTML = prerendered;
      },
    });
    // React is in the middle of a commit when the reader leaves, and cannot unmount another root then.
    leaving.addEventListener("abort", () => setTimeout(() => root.unmount()));
  };
  await Promise.all(modules.map(hydrate));
}
