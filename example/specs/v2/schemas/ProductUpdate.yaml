type: object
description: The product fields that can change. The SKU is fixed.
minProperties: 1
properties:
  name: { type: string, minLength: 1, maxLength: 120, examples: [Ridge Hand Grinder] }
  description: { type: string, maxLength: 2000, examples: [Now with a walnut knob.] }
  price: { type: integer, description: 'The price in cents, tax included.', minimum: 0, examples: [7900] }
  stock: { type: integer, description: Units ready to ship., minimum: 0, examples: [120] }
  category_id: { type: integer, description: The category it is listed in., examples: [4] }
