/** Checks the names that a page uses against those that it has, and records what its built-in components ask for. */
import type { Node as Syntax } from "estree";
import type { Nodes, Root } from "mdast";
import { visit } from "unist-util-visit";
import type { EmbedKind } from "../../../site/components/lookup.ts";
import { didYouMean } from "../../base/problem.ts";
import { BRACE_HINT, type Inspection, locateNode } from "./inspection.ts";

const EMBEDS = new Map<string, [EmbedKind, attribute: string]>([
  ["OperationLink", ["operation", "id"]],
  ["Operation", ["operation-details", "id"]],
  ["SchemaTable", ["schema", "name"]],
]);

function declaredBy(node: Syntax | null | undefined): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "ImportDeclaration":
      return node.specifiers.map(({ local }) => local.name);
    case "ExportNamedDeclaration":
      return [...declaredBy(node.declaration), ...node.specifiers.flatMap(({ exported }) => declaredBy(exported))];
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id }) => declaredBy(id));
    case "FunctionDeclaration":
    case "ClassDeclaration":
      return declaredBy(node.id);
    case "ObjectPattern":
      return node.properties.flatMap((property) =>
        declaredBy(property.type === "Property" ? property.value : property.argument),
      );
    case "ArrayPattern":
      return node.elements.flatMap(declaredBy);
    case "AssignmentPattern":
      return declaredBy(node.left);
    default:
      return [];
  }
}

/** The variable that an expression starts with: `user` in `{user.id}`, in `{user-id}` and in `{user, id}`. */
function firstName(node: Syntax | undefined): string | undefined {
  if (node?.type === "ExpressionStatement") return firstName(node.expression);
  if (node?.type === "MemberExpression") return firstName(node.object);
  if (node?.type === "BinaryExpression") return firstName(node.left);
  if (node?.type === "SequenceExpression") return firstName(node.expressions[0]);
  // Blade's {{ name }} is an object to MDX.
  const [property] = node?.type === "ObjectExpression" ? node.properties : [];
  if (property?.type === "Property") return firstName(property.value);
  return node?.type === "Identifier" ? node.name : undefined;
}

/** The remark plugin. */
export const remarkNames = (inspection: Inspection, builtIn: string[]) => () => (tree: Root) => {
  const { declared } = inspection;
  const complain = (node: Nodes, code: string, message: string, hint: string) =>
    inspection.problems.push({ code, severity: "error", message, hint, ...locateNode(node, inspection) });
  visit(tree, "mdxjsEsm", ({ data }) => {
    for (const name of data?.estree?.body.flatMap(declaredBy) ?? []) declared.add(name);
  });

  visit(tree, (node) => {
    if (node.type === "mdxFlowExpression" || node.type === "mdxTextExpression") {
      const name = firstName(node.data?.estree?.body[0]);
      if (name === undefined || declared.has(name) || name === "props" || name in globalThis) return;
      complain(node, "mdx-syntax", `{${node.value}} is read as code, and "${name}" is not defined.`, BRACE_HINT);
    }
    if (node.type !== "mdxJsxFlowElement" && node.type !== "mdxJsxTextElement") return;
    const name = node.name?.split(".")[0] ?? "";
    if (!/^[A-Z]/.test(name) || declared.has(name)) return;
    if (!builtIn.includes(name)) {
      complain(
        node,
        "unknown-component",
        `There is no component <${name}>.`,
        didYouMean(name, [...builtIn, ...declared]) ?? `Import it. Built in are: ${builtIn.join(", ")}.`,
      );
    }
    const [kind, wanted] = EMBEDS.get(name) ?? [];
    if (!kind) return;
    const value = node.attributes.find(
      (attribute) => attribute.type === "mdxJsxAttribute" && attribute.name === wanted,
    )?.value;
    if (typeof value === "string")
      inspection.references.push({ kind, target: value, written: value, ...locateNode(node, inspection) });
    else if (!value) complain(node, "mdx-syntax", `<${name}> needs its ${wanted}.`, `Write <${name} ${wanted}="…" />.`);
  });
};
