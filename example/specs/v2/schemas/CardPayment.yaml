type: object
description: Charges a card at once.
required: [type, card_token]
properties:
  type: { type: string, const: card }
  card_token:
    type: string
    description: A single-use token from the payment form. Never send a card number.
    examples: [test_card]
