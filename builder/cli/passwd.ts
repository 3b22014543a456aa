import { buffer } from "node:stream/consumers";
import { decode } from "../base/files/decode.ts";
import { TARGET_NAMES } from "../config/target-names.ts";
import { apacheEntry, checkPassword, gateEntry, htpasswdEntry, newPassword } from "../deploy/entries.ts";
import { columns, command, UsageError } from "./command.ts";

function checkDay(day: string): void {
  const isReal = /^\d{4}-\d\d-\d\d$/.test(day) && new Date(day).toJSON()?.startsWith(day);
  if (!isReal) throw new UsageError(`--expires must be a date such as 2030-12-31, not "${day}".`);
  if (day < new Date().toISOString().slice(0, 10))
    console.error(`warning ${day} has passed, so this entry will not work.`);
}

async function readPassword(): Promise<string> {
  if (process.stdin.isTTY)
    throw new UsageError("--stdin needs the password piped in, so that it is not shown as you type.");
  const { text, guess } = decode(await buffer(process.stdin));
  // One wrong letter would lock its user out, and a password is too short to show its encoding.
  if (guess) throw new UsageError("The password is not UTF-8. Save it as UTF-8, and pipe it in again.");
  const password = text.replace(/\n$/, "");
  checkPassword(password);
  return password;
}

/** `specsite passwd` */
export default command({
  arguments: ["USER", 1, 1],
  flags: {
    stdin: { help: "Read the password from standard input, in place of making one" },
    expires: { value: "YYYY-MM-DD", help: "The last day (UTC) on which the entry works" },
    target: {
      value: "HOST",
      choices: TARGET_NAMES,
      help: "With nginx or apache, the entry is a line for an htpasswd file",
    },
    json: { help: "Print user, password and entry as JSON" },
  },
  async run([user = ""], { stdin, expires, target, json }) {
    if (!/^[\w.@+-]{1,64}$/.test(user))
      throw new UsageError("A user's name is up to 64 letters, digits and the signs . _ @ + -");
    const usesHtpasswd = target === "nginx" || target === "apache";
    if (expires && usesHtpasswd)
      throw new UsageError(`${target}'s own auth has no expiry dates. Remove the user's line on that day.`);
    if (expires) checkDay(expires);
    const password = stdin ? await readPassword() : newPassword();
    // An htpasswd line would never expire, so none is offered with a date.
    const htpasswd = expires ? undefined : (target === "apache" ? apacheEntry : htpasswdEntry)(user, password);
    const entry = usesHtpasswd && htpasswd ? htpasswd : gateEntry(user, password, expires);
    if (json) {
      console.log(JSON.stringify({ user, password, entry, htpasswd }));
      return 0;
    }
    const rows: [string, string | undefined][] = [
      ["User", user],
      ["Password", stdin ? undefined : password],
      ["Entry", entry],
      ["For nginx", target ? undefined : htpasswd],
    ];
    console.log(columns(rows.filter((row): row is [string, string] => row[1] !== undefined)));
    const place = usesHtpasswd
      ? "the htpasswd file, on a line of its own"
      : "the host's secret SPECSITE_USERS, with a space between entries";
    console.log(`\nAdd the entry to ${place}. The password is not stored anywhere.`);
    return 0;
  },
});
