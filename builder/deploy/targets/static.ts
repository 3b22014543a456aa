import type { Target } from "../deployment.ts";

/** GitHub Pages or any plain file host. The output folder is the site itself. */
export const staticHost: Target = {
  root: "",
  limits: { totalBytes: 1e9, of: "GitHub Pages" },
  // Jekyll would drop the folder of assets, whose name starts with an underscore.
  files: () => ({ ".nojekyll": "" }),
  next: ({ base }) => [`# Upload this folder so that it is served at ${base}`],
};
