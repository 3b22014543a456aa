import { useEffect, useRef } from "react";
import { recover } from "./redeploy.ts";
import { Region } from "./region.tsx";
import type { Visit } from "./router.ts";

/** The page's title and description. The author's MDX in it becomes interactive once its code has loaded. */
export function Article({ visit }: { visit: Visit }) {
  const { page, regions } = visit;
  const box = useRef<HTMLElement>(null);
  useEffect(() => {
    const article = box.current;
    if (!article || page.prose.length === 0) return;
    const leaving = new AbortController();
    import("../components/hydrate.tsx")
      .then(({ hydrateProse }) => hydrateProse(article, page.prose, leaving.signal))
      .catch((error) => recover(visit, error))
      .catch(console.error);
    return () => leaving.abort();
  }, [page, visit]);
  return (
    <article ref={box}>
      <Region name="article" html={regions.article} />
    </article>
  );
}
