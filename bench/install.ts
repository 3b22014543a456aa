/** What installing the package costs. */
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { inPackage } from "../builder/base/package-root.ts";
import { folderSize, listFiles, report, work } from "./measure.ts";

/** Packs the package, installs the tarball in an empty project, and weighs its `node_modules`. */
export function benchInstall(): void {
  const project = work("install");
  const npm = (...args: string[]) =>
    execFileSync("npm", [...args, "--ignore-scripts"], { cwd: project, stdio: "pipe" });
  rmSync(project, { recursive: true, force: true });
  mkdirSync(project);
  writeFileSync(work("install/package.json"), "{}");
  npm("pack", inPackage());
  const tarball = readdirSync(project).find((name) => name.endsWith(".tgz"));
  npm("install", `./${tarball}`, "--prefer-offline", "--no-audit", "--no-fund");
  const modules = work("install/node_modules");
  const onDisk = listFiles(modules).reduce((sum, file) => sum + statSync(file).blocks * 512, 0) / 1e6;
  const detail = `${folderSize(work("install/node_modules/specsite")).toFixed(0)} MB is the package; ${onDisk.toFixed(0)} MB in disk blocks`;
  report("Installed size, with dependencies", folderSize(modules), " MB", detail, { atMost: 100 });
  rmSync(project, { recursive: true });
}
