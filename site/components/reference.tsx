/** The built-in components that show a part of the reader's version of the spec. */
import type { ReactNode } from "react";
import { t, tNodes } from "../shell/translate.ts";
import { type EmbedKind, useEmbed } from "./lookup.ts";

/** A link to an operation, by id or by method and path. It is plain text in a version that lacks the operation. */
export function OperationLink({ id, children }: { id: string; children?: ReactNode }) {
  const operation = useEmbed("operation", id);
  if (!operation) return <span title={t("shell.notInVersion")}>{children ?? <code>{id}</code>}</span>;
  return (
    <a href={operation.href} title={`${operation.method?.toUpperCase()} ${operation.path}`}>
      {children ?? operation.label}
    </a>
  );
}

function Embedded({ kind, target }: { kind: EmbedKind; target: string }) {
  const html = useEmbed(kind, target)?.html;
  if (html === undefined) {
    return <p className="caveat">{tNodes("shell.targetNotInVersion", { target: <code>{target}</code> })}</p>;
  }
  // biome-ignore lint/security/noDangerouslySetInnerHtml: the builder rendered it, with the spec's text escaped
  return <div className="embed" dangerouslySetInnerHTML={{ __html: html }} />;
}

/** An operation's parameters, body and responses. */
export const Operation = ({ id }: { id: string }) => <Embedded kind="operation-details" target={id} />;

/** A named schema's fields. */
export const SchemaTable = ({ name }: { name: string }) => <Embedded kind="schema" target={name} />;
