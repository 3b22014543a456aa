type: string
description: How far an order has got.
enum: [pending, paid, shipped, cancelled, refunded]
examples: [paid]
