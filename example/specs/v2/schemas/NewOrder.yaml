type: object
description: What to buy, where to send it and how to pay.
required: [cart_id, shipping_address, payment]
properties:
  cart_id: { type: integer, description: A cart with at least one item., examples: [731] }
  shipping_address: { $ref: ./Address.yaml }
  payment: { $ref: ./PaymentMethod.yaml }
  gift_note:
    type: string
    description: A message printed on the packing slip.
    maxLength: 280
    examples: [Here's to better mornings.]
