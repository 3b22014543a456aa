import { createHash, randomBytes } from "node:crypto";
import { genSaltSync, hashSync, truncates } from "bcryptjs";
import { fail } from "../base/problem.ts";

/** The hosts allow too little time for a slow hash, so a password's length is what protects it. */
const MIN_LENGTH = 16;
const MAX_BYTES = 512;

/** 144 random bits, in characters that need no quoting in a shell or a URL. */
export const newPassword = (): string => randomBytes(18).toString("base64url").replace(/^-/, "x");

/** Refuses a password that is too weak for a fast hash, or that a browser could not send. */
export function checkPassword(password: string): void {
  const hint = "Leave out --stdin to get a strong one.";
  if ([...password].length < MIN_LENGTH || new Set(password).size < 6)
    fail("password", `The password must have at least ${MIN_LENGTH} characters, and at least 6 different ones.`, {
      hint,
    });
  if (Buffer.byteLength(password) > MAX_BYTES || /\p{Cc}/u.test(password))
    fail("password", `The password must be one line of at most ${MAX_BYTES} bytes.`, { hint });
}

/** An entry for `SPECSITE_USERS`. */
export function gateEntry(user: string, password: string, lastDay?: string): string {
  const salt = randomBytes(16).toString("hex");
  const digest = createHash("sha256").update(salt).update(password).digest("hex");
  return [user, "sha256", salt, digest, ...(lastDay ? [lastDay] : [])].join(":");
}

/** A line for nginx's htpasswd file. `{SSHA}` is the one salted form that nginx reads on every system. */
export function htpasswdEntry(user: string, password: string): string {
  const salt = randomBytes(16);
  const digest = createHash("sha1").update(password).update(salt).digest();
  return `${user}:{SSHA}${Buffer.concat([digest, salt]).toString("base64")}`;
}

/** Apache hashes the password for every request, so the cost is low: it is the default of Apache's own `htpasswd`. */
const BCRYPT_COST = 5;

/** A line for Apache's htpasswd file. Apache does not read `{SSHA}`, and reads bcrypt on every system only as `$2y$`. */
export function apacheEntry(user: string, password: string): string {
  if (truncates(password))
    fail("password", "Apache checks only the first 72 bytes of a password, and this one is longer.", {
      hint: "Leave out --stdin to get a strong one.",
    });
  return `${user}:${hashSync(
    password,
    genSaltSync(BCRYPT_COST).replace("$2b$", () => "$2y$"),
  )}`;
}
