/** The config key `head`: tags for every page, in a form that the Content-Security-Policy can allow. */
import { z } from "zod";

/** An address on another origin: `https://host/…` or `//host/…`. */
export const isExternal = (address: string): boolean => /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(address);

/** The origin of an external address, if a policy can name it. */
export function readOrigin(address: string): string | undefined {
  const origin = URL.parse(address, "https://site.invalid")?.origin ?? "";
  return /^https?:\/\/[a-z\d.-]+(?::\d+)?$/.test(origin) ? origin : undefined;
}

const headTag = z
  .strictObject({
    tag: z.enum(["meta", "link", "script", "style", "noscript"]).describe("The element's name."),
    attrs: z
      .record(z.string(), z.union([z.string(), z.number(), z.boolean()]))
      .default({})
      .describe("Its attributes. One that is true has no value."),
    content: z
      .string()
      // A browser hashes a script after it has made each line end a line feed.
      .overwrite((text) => text.replace(/\r\n?/g, "\n"))
      .optional()
      .describe("What is inside it, such as a script's code."),
  })
  .superRefine(({ tag, attrs, content }, context) => {
    const refuse = (path: string[], message: string) => context.addIssue({ code: "custom", path, message });
    for (const name of Object.keys(attrs)) {
      if (!/^[a-z][a-z\d:_.-]*$/i.test(name)) refuse(["attrs", name], "must be named with letters, digits and dashes");
      else if (/^on/i.test(name))
        refuse(
          ["attrs", name],
          "must be a script of its own, since the Content-Security-Policy blocks event attributes",
        );
    }
    if (tag === "script" && typeof attrs.src === "string" && isExternal(attrs.src) && !readOrigin(attrs.src))
      refuse(["attrs", "src"], "must be a path, or an http or https URL");
    if (content === undefined) return;
    if (tag === "meta" || tag === "link")
      refuse(["content"], `must be under attrs, since a ${tag} has nothing inside it`);
    else if (content.toLowerCase().includes(`</${tag}`) || (tag === "script" && content.includes("<!--")))
      refuse(["content"], `must be only what goes inside the ${tag}, with no </${tag}> or <!--`);
  });

export type HeadTag = z.output<typeof headTag>;

/** The list under `head`. */
export const headSchema = z
  .array(headTag)
  .default([])
  .describe("Tags for the head of every page, such as an analytics script.");
