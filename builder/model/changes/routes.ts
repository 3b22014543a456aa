/** The route of a version's changes. */
export const CHANGES_ROUTE = "changes/";

/** The route of an API's changelog. The default version has the page, and the others lead to it. */
export const CHANGELOG_ROUTE = "changelog/";
