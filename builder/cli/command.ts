import { parseArgs } from "node:util";
import { didYouMean } from "../base/problem.ts";
import { findServerFault } from "../config/server-option.ts";

/** The command line was wrong: exit status 2. */
export class UsageError extends Error {}

/** An option: its help, and the name of its value if it takes one. */
export interface Flag {
  help: string;
  value?: string;
  choices?: readonly string[];
  /** Says what is wrong with a value, as the end of a sentence that starts with the option. */
  findFault?: (value: string) => string | undefined;
}

type Values<Flags extends Record<string, Flag>> = {
  [name in keyof Flags]?: Flags[name] extends { choices: readonly (infer Choice)[] }
    ? Choice
    : Flags[name] extends { value: string }
      ? string
      : boolean;
};

interface Definition<Flags extends Record<string, Flag>> {
  /** The arguments as help shows them, and how many there may be. */
  arguments: [usage: string, least: number, most: number];
  flags: Flags;
  /** Gives the exit status, or nothing for 0. */
  run(positionals: string[], values: Values<Flags>): Promise<number | undefined>;
}

/** Runs with the words after the command's name, and gives the exit status. */
export type Command = (name: string, args: string[]) => Promise<number>;

/** Lays out names and their help in two columns. */
export function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, help]) => `  ${name.padEnd(width)}  ${help}`).join("\n");
}

function checkOption(
  flags: Record<string, Flag>,
  token: { name: string; rawName: string; value?: string | undefined; inlineValue?: boolean | undefined },
): void {
  const { name, rawName, value, inlineValue } = token;
  const flag = Object.hasOwn(flags, name) ? flags[name] : undefined;
  if (!flag)
    throw new UsageError(
      `Unknown option ${rawName}. ${
        didYouMean(
          rawName,
          Object.keys(flags).map((key) => `--${key}`),
        ) ?? ""
      }`,
    );
  if (flag.value && (!value || (!inlineValue && value.startsWith("--"))))
    throw new UsageError(`${rawName} needs a value: ${rawName} ${flag.value}`);
  if (!flag.value && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
  if (flag.choices && !flag.choices.includes(value ?? ""))
    throw new UsageError(`${rawName} must be one of ${flag.choices.join(", ")}, not "${value}".`);
  const fault = flag.findFault?.(value ?? "");
  if (fault) throw new UsageError(`${rawName} ${fault}`);
}

/** A command that checks its arguments and has a `--help`. */
export function command<const Flags extends Record<string, Flag>>({
  arguments: [usage, least, most],
  flags,
  run,
}: Definition<Flags>): Command {
  return async (name, args) => {
    const options = Object.fromEntries(
      Object.entries(flags).map(([key, flag]) => [key, { type: flag.value ? "string" : "boolean" } as const]),
    );
    const { values, positionals, tokens } = parseArgs({
      args,
      options,
      strict: false,
      allowPositionals: true,
      tokens: true,
    });
    const synopsis = `specsite ${name} ${usage}`.trim();
    if (values.help || values.h) {
      const rows = Object.entries(flags).map(([key, { value, help }]): [string, string] => [
        `--${key} ${value ?? ""}`,
        help,
      ]);
      console.log(`Usage: ${synopsis} [options]\n\n${columns(rows)}`);
      return 0;
    }
    for (const token of tokens) if (token.kind === "option") checkOption(flags, token);
    if (positionals.length < least || positionals.length > most) throw new UsageError(`Usage: ${synopsis}`);
    return (await run(positionals, values as Values<Flags>)) ?? 0;
  };
}

/** The value of `--port`. */
export function parsePort(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new UsageError(`--port must be a number from 0 to 65535, not "${text}".`);
  return Number(text);
}

/** The options of every command that reads a project. */
export const PROJECT_FLAGS = {
  config: { value: "FILE", help: "The config file. Default: specsite.config.yaml, unless specs are named" },
  audience: { value: "NAME", help: "One of the config's audiences" },
  base: { value: "/path/", help: "The path that the site is served under" },
  server: { value: "URL", help: "The API's address, in place of the spec's servers", findFault: findServerFault },
} as const;
