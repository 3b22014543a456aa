import type { Problem } from "../base/problem.ts";
import { type Config, type ProjectOptions, resolveConfig } from "../config/resolve.ts";
import type { RepairSwitch } from "../config/schema.ts";
import { READING_RULES } from "../model/reading.ts";
import { RULES } from "../repair/rule-list.ts";

/** Every rule that the config key `repair` can turn off. */
export const REPAIR_SWITCHES: RepairSwitch[] = [...RULES, ...READING_RULES];

/** The first step: reads and checks the project's config, and fills in its defaults. */
export const loadConfig = (options: ProjectOptions, problems: Problem[]): Promise<Config> =>
  resolveConfig(options, REPAIR_SWITCHES, problems);
