/** Loads the style sheets that a page's MDX imports, and gives a function that drops those of other pages. */
export async function loadStyles(urls: string[]): Promise<() => void> {
  const present = () => [...document.querySelectorAll<HTMLLinkElement>("link[data-page-style]")];
  const missing = urls.filter((url) => !present().some((link) => link.getAttribute("href") === url));
  await Promise.all(
    missing.map(
      (href) =>
        new Promise((done) => {
          const link = Object.assign(document.createElement("link"), {
            rel: "stylesheet",
            href,
            onload: done,
            onerror: done,
          });
          link.dataset.pageStyle = "";
          document.head.append(link);
        }),
    ),
  );
  return () => {
    for (const link of present()) if (!urls.includes(link.getAttribute("href") ?? "")) link.remove();
  };
}
