type: object
description: The items a customer means to buy.
required: [id, items, subtotal, expires_at]
properties:
  id: { type: integer, readOnly: true, examples: [731] }
  items:
    type: array
    maxItems: 50
    items: { $ref: ./LineItem.yaml }
  subtotal: { type: integer, description: 'The sum of the items in cents, before shipping.', examples: [8900] }
  expires_at:
    type: string
    format: date-time
    description: 30 days after the last change.
    examples: ['2025-04-13T09:24:00Z']
