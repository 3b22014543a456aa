type: object
description: One product and its quantity.
required: [id, product_id, name, quantity, unit_price]
properties:
  id: { type: integer, readOnly: true, examples: [2088] }
  product_id: { type: integer, examples: [42] }
  name: { type: string, examples: [Ridge Hand Grinder] }
  quantity: { type: integer, minimum: 1, maximum: 20, examples: [1] }
  unit_price: { type: integer, description: The price of one unit in cents., examples: [8900] }
