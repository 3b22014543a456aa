/** Reads the app's name from its own files, as a title for its docs. */
import { join } from "node:path";
import { readText } from "../base/files/read-text.ts";
import type { Problem } from "../base/problem.ts";
import { splitWords } from "../base/words.ts";
import { readPackageFile } from "./package-file.ts";

/** Words that name a framework, a template or a kind of project. A name made only of these names no product. */
const STOCK_WORDS = new Set(
  `laravel lumen symfony slim nest nestjs fastify express hono koa adonis adonisjs fastapi django drf node nodejs js ts
  typescript javascript php react vue livewire vite swagger openapi l5 ui starter kit skeleton template boilerplate blank
  my your new the example sample demo test default untitled app application project name title api apis rest web server
  backend service src root monorepo docs documentation definition spec generated of ninjaapi webapplication1 v1`.split(
    /\s+/,
  ),
);

/** Vendors whose package is the framework's template, whatever it is called. */
const STOCK_VENDOR = /^@?(?:laravel|symfony|slim|cakephp|codeigniter4|yiisoft|api-platform|nestjs|vendor)\//i;

const ACRONYM = /^(?:api|cms|crm|erp|hr|pos|rest|sdk|sms)$/i;

/** Whether a name is one that a template or a scanner came with, such as `Laravel` or `nest-typescript-starter`. */
export const isStockName = (name: string): boolean =>
  (name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).every((word) => STOCK_WORDS.has(word));

/** `shop-api` gives `Shop API`. */
const toTitle = (name: string) =>
  splitWords(name)
    .map((word) => (ACRONYM.test(word) ? word.toUpperCase() : word.charAt(0).toUpperCase() + word.slice(1)))
    .join(" ");

/** `acme/shop-api` gives `Shop API`. The vendor is kept only where the rest says nothing: `acme/api` is `Acme API`. */
function titlePackage(name: unknown): string | undefined {
  if (typeof name !== "string" || STOCK_VENDOR.test(name)) return undefined;
  const telling = [name.slice(name.indexOf("/") + 1), name].find((part) => !isStockName(part));
  return telling && toTitle(telling);
}

/** The value is in double quotes, in single quotes, or bare. */
const APP_NAME =
  /^[ \t]*(?:export[ \t]+)?APP_NAME[ \t]*=[ \t]*(?:"((?:[^"\\\r\n]|\\.)*)"|'([^'\r\n]*)'|([^"'#\r\n][^#\r\n]*))/m;

/** `APP_NAME`, and nothing else of the file. A value that refers to another variable is skipped: that may be a secret. */
function readAppName(file: string): string | undefined {
  try {
    const doubts: Problem[] = [];
    const [, double, single, bare] = APP_NAME.exec(readText(file, doubts)) ?? [];
    const name = (double?.replace(/\\(["\\])/g, "$1") ?? single ?? bare ?? "").trim();
    // A warning says that the encoding is a guess, which could garble any letter beyond ASCII.
    if (doubts.some(({ severity }) => severity === "warning") && /\P{ASCII}/u.test(name)) return undefined;
    if (/\$[{\w]|^\(?(?:null|empty)\)?$/.test(name) || isStockName(name)) return undefined;
    return /^[a-z\d_-]+$/.test(name) ? toTitle(name) : name;
  } catch {
    return undefined;
  }
}

/** The app's name. `APP_NAME` comes first, since it is written for people and a package's name is not. */
export const findAppName = (root: string): string | undefined =>
  readAppName(join(root, ".env")) ??
  readAppName(join(root, ".env.example")) ??
  titlePackage(readPackageFile(root, "composer.json").name) ??
  titlePackage(readPackageFile(root, "package.json").name);
