type: object
description: A delivery address.
required: [name, line1, city, postal_code, country]
properties:
  name: { type: string, description: The recipient., maxLength: 120, examples: [Mara Visser] }
  line1: { type: string, description: Street and number., examples: [Branderijstraat 12] }
  line2: { type: string, description: 'Flat, floor or company.', examples: [Second floor] }
  city: { type: string, examples: [Utrecht] }
  postal_code: { type: string, maxLength: 12, examples: [3511 AB] }
  country:
    type: string
    description: A two-letter ISO 3166-1 code.
    pattern: ^[A-Z]{2}$
    examples: [NL]
