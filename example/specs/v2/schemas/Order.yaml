type: object
description: A purchase, with its prices fixed at checkout.
required: [id, status, items, shipping_address, shipping_cost, total, tracking_url, created_at]
properties:
  id: { type: integer, readOnly: true, examples: [1057] }
  status: { $ref: ./OrderStatus.yaml }
  items:
    type: array
    minItems: 1
    items: { $ref: ./LineItem.yaml }
  shipping_address: { $ref: ./Address.yaml }
  shipping_cost: { type: integer, description: The delivery charge in cents., examples: [495] }
  total: { type: integer, description: 'Items plus shipping, in cents.', examples: [9395] }
  tracking_url:
    type: [string, 'null']
    format: uri
    description: The carrier's page for the parcel, or `null` until the order ships.
    examples: [null, 'https://parcels.example/track/1057']
  created_at: { type: string, format: date-time, readOnly: true, examples: ['2025-03-14T09:30:00Z'] }
