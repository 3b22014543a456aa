# Why Prism does not accept a sample, with patterns for the lines that `npm run prism` prints. Each was read against its spec.
Prism crashes on a comma in a path parameter, or on a delimited object in a form:
  - parameters-style.json \w+ /anything/(path/|form-data/\w+Delimited).* Prism crashed
Prism cannot compile the schema:
  - (schema-circular.json PUT /circular|schema-validation.json GET /anything/strings):.* could not compile
Prism cannot read the body (XML, a custom type, or a form that holds objects):
  - swashbuckle-basic.json POST /orders
  - POST /v2/example/overwriterequestcontenttype
  - parameters-style.json POST /anything/form-data(/form)?:.* (must be object|Reserved characters)
  - cats.json POST /api/cats/as-form-data.* must be array
Prism misreads a value (a one-item list in an exploded object, a number with no type, a URL whose host has no dot):
  - cats.json GET .* (details.flags must be array|constrainedlimit must match exactly one)
  - simple.json GET .* must match format "url"
The options of a oneOf overlap, so that only a value which mixes them up fits exactly one:
  - (discriminators|polymorphism).json .* exactly one schema in oneOf
  - polymorphic.yaml PATCH .* exactly one schema in oneOf
The spec allows no request:
  - circular-request-bodies.json POST /direct
  - schema-types.json .* /anything/quirks/polymorphism
  - security-multiple.json POST /anything/and
The author's own example breaks the schema:
  - cats.json POST /api/cats/(standard-body-conflict|explicit-body):.* required property
