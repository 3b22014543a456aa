import { hydrateRoot } from "react-dom/client";
import type { ProseModule } from "../data/page.ts";
import { Prose, shareModules } from "./runtime.tsx";

/** Hydrates each piece of MDX in an article as its own React root, and unmounts it when the reader leaves. */
export async function hydrateProse(article: HTMLElement, modules: ProseModule[], leaving: AbortSignal): Promise<void> {
  shareModules();
  const hydrate = async ({ url, embeds }: ProseModule, index: number) => {
    const { default: content } = await import(/* @vite-ignore */ url);
    const place = article.querySelector(`[data-prose="${index}"]`);
    if (!place || leaving.aborted) return;
    const prerendered = place.innerHTML;
    const root = hydrateRoot(place, <Prose content={content} lookup={(key) => embeds[key]} />, {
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
