/** The folder of files whose names change with their contents, so hosts may cache them for ever. */
export const ASSETS = "_specsite";

/** The licences of the libraries in the site's scripts. */
export const NOTICES = "third-party-notices.txt";
