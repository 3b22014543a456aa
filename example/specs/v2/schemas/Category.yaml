type: object
description: A branch of the catalogue. Categories nest to any depth.
required: [id, name, slug, children]
properties:
  id: { type: integer, readOnly: true, examples: [1] }
  name: { type: string, examples: [Grinders] }
  slug: { type: string, description: Pass this as `category` when listing products., examples: [grinders] }
  children:
    type: array
    description: The categories directly below this one.
    items: { $ref: ./Category.yaml }
