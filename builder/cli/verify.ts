import { counted } from "../base/problem.ts";
import { isUrl } from "../base/urls.ts";
import { verifySite } from "../deploy/verify.ts";
import { command, UsageError } from "./command.ts";
import { inert, styled } from "./print.ts";

/** `specsite verify` */
export default command({
  arguments: ["URL", 1, 1],
  flags: {
    open: { help: "The site is meant to have no password: check that it is served, with its headers" },
    strict: { help: "Fail on warnings" },
  },
  async run([address = ""], { open, strict }) {
    const { SPECSITE_USER: user, SPECSITE_PASSWORD: password } = process.env;
    if (!isUrl(address) || !URL.canParse(address))
      throw new UsageError("Give the site's address, starting with https://.");
    if (!user !== !password) throw new UsageError("Set both SPECSITE_USER and SPECSITE_PASSWORD, or neither.");
    const login = user && password && !open ? { user, password } : undefined;
    const checks = await verifySite(new URL(address), login, open);
    for (const { what, url, fault, warning } of checks) {
      const label = fault ? styled("red", "FAIL") : warning ? styled("yellow", "warn") : styled("green", "ok  ");
      console.log(`${label} ${what}: ${url} ${inert([fault, warning].filter(Boolean).join("; "))}`.trimEnd());
    }
    const failed = checks.filter(({ fault, warning }) => fault || (strict && warning)).length;
    const warned = checks.filter(({ warning }) => warning).length;
    const passed = open ? "The site is served, and open to everyone." : "The site is behind the gate.";
    console.log(failed > 0 ? `${counted(failed, "check")} failed.` : passed);
    if (warned > 0)
      console.log(
        `${counted(warned, "warning")}. Check that the host got the whole output folder, and that no proxy changes its answers.`,
      );
    if (!open && checks.every(({ status }) => status !== 401 && status !== 503) && checks[0]?.status === 200)
      console.log("If the site is meant to have no password, add --open.");
    else if (!open && !login)
      console.log(
        "Set SPECSITE_USER and SPECSITE_PASSWORD to check a login, the site's exact files and their headers.",
      );
    return failed > 0 ? 1 : 0;
  },
});
