import { statSync, watchFile } from "node:fs";
import { resolve } from "node:path";
import type { ViteDevServer } from "vite";

const POLL_MS = 100;

/**
 * Gives a function that starts watching a file or folder. Vite's watcher follows what is inside folders. The
 * named path itself is polled, since it may not exist yet, and a scanner may delete it and write it anew.
 */
export function createWatcher(
  { watcher }: ViteDevServer,
  onChange: (file: string, cameOrWent: boolean) => void,
): (path: string) => void {
  const watched = new Set<string>();
  watcher.on("all", (event, path) => onChange(resolve(path), event !== "change"));
  return (path) => {
    if (watched.has(path) || /[\\/]node_modules[\\/]/.test(path)) return;
    watched.add(path);
    if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) watcher.add(path);
    watchFile(path, { interval: POLL_MS }, (now, before) => {
      const cameOrWent = (now.nlink === 0) !== (before.nlink === 0);
      if (now.isDirectory() && now.ino !== before.ino) watcher.add(path);
      if (cameOrWent || now.isFile()) onChange(path, cameOrWent);
    });
  };
}
