/** The specification's table of styles, and the other ways to send a parameter. See wire-cases.ts. */
const VALUES = {
  text: { schema: { type: "string" }, example: "blue" },
  list: { schema: { type: "array", items: { type: "string" } }, example: ["blue", "black"] },
  object: {
    schema: { type: "object", properties: { R: { type: "integer" }, G: { type: "integer" } } },
    example: { R: 100, G: 200 },
  },
};

/** Place, style, explode, and then what arrives for the text, the list and the object. */
const STYLES = [
  ["path", "simple", false, "blue", "blue,black", "R,100,G,200"],
  ["path", "simple", true, "blue", "blue,black", "R=100,G=200"],
  ["path", "label", false, ".blue", ".blue,black", ".R,100,G,200"],
  ["path", "label", true, ".blue", ".blue.black", ".R=100.G=200"],
  ["path", "matrix", false, ";color=blue", ";color=blue,black", ";color=R,100,G,200"],
  ["path", "matrix", true, ";color=blue", ";color=blue;color=black", ";R=100;G=200"],
  ["query", "form", false, "color=blue", "color=blue,black", "color=R,100,G,200"],
  ["query", "form", true, "color=blue", "color=blue&color=black", "R=100&G=200"],
  ["query", "spaceDelimited", false, null, "color=blue%20black", "color=R%20100%20G%20200"],
  ["query", "pipeDelimited", false, null, "color=blue%7Cblack", "color=R%7C100%7CG%7C200"],
  ["query", "pipeDelimited", true, null, "color=blue&color=black", null],
  ["query", "deepObject", true, null, null, "color%5BR%5D=100&color%5BG%5D=200"],
  ["header", "simple", false, "blue", "blue,black", "R,100,G,200"],
  ["header", "simple", true, "blue", "blue,black", "R=100,G=200"],
  ["cookie", "form", false, "color=blue", "color=blue,black", "color=R,100,G,200"],
  ["cookie", "form", true, "color=blue", "color=blue; color=black", "R=100; G=200"],
  ["cookie", "cookie", false, "color=blue", "color=blue,black", "color=R,100,G,200"],
  ["cookie", "cookie", true, "color=blue", "color=blue; color=black", "R=100; G=200"],
];

function sending(id, place, parameter, arrives) {
  const want = {
    path: { url: `/${id}/${arrives}` },
    query: { url: `/${id}?${arrives}` },
    querystring: { url: `/${id}?${arrives}` },
    header: { headers: { "x-color": arrives } },
    cookie: { cookies: arrives.split("; ") },
  }[place];
  const name = place === "header" ? "X-Color" : "color";
  return {
    id,
    ...((parameter.style === "cookie" || place === "querystring") && { openapi: "3.2.0" }),
    method: "get",
    path: place === "path" ? `/${id}/{color}` : `/${id}`,
    operation: { parameters: [{ name, in: place, required: true, ...parameter }] },
    want: { method: "GET", url: `/${id}`, ...want },
  };
}

const text = (example, rest = {}) => ({ ...VALUES.text, example, ...rest });
const list = (example, rest = {}) => ({ ...VALUES.list, example, ...rest });
const asJson = { content: { "application/json": VALUES.object } };

export const PARAMETER_CASES = [
  ...STYLES.flatMap(([place, style, explode, ...wants]) =>
    Object.entries(VALUES).flatMap(([kind, value], index) => {
      const id = `${place}-${style.toLowerCase()}${explode ? "-explode" : ""}-${kind}`;
      return wants[index] === null ? [] : [sending(id, place, { style, explode, ...value }, wants[index])];
    }),
  ),
  sending("path-default", "path", VALUES.object, "R,100,G,200"),
  sending("query-default", "query", VALUES.list, "color=blue&color=black"),
  sending("path-escaped", "path", text("a/b c?é"), "a%2Fb%20c%3F%C3%A9"),
  sending("query-escaped", "query", text("a&b=c+d e/#"), "color=a%26b%3Dc%2Bd%20e%2F%23"),
  sending("query-comma-in-item", "query", list(["a,b", "c"], { explode: false }), "color=a%2Cb,c"),
  sending("query-reserved", "query", text("a/b:c@d,e f", { allowReserved: true }), "color=a/b:c@d,e%20f"),
  sending("query-brackets", "query", list(["a", "b"], { name: "ids[]" }), "ids%5B%5D=a&ids%5B%5D=b"),
  sending("query-false", "query", { schema: { type: "boolean" }, example: false }, "color=false"),
  sending("query-empty", "query", text("", { allowEmptyValue: true }), "color="),
  sending("path-matrix-empty", "path", text("", { style: "matrix" }), ";color"),
  sending("header-unescaped", "header", text("a b/c%"), "a b/c%"),
  sending("cookie-escaped", "cookie", text("a b;c"), "color=a%20b%3Bc"),
  sending("cookie-unescaped", "cookie", text("a/b%20c=", { style: "cookie" }), "color=a/b%20c="),
  sending("path-content", "path", asJson, "%7B%22R%22%3A100%2C%22G%22%3A200%7D"),
  sending("query-content", "query", asJson, "color=%7B%22R%22%3A100%2C%22G%22%3A200%7D"),
  sending("header-content", "header", asJson, '{"R":100,"G":200}'),
  sending(
    "querystring-form",
    "querystring",
    { content: { "application/x-www-form-urlencoded": VALUES.object } },
    "R=100&G=200",
  ),
];
