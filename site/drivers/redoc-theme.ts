/** Redoc's theme from the site's CSS variables. It computes shades, so it needs the colours themselves. */
export function redocTheme(hasColumn: boolean) {
  const style = getComputedStyle(document.documentElement);
  const token = (name: string) => style.getPropertyValue(`--${name}`).trim();
  const response = (name: string) => ({
    color: token(name),
    backgroundColor: token(`${name}-soft`),
    tabTextColor: token(name),
  });
  const fontFamily = token("font-text");
  return {
    spacing: { unit: 4, sectionHorizontal: 24, sectionVertical: 24 },
    breakpoints: { small: "50rem", medium: "74rem", large: "105rem" },
    colors: {
      primary: { main: token("accent") },
      success: { main: token("success") },
      warning: { main: token("warning") },
      error: { main: token("danger") },
      gray: { 50: token("surface"), 100: token("surface") },
      text: { primary: token("text"), secondary: token("text-muted") },
      border: { dark: token("border"), light: token("background") },
      responses: {
        success: response("success"),
        error: response("danger"),
        redirect: response("warning"),
        info: response("info"),
      },
    },
    schema: {
      linesColor: token("border-strong"),
      nestedBackground: token("surface"),
      typeNameColor: token("text-muted"),
      requireLabelColor: token("danger"),
    },
    typography: {
      fontFamily,
      fontSize: "15px",
      lineHeight: "1.55em",
      optimizeSpeed: false,
      headings: { fontFamily, fontWeight: "650", lineHeight: "1.3em" },
      code: {
        fontFamily: token("font-code"),
        color: token("text"),
        backgroundColor: token("surface-raised"),
        wrap: true,
      },
      links: { color: token("accent"), hover: token("accent") },
    },
    sidebar: {
      width: "272px",
      backgroundColor: token("surface"),
      textColor: token("text"),
      activeTextColor: token("accent"),
    },
    rightPanel: {
      // Redoc has no such setting of its own: scripts/driver-patches.ts adds it.
      hidden: hasColumn,
      backgroundColor: token("panel"),
      textColor: token("text"),
      width: "42%",
      servers: {
        overlay: { backgroundColor: token("surface"), textColor: token("text") },
        url: { backgroundColor: token("background") },
      },
    },
    codeBlock: { backgroundColor: token("code-background") },
    fab: { backgroundColor: token("surface-raised"), color: token("accent") },
  };
}
