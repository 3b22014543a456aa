import { DUMP_SCHEMA, dump, visit } from "js-yaml";
import { isBigInteger, scalarText } from "../spec/big-integer.ts";

/** Data as YAML that 1.1 and 1.2 parsers read alike, with large integers' digits kept. */
export const toYaml = (value: unknown): string =>
  dump(value, {
    schema: DUMP_SCHEMA,
    noRefs: true,
    skipInvalid: true,
    lineWidth: -1,
    transform: (documents) =>
      visit(documents, (node) => {
        if (node.kind === "scalar" && isBigInteger(node.value))
          Object.assign(node, { tag: "tag:yaml.org,2002:int", value: scalarText(node.value) });
        return undefined;
      }),
  });
