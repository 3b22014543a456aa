type: object
description: Something the shop sells.
required: [id, sku, name, price, category_id, created_at]
properties:
  id: { type: integer, readOnly: true, examples: [42] }
  sku:
    type: string
    description: The warehouse code, unique across the catalogue.
    pattern: ^[A-Z0-9-]{4,24}$
    examples: [GRD-RIDGE-01]
  name: { type: string, minLength: 1, maxLength: 120, examples: [Ridge Hand Grinder] }
  description:
    type: string
    maxLength: 2000
    examples: ['Steel conical burrs with 36 settings, from espresso to cold brew.']
  price:
    type: integer
    description: The price in cents, tax included.
    minimum: 0
    examples: [8900]
  stock:
    type: integer
    description: Units ready to ship.
    minimum: 0
    default: 0
    examples: [18]
  category_id: { type: integer, description: The category it is listed in., examples: [4] }
  images:
    type: array
    description: The gallery, cover image first.
    readOnly: true
    items: { $ref: ./ProductImage.yaml }
  created_at: { type: string, format: date-time, readOnly: true, examples: ['2025-01-08T10:15:00Z'] }
