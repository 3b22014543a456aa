type: object
description: A photo in a product's gallery.
required: [id, url, alt]
properties:
  id: { type: integer, readOnly: true, examples: [310] }
  url: { type: string, format: uri, examples: ['https://images.shop.example/ridge-grinder.webp'] }
  alt:
    type: [string, 'null']
    description: What the image shows, for screen readers.
    examples: [Steel hand grinder with a walnut knob]
