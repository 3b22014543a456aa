type: object
description: Money paid back on an order.
required: [id, amount, reason, created_at]
properties:
  id: { type: integer, readOnly: true, examples: [64] }
  amount:
    type: integer
    description: In cents. An order's refunds cannot add up to more than its total.
    minimum: 1
    examples: [8900]
  reason: { type: string, enum: [damaged, wrong_item, returned, lost_in_transit], examples: [damaged] }
  created_at: { type: string, format: date-time, readOnly: true, examples: ['2025-03-21T14:05:00Z'] }
