type: object
description: The fields every webhook carries. Events are unsigned, so fetch the order before you act on one.
required: [id, order_id, created_at]
properties:
  id:
    type: integer
    description: Stays the same across retries. Use it to skip duplicates.
    examples: [9912]
  order_id: { type: integer, examples: [1057] }
  created_at: { type: string, format: date-time, examples: ['2025-03-14T09:30:02Z'] }
