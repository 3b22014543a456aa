import { isAbsolute, relative, sep } from "node:path";

/** Whether a path is a folder or lies below it. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** A file's name as the user would type it. */
export function displayPath(file: string, cwd: string): string {
  const way = isAbsolute(file) ? relative(cwd, file) || "." : file;
  return way.startsWith("../../") ? file : way;
}
