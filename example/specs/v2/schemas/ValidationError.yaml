type: object
description: The fields that failed validation.
required: [message, errors]
properties:
  message: { type: string, examples: [Some fields are invalid.] }
  errors:
    type: object
    description: Messages by field name. Nested fields use dots, as in `shipping_address.city`.
    additionalProperties:
      type: array
      items: { type: string }
    examples:
      - field_name: [This field is required.]
