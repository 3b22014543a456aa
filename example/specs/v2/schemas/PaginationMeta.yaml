type: object
description: Where a page sits in the full list.
required: [current_page, last_page, per_page, total]
properties:
  current_page: { type: integer, minimum: 1, examples: [1] }
  last_page: { type: integer, minimum: 1, examples: [1] }
  per_page: { type: integer, minimum: 1, maximum: 100, examples: [15] }
  total: { type: integer, description: Matching results across all pages., minimum: 0, examples: [1] }
