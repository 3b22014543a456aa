import type { ParsedConfig } from "./schema.ts";

/** What is wrong with the value of `--server`, as the end of a sentence. Nothing, if it can be used. */
export function findServerFault(server: string): string | undefined {
  if (/^(?:https?:)?\/\/[^/]*@/i.test(server)) return "must not hold a user name or password, since it is published.";
  const isAddress = server.startsWith("/") || (/^https?:\/\/[^/]/i.test(server) && URL.canParse(server));
  if (!isAddress || /[\s\p{Cc}]/u.test(server))
    return `must be a URL such as https://api.example.com, or a path such as /api, not ${JSON.stringify(server)}.`;
  return /[?#]/.test(server) ? "must have no query or fragment, since each path is added to its end." : undefined;
}

/** Makes one server the only one, for the site and for each version that has its own. */
export function replaceServers(config: ParsedConfig, server: string): void {
  const versions = [...(config.versions ?? []), ...(config.apis ?? []).flatMap((api) => api.versions)];
  for (const holder of [config, ...versions]) holder.servers = [server.replace(/(?<=.)\/$/, "")];
}
