import { html } from "../../base/html.ts";
import { blocks, code, fenced, markdownText } from "../../base/markdown.ts";
import { latestOnly } from "../../base/once.ts";
import { t } from "../../base/translate.ts";
import { readBadges, tellsOf } from "../../model/badges.ts";
import { describeOperation } from "../../model/describe-operation.ts";
import { displayOperation } from "../../model/history/mark-version.ts";
import type { OperationEntry } from "../../model/model.ts";
import { listCaveats } from "../../model/operation-facts.ts";
import type { Version } from "../../model/version.ts";
import { routeLabel } from "../../openapi/operations.ts";
import { badgesHtml } from "../html/badges-html.ts";
import { externalDocsHtml } from "../html/external-docs-html.ts";
import { endpointHtml, operationHtml } from "../html/operation-html.ts";
import { operationColumnHtml } from "../html/sample-column.ts";
import { samplesHtml } from "../html/samples-html.ts";
import { badgesMarkdown } from "../markdown/badges-markdown.ts";
import { operationMarkdown } from "../markdown/reference-markdown.ts";
import type { Page } from "../page.ts";
import { codeSamples } from "../snippets/code-samples.ts";
import { changeBadgeHtml, operationChangesHtml } from "./changes-page.ts";

/** The query that opens an operation in Swagger UI, ready to send. */
const TRY_IT = "?ui=swagger&try";

/** A page for each operation and webhook. */
export function operationPages(version: Version): Page[] {
  const { model, url, origin, schemaUrl, displayed } = version;
  const shown = { ...model, spec: displayed };
  // A page's HTML and its Markdown are written one after the other.
  const gatherDetails = latestOnly((entry: OperationEntry) => ({
    facts: describeOperation(shown, displayOperation(displayed, entry)),
    samples: codeSamples(model.spec, entry, origin, version.samples),
    caveats: listCaveats(model.spec, entry),
  }));

  return model.operations.map((entry) => {
    const { label, route, id, method, path, operation, webhook } = entry;
    const kind = webhook ? "webhook" : "operation";
    const tags = entry.tags.flatMap((name) => model.tags.get(name) ?? []);
    const badges = readBadges(entry.item, displayOperation(displayed, entry).operation);
    const needsDeprecated = operation.deprecated && !tellsOf(badges, "deprecated");
    const change = version.changes.get(entry);
    // In the version that added an operation, its mark is the link to the changes.
    const linked = change?.kind === "added" ? badges.find(({ event }) => event === "added") : undefined;
    const tryIt =
      version.tryIt &&
      !webhook &&
      html` <a class="button button-accent needs-script" href="${url + route + TRY_IT}" rel="nofollow">${t("operation.tryIt")}</a>`;
    return {
      kind,
      route,
      title: label,
      description: entry.description,
      summary: `${label}: ${routeLabel(entry)}`,
      operation: { id, method, path },
      tag: tags[0]?.route,
      kicker: [
        tags.map((tag) => html`<a href="${url + tag.route}">${tag.label}</a> `),
        webhook && html`<span class="badge">${t("operation.webhook")}</span> `,
        changeBadgeHtml(change, version, linked?.label),
        needsDeprecated && html`<span class="badge badge-warning">${t("operation.deprecated")}</span>`,
        badgesHtml(badges.filter((badge) => badge !== linked)),
      ],
      lead: () => endpointHtml(entry, tryIt),
      body: () => [
        externalDocsHtml(operation.externalDocs),
        gatherDetails(entry).caveats.map((text) => html`<p class="caveat">${text}</p>`),
        operationChangesHtml(change, version),
      ],
      aside() {
        const { facts, samples } = gatherDetails(entry);
        return operationColumnHtml(facts, {
          request: samplesHtml(samples),
          bodiesShown:
            samples.request && !samples.tabs[0]?.isWritten ? Math.max(1, samples.request.examples.length) : 0,
          isWebhook: !!webhook,
          addAsset: version.addAsset,
        });
      },
      view: { kind, method, path },
      plain: () =>
        operationHtml(
          { ...gatherDetails(entry).facts, servers: [] },
          { url, schemaUrl, hasColumn: true, hasLinks: true },
        ),
      slice: () => version.slicer.operation(entry),
      markdownLead:
        code(routeLabel(entry)) +
        (webhook ? ` (${t("flag.webhook")})` : "") +
        (needsDeprecated ? ` (${t("flag.deprecated")})` : "") +
        badgesMarkdown(badges),
      markdown(style) {
        const {
          facts,
          samples: {
            tabs: [sample],
          },
          caveats,
        } = gatherDetails(entry);
        return blocks(
          ...caveats.map(markdownText),
          operationMarkdown(facts, url, style),
          sample?.source !== undefined &&
            `## ${t("operation.requestSample")}\n\n${fenced(sample.language, sample.source)}`,
        );
      },
    };
  });
}
