import { useEffect, useRef } from "react";
import { Region } from "./region.tsx";
import type { Visit } from "./router.ts";

/** The page's title and description. The author's MDX in it comes alive once its code has loaded. */
export function Article({ visit: { page, regions } }: { visit: Visit }) {
  const box = useRef<HTMLElement>(null);
  useEffect(() => {
    const article = box.current;
    if (!article || page.prose.length === 0) return;
    const leaving = new AbortController();
    import("../components/hydrate.tsx")
      .then(({ hydrateProse }) => hydrateProse(article, page.prose, leaving.signal))
      .catch(console.error);
    return () => leaving.abort();
  }, [page]);
  return (
    <article ref={box}>
      <Region name="article" html={regions.article} />
    </article>
  );
}
