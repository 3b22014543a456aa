description: How the customer pays. `type` decides which other fields apply.
oneOf:
  - $ref: ./CardPayment.yaml
  - $ref: ./BankTransferPayment.yaml
discriminator:
  propertyName: type
  mapping:
    card: ./CardPayment.yaml
    bank_transfer: ./BankTransferPayment.yaml
