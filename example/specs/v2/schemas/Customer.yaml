type: object
description: An account with the shop.
required: [id, name, email, role, newsletter, created_at]
properties:
  id: { type: integer, readOnly: true, examples: [508] }
  name: { type: string, maxLength: 120, examples: [Mara Visser] }
  email: { type: string, format: email, examples: [mara@example.com] }
  role:
    type: string
    description: Staff can change the catalogue and refund orders.
    enum: [customer, staff]
    readOnly: true
    examples: [customer]
  newsletter: { type: boolean, description: Whether to send the monthly brewing letter., examples: [true] }
  created_at: { type: string, format: date-time, readOnly: true, examples: ['2024-11-02T18:40:00Z'] }
