# Why Prism rejects a sample, with patterns for the lines that `npm run prism` prints. Each was read against its spec.
Prism crashes on an absent list header, a delimited object, or a path parameter named object or array:
  - (parameters-style|circular-paths).json .* Prism crashed
Prism cannot route a path parameter with a dot in its name:
  - \{\w+\.\w+\}.* no path matched
Prism cannot read the body (XML, a custom type, or a JSON part, delimited part or one-item list in multipart):
  - swashbuckle-basic.json POST /orders
  - POST /v2/example/overwriterequestcontenttype
  - parameters-style.json POST /anything/form-data(/form)?:.* (must be object|Reserved characters)
  - (file-uploads|ecommerce).json .* must be array
Prism looks for an exploded query object under its own name, which the request rightly lacks:
  - cats.json GET .* must have required property '(filter|details)'
The spec names a security scheme that it does not define:
  - (boilerplate|petstore-3.0).json .* Invalid security scheme
The spec asks for two credentials in one header:
  - security-multiple.json POST /anything/and
The options of a oneOf overlap, so every sensible value fits two, and Prism ignores the discriminator:
  - (discriminators|polymorphism).json .* exactly one schema in oneOf
  - polymorphic.yaml .* exactly one schema in oneOf
The schema allows no value:
  - circular-request-bodies.json POST /direct
  - schema-types.json .* /anything/quirks/polymorphism
  - swashbuckle-basic.json POST /carts
The author's own example breaks the schema:
  - cats.json POST /api/cats/standard-body-conflict
  - simple.json GET .* must match format "url"
