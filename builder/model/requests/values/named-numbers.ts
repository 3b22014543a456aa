/** Numbers and booleans by name. */
import { createVocabulary } from "./vocabulary.ts";

/** 15 January 2025, as the sample dates are. */
const UNIX_TIME = 1736933400;

/** The numbers for a name. A whole one follows each fraction, for a field that is an integer. */
export const findNumbers = createVocabulary<number>([
  ["per page|page size|limit|max results|take", 20, 10],
  ["offset|skip|index", 0],
  ["page|page number|count|(?:meta|pagination):(?:total|from|to)|total (?:items|pages|results|elements)|:total", 1],
  ["latitude|lat", 39.78, 40],
  ["longitude|lng|lon|long", -89.65, -90],
  ["price|amount|cost|total|subtotal|balance|fee|salary|budget|revenue|cents", 19.99, 1999, 20],
  ["discount|tax|vat|percent|percentage|rate", 10],
  ["quantity|qty|guests|seats", 2],
  ["stock|capacity|points", 25],
  ["rating|stars|score", 4.5, 4],
  ["age", 34],
  ["(?:exp|expiry|expiration) year", 2030],
  ["year", 2025],
  ["month", 1],
  ["day|hour", 15],
  ["days", 7],
  ["expires in|ttl|seconds", 3600],
  ["duration|timeout|minutes|interval", 30],
  ["at|time stamp|date|time|created|updated|expires", UNIX_TIME],
  ["width", 800],
  ["height", 600],
  ["weight|distance|radius", 2.5, 3],
  ["file size|bytes|content length", 2048],
  ["size|length", 10],
  ["port", 8080],
  ["(?:error|problem|exception|detail):(?:status(?: code)?|code)|error code", 400],
  ["status code|http status", 200],
  ["phone(?: number)?|mobile", 2025550123],
  ["zip(?: code)?|post(?:al)? code", 62701],
  ["otp|pin", 123456, 1234],
]);

/** `false` for a flag that is rarely set, or that a reader should not send unawares. */
export const findBooleans = createVocabulary<boolean>([
  ["deleted|disabled|archived|locked|blocked|banned|suspended|cancell?ed|expired|failed|error|force|has more", false],
]);
