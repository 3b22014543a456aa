/** Recognises the app whose repository specsite runs in, so that its folders are left to it. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { globSync } from "tinyglobby";
import { listPackages } from "./package-file.ts";

/** An app in the project's folder. Its `public/` is always its own. */
export interface App {
  name: string;
  /** What gave it away, such as `next.config.js`. */
  evidence: string;
  /** Whether a `pages/` folder is the app's: Next.js routes from it, Django may have one, and PHP has no use for it. */
  ownsPages: "always" | "perhaps" | "never";
}

/** Any one of `files` and `packages` is evidence, provided that the file `alongside` exists. */
type Framework = Omit<App, "evidence"> & { files?: string[]; packages?: string[]; alongside?: string };

/** The first match wins. Laravel and Rails apps have a Vite config too, so Vite comes late. */
const FRAMEWORKS: Framework[] = [
  { name: "Next.js", ownsPages: "always", files: ["next.config.*", "next-env.d.ts"], packages: ["next"] },
  { name: "Nuxt", ownsPages: "always", files: ["nuxt.config.*"], packages: ["nuxt", "nuxt3"] },
  { name: "Vike", ownsPages: "always", packages: ["vike", "vite-plugin-ssr"] },
  { name: "PHP", ownsPages: "never", files: ["public/index.php", "artisan"] },
  { name: "Astro", ownsPages: "perhaps", files: ["astro.config.*"], packages: ["astro"] },
  { name: "Rails", ownsPages: "perhaps", files: ["config/{application,routes}.rb", "bin/rails"] },
  { name: "Django", ownsPages: "perhaps", files: ["manage.py", "*/wsgi.py"] },
  { name: "SvelteKit", ownsPages: "perhaps", files: ["svelte.config.*"], packages: ["@sveltejs/kit"] },
  {
    name: "Remix",
    ownsPages: "perhaps",
    files: ["{remix,react-router}.config.*"],
    packages: ["@remix-run/react", "@remix-run/node", "@remix-run/dev", "@react-router/dev"],
  },
  { name: "Gatsby", ownsPages: "perhaps", files: ["gatsby-config.*"], packages: ["gatsby"] },
  { name: "Angular", ownsPages: "perhaps", files: ["angular.json"], packages: ["@angular/core"] },
  { name: "Vue", ownsPages: "perhaps", files: ["vue.config.*"], packages: ["@vue/cli-service"] },
  { name: "Create React App", ownsPages: "perhaps", packages: ["react-scripts"] },
  { name: "Vite", ownsPages: "perhaps", packages: ["vite"] },
  { name: "Rack", ownsPages: "perhaps", files: ["config.ru"] },
  {
    name: "Node.js",
    ownsPages: "perhaps",
    packages: [
      "express",
      "fastify",
      "koa",
      "hono",
      "sails",
      "@hapi/hapi",
      "@nestjs/core",
      "@adonisjs/core",
      "@strapi/strapi",
    ],
  },
  // In a monorepo, the dependencies may be listed in another folder's package.json.
  { name: "Next.js", ownsPages: "always", files: ["pages/_{app,document}.{js,jsx,ts,tsx}"] },
  { name: "Vite", ownsPages: "perhaps", files: ["vite.config.*"], alongside: "index.html" },
  // With no page of its own to start from, a Vite config builds only assets or a library.
  { name: "Vite", ownsPages: "never", files: ["vite.config.*"] },
];

const GEMFILE_RAILS = /^[ \t]*gem[ (]+["']rails["']/m;

/** The app in a folder, if it holds one. */
export function detectApp(root: string): App | undefined {
  const installed = listPackages(root);
  for (const { name, ownsPages, files = [], packages = [], alongside } of FRAMEWORKS) {
    if (alongside && !existsSync(join(root, alongside))) continue;
    const [file] = globSync(files, { cwd: root, deep: 2, expandDirectories: false }).sort();
    const dependency = packages.find((candidate) => installed.includes(candidate));
    const evidence = file ?? (dependency && `${dependency} in package.json`);
    if (evidence) return { name, evidence, ownsPages };
  }
  const gemfile = join(root, "Gemfile");
  return existsSync(gemfile) && GEMFILE_RAILS.test(readFileSync(gemfile, "utf8"))
    ? { name: "Rails", evidence: "Gemfile", ownsPages: "perhaps" }
    : undefined;
}
