import { counted } from "../base/problem.ts";
import { isUrl } from "../base/urls.ts";
import { verifySite } from "../deploy/verify.ts";
import { command, UsageError } from "./command.ts";
import { inert, styled } from "./print.ts";

/** `specsite verify` */
export default command({
  arguments: ["URL", 1, 1],
  flags: {},
  async run([address = ""]) {
    const { SPECSITE_USER: user, SPECSITE_PASSWORD: password } = process.env;
    if (!isUrl(address) || !URL.canParse(address))
      throw new UsageError("Give the site's address, starting with https://.");
    if (!user !== !password) throw new UsageError("Set both SPECSITE_USER and SPECSITE_PASSWORD, or neither.");
    const checks = await verifySite(new URL(address), user && password ? { user, password } : undefined);
    for (const { what, url, fault } of checks) {
      console.log(
        `${fault ? styled("red", "FAIL") : styled("green", "ok  ")} ${what}: ${url}${fault ? ` ${inert(fault)}` : ""}`,
      );
    }
    const failed = checks.filter(({ fault }) => fault).length;
    console.log(failed > 0 ? `${counted(failed, "check")} failed.` : "The site is behind the gate.");
    if (!user)
      console.log(
        "Set SPECSITE_USER and SPECSITE_PASSWORD to check that a login works, and to check the site's exact files.",
      );
    return failed > 0 ? 1 : 0;
  },
});
