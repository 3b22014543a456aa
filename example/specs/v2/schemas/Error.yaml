type: object
description: Why a request failed.
required: [message]
properties:
  message: { type: string, description: A sentence for people. Its wording can change., examples: [Not found.] }
