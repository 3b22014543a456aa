type: object
description: A bearer token for one customer.
required: [token, expires_at]
properties:
  token: { type: string, description: 'Shown only once, so store it now.', examples: [shop_test_token] }
  expires_at: { type: string, format: date-time, examples: ['2025-06-12T09:00:00Z'] }
