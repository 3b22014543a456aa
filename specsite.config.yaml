# yaml-language-server: $schema=./config.schema.json
title: Shop API
logo: example/logo.svg
favicon: example/logo.svg
accent: "#0f766e"
pages: example/pages
links:
  - { label: Status, href: "https://status.shop.example" }
  - { label: Support, href: "mailto:developers@shop.example" }
# The example's API does not exist, so try-it starts on the mock server.
tryIt: { mock: first }
versions:
  - { id: v2, date: 2025-09-15, spec: example/specs/v2/openapi.yaml }
  - { id: v1, date: 2024-03-04, spec: example/specs/v1.json, deprecated: true }
