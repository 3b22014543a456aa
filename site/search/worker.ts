/** Loads, indexes and searches a version's entries off the main thread, so that typing never waits. */
import type { SearchEntry } from "../data/page.ts";
import { createSearch } from "./engine.ts";

export interface Question {
  url: string;
  query: string;
}

export interface Answer extends Question {
  /** Absent when the index could not be loaded. */
  hits?: SearchEntry[];
}

let loaded: { url: string; search: Promise<ReturnType<typeof createSearch>> } | undefined;
let latest: Question;

addEventListener("message", async ({ data: question }: MessageEvent<Question>) => {
  latest = question;
  if (loaded?.url !== question.url)
    loaded = {
      url: question.url,
      search: fetch(question.url)
        .then((response) => response.json())
        .then(createSearch),
    };
  try {
    const search = await loaded.search;
    if (latest === question) postMessage({ ...question, hits: search(question.query) } satisfies Answer);
  } catch {
    loaded = undefined;
    postMessage(question satisfies Answer);
  }
});
