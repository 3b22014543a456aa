type: object
description: Emails our bank details to the customer and holds the order for seven days.
required: [type, account_holder]
properties:
  type: { type: string, const: bank_transfer }
  account_holder:
    type: string
    description: The name on the paying account, used to match the transfer.
    examples: [Mara Visser]
