/**
 * Every word that specsite itself puts on a site, in English. The other catalogues have the same keys.
 * `{name}` is filled in, and a text with plural forms is chosen by `{count}`.
 */
export const en = {
  // Keys that start with shell., search., tryIt. or redoc. are sent to the browser.
  "shell.skip": "Skip to content",
  "shell.menu": "Menu",
  "shell.api": "API",
  "shell.version": "Version",
  "shell.ui": "UI",
  "shell.theme": "Switch between light and dark theme",
  "shell.pages": "Pages",
  "shell.pagesIn": "Pages in {group}",
  "shell.newInVersion": "New in this version",
  "shell.versionDeprecated": "{version} is deprecated.",
  "shell.versionOlder": "{version} is an older version.",
  "shell.goToVersion": "Go to {version}",
  "shell.sectionInstead": "“{title}” is not in {version}. This is its section, {section}.",
  "shell.overviewInstead": "“{title}” is not in {version}. This is the overview.",
  "shell.reference": "Reference",
  "shell.driverFailed": "{driver} could not show this page, so here is the plain version.",
  "shell.tryDriver": "Try {driver}",
  "shell.largeApi":
    "This API is large: {count} operations. Showing it all at once can freeze this tab for a minute or more.",
  "shell.loading": "Loading…",
  "shell.loadAnyway": "Load it anyway",
  "shell.copyCode": "Copy code",
  "shell.copied": "Copied",
  "shell.copyFailed": "Could not copy",
  "shell.componentFailed": "This part of the page could not be shown.",
  "shell.notInVersion": "Not in this version",
  "shell.targetNotInVersion": "{target} is not in this version.",

  "search.title": "Search",
  "search.input": "Search the docs",
  "search.results": "Results",
  "search.prompt": "Search guides, operations, fields and schemas.",
  "search.found": "{count} found",
  "search.nothing": "Nothing found.",
  "search.searching": "Searching…",
  "search.failed": "Search could not be loaded.",
  "search.kind.operation": "operation",
  "search.kind.guide": "guide",
  "search.kind.tag": "tag",
  "search.kind.schema": "schema",

  // The rest are used while the site is built.
  "page.contents": "On this page",
  "page.copyMarkdown": "Copy as Markdown",
  "page.previous": "Previous",
  "page.next": "Next",
  "page.pager": "Previous and next",
  "page.builtWith": "Built with specsite",
  "page.notices": "Third-party notices",

  "operation.tryIt": "Try it",
  "operation.requestSamples": "Request samples",
};
