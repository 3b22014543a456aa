/** Finds the classes in Swagger UI's style sheet that no element ever has. Most are from a utility library, as `pa3` is. */
import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";

/** The classes of a style sheet that some code never names, either whole or by a prefix such as `opblock-${method}`. */
export function findUnusedClasses(styles: string, code: string): string[] {
  const words = new Set(code.match(/[\w-]+/g));
  const prefixes = [...words].filter((word) => /\w[-_]+$/.test(word));
  const classes = new Set(styles.match(/(?<=\.)[a-z][\w-]*/gi));
  return [...classes].filter((name) => !words.has(name) && !prefixes.some((prefix) => name.startsWith(prefix)));
}

/** The classes whose rules the minifier may drop. It drops them from every style sheet, so the site's own names count as used. */
export function listUnusedDriverClasses(): string[] {
  const read = (file: string) => readFileSync(file, "utf8");
  const users = ["node_modules/swagger-ui-react/swagger-ui-es-bundle-core.js", ...globSync("site/**/*.{ts,tsx,css}")];
  return findUnusedClasses(read("node_modules/swagger-ui-react/swagger-ui.css"), users.map(read).join("\n"));
}
