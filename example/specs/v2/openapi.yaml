openapi: 3.1.0
info:
  title: Shop API
  version: 2.0.0
  summary: Browse coffee gear, fill a cart and place orders.
  description: |
    The API behind our shop for grinders, kettles and brewers. The catalogue is
    public; everything else needs a bearer token.

    Resources arrive in a `data` wrapper, and paginated lists add `meta`. Amounts
    are integer euro cents, tax included, so `4900` is €49.00.
  contact:
    name: Shop developer support
    email: developers@shop.example
servers:
  - url: https://api.shop.example
    description: Production
security:
  - bearerAuth: []
tags:
  - name: Products
    description: The catalogue and its categories. Anyone can read it; changes need a staff token.
  - name: Carts
    description: A cart collects items until checkout. It expires 30 days after its last change.
  - name: Orders
    description: Pay for a cart, then follow, cancel or refund the order.
  - name: Customers
    description: Sign in and manage the account that a token belongs to.
  - name: Webhooks
    description: Events we send to the URL in your account settings when an order moves on.
x-tagGroups:
  - name: Catalogue
    tags: [Products]
  - name: Checkout
    tags: [Carts, Orders]
  - name: Account
    tags: [Customers, Webhooks]

paths:
  /v2/products:
    get:
      operationId: listProducts
      tags: [Products]
      summary: List products
      description: Returns a page of products. When you combine filters, a product must match all of them.
      security: []
      parameters:
        - name: q
          in: query
          description: Words to find in the name or description.
          schema: { type: string, minLength: 2, maxLength: 100 }
        - name: category
          in: query
          description: A category slug. Includes its subcategories.
          schema: { type: string }
          example: grinders
        - name: sort
          in: query
          description: The field to sort by. A leading `-` sorts in descending order.
          schema:
            type: string
            enum: [price, -price, created_at, -created_at]
            default: -created_at
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/PerPage'
      responses:
        '200': { $ref: '#/components/responses/ProductPage' }
        '422': { $ref: '#/components/responses/ValidationFailed' }
    post:
      operationId: createProduct
      tags: [Products]
      summary: Create a product
      description: Adds a product to the catalogue. Needs a staff token.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: ./schemas/Product.yaml }
      responses:
        '201': { $ref: '#/components/responses/Product' }
        '401': { $ref: '#/components/responses/Unauthenticated' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '422': { $ref: '#/components/responses/ValidationFailed' }

  /v2/products/{productId}:
    parameters:
      - $ref: '#/components/parameters/ProductId'
    get:
      operationId: getProduct
      tags: [Products]
      summary: Get a product
      description: Returns one product, even if it is sold out.
      security: []
      responses:
        '200': { $ref: '#/components/responses/Product' }
        '404': { $ref: '#/components/responses/NotFound' }
    patch:
      operationId: updateProduct
      tags: [Products]
      summary: Update a product
      description: Changes only the fields you send. Existing orders keep their prices. Needs a staff token.
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: ./schemas/ProductUpdate.yaml }
            examples:
              reprice:
                summary: Lower the price
                value: { price: 7900 }
              restock:
                summary: Record a delivery
                value: { stock: 120 }
      responses:
        '200': { $ref: '#/components/responses/Product' }
        '401': { $ref: '#/components/responses/Unauthenticated' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/ValidationFailed' }
    delete:
      operationId: deleteProduct
      tags: [Products]
      summary: Delete a product
      description: Removes a product from the catalogue and from open carts. Needs a staff token.
      responses:
        '204':
          description: The product was deleted.
        '401': { $ref: '#/components/responses/Unauthenticated' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }

  /v2/products/{productId}/images:
    parameters:
      - $ref: '#/components/parameters/ProductId'
    post:
      operationId: uploadProductImage
      tags: [Products]
      summary: Upload a product image
      description: Adds an image to the end of the product's gallery. Needs a staff token.
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                file:
                  type: string
                  format: binary
                  description: A JPEG, PNG or WebP image of up to 5 MB.
                alt:
                  type: string
                  maxLength: 200
                  description: What the image shows, for screen readers.
                  examples: [Steel hand grinder with a walnut knob]
            encoding:
              file:
                contentType: image/jpeg, image/png, image/webp
      responses:
        '201':
          description: The stored image.
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  data: { $ref: ./schemas/ProductImage.yaml }
        '401': { $ref: '#/components/responses/Unauthenticated' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/ValidationFailed' }

  /v2/categories:
    get:
      operationId: listCategories
      tags: [Products]
      summary: List categories
      description: Returns the whole category tree in one response.
      security: []
      responses:
        '200':
          description: The top-level categories, each with its children.
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  data:
                    type: array
                    items: { $ref: ./schemas/Category.yaml }
              example:
                data:
                  - id: 1
                    name: Grinders
                    slug: grinders
                    children:
                      - { id: 4, name: Hand grinders, slug: hand-grinders, children: [] }
                  - { id: 2, name: Kettles, slug: kettles, children: [] }

  /v2/search:
    get:
      operationId: searchProducts
      tags: [Products]
      summary: Search products
      description: Use `GET /v2/products` with `q` instead. It finds the same products and can also filter and sort them.
      deprecated: true
      security: []
      parameters:
        - name: q
          in: query
          required: true
          description: Words to find in the name or description.
          schema: { type: string, minLength: 2, maxLength: 100 }
          example: grinder
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/PerPage'
      responses:
        '200': { $ref: '#/components/responses/ProductPage' }
        '422': { $ref: '#/components/responses/ValidationFailed' }

  /v2/carts:
    post:
      operationId: createCart
      tags: [Carts]
      summary: Create a cart
      description: Starts an empty cart for the current customer.
      responses:
        '201':
          description: The new, empty cart.
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  data: { $ref: ./schemas/Cart.yaml }
              example:
                data: { id: 731, items: [], subtotal: 0, expires_at: '2025-04-13T09:20:00Z' }
        '401': { $ref: '#/components/responses/Unauthenticated' }

  /v2/carts/{cartId}:
    parameters:
      - $ref: '#/components/parameters/CartId'
    get:
      operationId: getCart
      tags: [Carts]
      summary: Get a cart
      description: Returns a cart at today's catalogue prices.
      responses:
        '200': { $ref: '#/components/responses/Cart' }
        '401': { $ref: '#/components/responses/Unauthenticated' }
        '404': { $ref: '#/components/responses/NotFound' }

  /v2/carts/{cartId}/items:
    parameters:
      - $ref: '#/components/parameters/CartId'
    post:
      operationId: addCartItem
      tags: [Carts]
      summary: Add an item
      description: Adds a product, or raises its quantity if it is already in the cart. Stock is not reserved until you place the order.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [product_id]
              properties:
                product_id: { type: integer, description: The product to add., examples: [42] }
                quantity: { type: integer, description: How many to add., minimum: 1, maximum: 20, default: 1 }
      responses:
        '200': { $ref: '#/components/responses/Cart' }
        '401': { $ref: '#/components/responses/Unauthenticated' }
        '404': { $ref: '#/components/responses/NotFound' }
        '422': { $ref: '#/components/responses/ValidationFailed' }

  /v2/carts/{cartId}/items/{itemId}:
    parameters:
      - $ref: '#/components/parameters/CartId'
      - name: itemId
        in: path
        required: true
        description: The `id` of an entry in the cart's `items`.
        schema: { type: integer, minimum: 1 }
        example: 2088
    delete:
      operationId: removeCartItem
      tags: [Carts]
      summary: Remove an item
      description: Removes the whole line, whatever its quantity.
      responses:
        '204':
          description: The item was removed.
        '401': { $ref: '#/components/responses/Unauthenticated' }
        '404': { $ref: '#/components/responses/NotFound' }

  /v2/orders:
    get:
      operationId: listOrders
      tags: [Orders]
      summary: List orders
      description: Returns the current customer's orders, newest first.
      security:
        - bearerAuth: []
        - oauth: ['orders:read']
      parameters:
        - name: status
          in: query
          description: Only orders with this status.
          schema: { $ref: ./schemas/OrderStatus.yaml }
        - $ref: '#/components/parameters/Page'
        - $ref: '#/components/parameters/PerPage'
      responses:
        '200':
          description: A page of orders.
          content:
            application/json:
              schema:
                type: object
                required: [data, meta]
                properties:
                  data:
                    type: array
                    items: { $ref: ./schemas/Order.yaml }
                  meta: { $ref: ./schemas/PaginationMeta.yaml }
        '401': { $ref: '#/components/responses/Unauthenticated' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '422': { $ref: '#/components/responses/ValidationFailed' }
    post:
      operationId: createOrder
      tags: [Orders]
      summary: Create an order
      description: |
        Turns a cart into an order and reserves its stock. A card is charged at
        once; a bank transfer leaves the order `pending` until the money arrives.

        > [!NOTE]
        > If the request times out, send it again with the same `Idempotency-Key`.
        > You get the original order back, and the customer pays only once.
      security:
        - bearerAuth: []
        - oauth: ['orders:write']
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: ./schemas/NewOrder.yaml }
            examples:
              card:
                summary: Pay by card
                value:
                  cart_id: 731
                  shipping_address:
                    name: Mara Visser
                    line1: Branderijstraat 12
                    city: Utrecht
                    postal_code: 3511 AB
                    country: NL
                  payment: { type: card, card_token: test_card }
              bankTransfer:
                summary: Pay by bank transfer
                value:
                  cart_id: 731
                  shipping_address:
                    name: Mara Visser
                    line1: Branderijstraat 12
                    city: Utrecht
                    postal_code: 3511 AB
                    country: NL
                  payment: { type: bank_transfer, account_holder: Mara Visser }
      responses:
        '201': { $ref: '#/components/responses/Order' }
        '401': { $ref: '#/components/responses/Unauthenticated' }
        '402':
          description: The card was declined. No order was created.
          content:
            application/json:
              schema: { $ref: ./schemas/Error.yaml }
              example: { message: The card was declined. }
        '403': { $ref: '#/components/responses/Forbidden' }
        '409':
          description: An item has sold out, or the idempotency key was used with a different body.
          content:
            application/json:
              schema: { $ref: ./schemas/Error.yaml }
              example: { message: Ridge Hand Grinder is sold out. }
        '422': { $ref: '#/components/responses/ValidationFailed' }

  /v2/orders/{orderId}:
    parameters:
      - $ref: '#/components/parameters/OrderId'
    get:
      operationId: getOrder
      tags: [Orders]
      summary: Get an order
      description: |
        Returns one order. Its `status` tells you what can happen next.

        | Status | Meaning | Can become |
        | --- | --- | --- |
        | `pending` | Waiting for payment | `paid`, `cancelled` |
        | `paid` | Being packed | `shipped`, `cancelled` |
        | `shipped` | Handed to the carrier | `refunded` |
        | `cancelled` | Stopped before shipping | Final |
        | `refunded` | Paid back in full | Final |
      security:
        - bearerAuth: []
        - oauth: ['orders:read']
      responses:
        '200': { $ref: '#/components/responses/Order' }
        '401': { $ref: '#/components/responses/Unauthenticated' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }

  /v2/orders/{orderId}/cancel:
    parameters:
      - $ref: '#/components/parameters/OrderId'
    post:
      operationId: cancelOrder
      tags: [Orders]
      summary: Cancel an order
      description: Stops a `pending` or `paid` order, releases its stock and returns any payment.
      security:
        - bearerAuth: []
        - oauth: ['orders:write']
      responses:
        '204':
          description: The order was cancelled.
        '401': { $ref: '#/components/responses/Unauthenticated' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409':
          description: The order can no longer be cancelled.
          content:
            application/json:
              schema: { $ref: ./schemas/Error.yaml }
              example: { message: This order has already shipped. }

  /v2/orders/{orderId}/refunds:
    parameters:
      - $ref: '#/components/parameters/OrderId'
    post:
      operationId: refundOrder
      tags: [Orders]
      summary: Refund an order
      x-badges: [{ name: Staff only, color: purple }]
      description: Pays back some or all of a `shipped` order to the original payment method. Needs a staff account.
      security:
        - bearerAuth: []
        - oauth: ['orders:refund']
      parameters:
        - $ref: '#/components/parameters/IdempotencyKey'
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: ./schemas/Refund.yaml }
      responses:
        '201':
          description: The refund.
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  data: { $ref: ./schemas/Refund.yaml }
        '401': { $ref: '#/components/responses/Unauthenticated' }
        '403': { $ref: '#/components/responses/Forbidden' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409':
          description: The order is not `shipped`, or the idempotency key was used with a different body.
          content:
            application/json:
              schema: { $ref: ./schemas/Error.yaml }
              example: { message: This order has already been refunded in full. }
        '422': { $ref: '#/components/responses/ValidationFailed' }

  /v2/tokens:
    post:
      operationId: createToken
      tags: [Customers]
      summary: Create a token
      description: Exchanges an email address and password for a bearer token that lasts 90 days.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [email, password, device_name]
              properties:
                email: { type: string, format: email, examples: [mara@example.com] }
                password: { type: string, format: password, writeOnly: true, examples: [your-password] }
                device_name:
                  type: string
                  maxLength: 60
                  description: A label that helps the customer recognise this token later.
                  examples: [Work laptop]
      responses:
        '201':
          description: The new token.
          content:
            application/json:
              schema:
                type: object
                required: [data]
                properties:
                  data: { $ref: ./schemas/Token.yaml }
        '422': { $ref: '#/components/responses/ValidationFailed' }
        '429':
          description: More than five sign-in attempts in a minute.
          headers:
            Retry-After:
              description: Seconds to wait before trying again.
              schema: { type: integer, examples: [45] }
          content:
            application/json:
              schema: { $ref: ./schemas/Error.yaml }
              example: { message: Too many attempts. }

  /v2/me:
    get:
      operationId: getCurrentCustomer
      tags: [Customers]
      summary: Get the current customer
      description: Returns the account that the token belongs to.
      responses:
        '200': { $ref: '#/components/responses/Customer' }
        '401': { $ref: '#/components/responses/Unauthenticated' }
    patch:
      operationId: updateCurrentCustomer
      tags: [Customers]
      summary: Update the current customer
      description: Changes only the fields you send.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                name: { type: string, maxLength: 120, examples: [Mara Visser] }
                email: { type: string, format: email, examples: [mara@example.com] }
                newsletter: { type: boolean, description: Whether to send the monthly brewing letter. }
            example: { newsletter: true }
      responses:
        '200': { $ref: '#/components/responses/Customer' }
        '401': { $ref: '#/components/responses/Unauthenticated' }
        '422': { $ref: '#/components/responses/ValidationFailed' }

webhooks:
  orderPaid:
    post:
      operationId: orderPaid
      tags: [Webhooks]
      summary: Order paid
      description: Sent when a card is charged or a bank transfer arrives.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              allOf:
                - $ref: ./schemas/Event.yaml
                - type: object
                  required: [type, amount]
                  properties:
                    type: { type: string, const: order.paid }
                    amount: { type: integer, description: 'The amount received, in cents.', examples: [9395] }
      responses:
        '204': { $ref: '#/components/responses/EventReceived' }
  orderShipped:
    post:
      operationId: orderShipped
      tags: [Webhooks]
      summary: Order shipped
      description: Sent when the carrier collects the parcel.
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              allOf:
                - $ref: ./schemas/Event.yaml
                - type: object
                  required: [type, tracking_url]
                  properties:
                    type: { type: string, const: order.shipped }
                    tracking_url:
                      type: string
                      format: uri
                      description: The carrier's page for this parcel.
                      examples: ['https://parcels.example/track/1057']
      responses:
        '204': { $ref: '#/components/responses/EventReceived' }

components:
  securitySchemes:
    bearerAuth:
      type: http
      scheme: bearer
      description: A token from `POST /v2/tokens`, such as `shop_test_token`.
    oauth:
      type: oauth2
      description: For apps that handle orders on a customer's behalf.
      flows:
        authorizationCode:
          authorizationUrl: https://shop.example/oauth/authorize
          tokenUrl: https://shop.example/oauth/token
          scopes:
            'orders:read': List and read orders
            'orders:write': Create and cancel orders
            'orders:refund': Refund orders (staff only)

  parameters:
    ProductId:
      name: productId
      in: path
      required: true
      description: The product's `id`.
      schema: { type: integer, minimum: 1 }
      example: 42
    CartId:
      name: cartId
      in: path
      required: true
      description: The cart's `id`.
      schema: { type: integer, minimum: 1 }
      example: 731
    OrderId:
      name: orderId
      in: path
      required: true
      description: The order's `id`.
      schema: { type: integer, minimum: 1 }
      example: 1057
    Page:
      name: page
      in: query
      description: The page to return, counting from 1.
      schema: { type: integer, minimum: 1, default: 1 }
    PerPage:
      name: per_page
      in: query
      description: How many results a page holds.
      schema: { type: integer, minimum: 1, maximum: 100, default: 15 }
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      required: true
      description: A value you choose, unique to this action. Repeating it within 24 hours returns the first response.
      schema: { type: string, minLength: 8, maxLength: 64 }
      example: my-request-001

  responses:
    Product:
      description: The product.
      content:
        application/json:
          schema:
            type: object
            required: [data]
            properties:
              data: { $ref: ./schemas/Product.yaml }
    ProductPage:
      description: A page of products.
      content:
        application/json:
          schema:
            type: object
            required: [data, meta]
            properties:
              data:
                type: array
                items: { $ref: ./schemas/Product.yaml }
              meta: { $ref: ./schemas/PaginationMeta.yaml }
    Cart:
      description: The cart.
      content:
        application/json:
          schema:
            type: object
            required: [data]
            properties:
              data: { $ref: ./schemas/Cart.yaml }
    Order:
      description: The order.
      content:
        application/json:
          schema:
            type: object
            required: [data]
            properties:
              data: { $ref: ./schemas/Order.yaml }
    Customer:
      description: The customer.
      content:
        application/json:
          schema:
            type: object
            required: [data]
            properties:
              data: { $ref: ./schemas/Customer.yaml }
    EventReceived:
      description: Answer with any 2xx status within ten seconds. Otherwise we retry hourly for a day.
    Unauthenticated:
      description: The token is missing, expired or revoked.
      content:
        application/json:
          schema: { $ref: ./schemas/Error.yaml }
          example: { message: Unauthenticated. }
    Forbidden:
      description: The token lacks the role or scope for this action.
      content:
        application/json:
          schema: { $ref: ./schemas/Error.yaml }
          example: { message: This token may not do that. }
    NotFound:
      description: The resource does not exist, or belongs to another customer.
      content:
        application/json:
          schema: { $ref: ./schemas/Error.yaml }
          example: { message: Not found. }
    ValidationFailed:
      description: One or more fields are invalid.
      content:
        application/json:
          schema: { $ref: ./schemas/ValidationError.yaml }

  schemas:
    Product: { $ref: ./schemas/Product.yaml }
    ProductUpdate: { $ref: ./schemas/ProductUpdate.yaml }
    ProductImage: { $ref: ./schemas/ProductImage.yaml }
    Category: { $ref: ./schemas/Category.yaml }
    Cart: { $ref: ./schemas/Cart.yaml }
    LineItem: { $ref: ./schemas/LineItem.yaml }
    Order: { $ref: ./schemas/Order.yaml }
    OrderStatus: { $ref: ./schemas/OrderStatus.yaml }
    NewOrder: { $ref: ./schemas/NewOrder.yaml }
    Address: { $ref: ./schemas/Address.yaml }
    PaymentMethod: { $ref: ./schemas/PaymentMethod.yaml }
    CardPayment: { $ref: ./schemas/CardPayment.yaml }
    BankTransferPayment: { $ref: ./schemas/BankTransferPayment.yaml }
    Refund: { $ref: ./schemas/Refund.yaml }
    Customer: { $ref: ./schemas/Customer.yaml }
    Token: { $ref: ./schemas/Token.yaml }
    Event: { $ref: ./schemas/Event.yaml }
    PaginationMeta: { $ref: ./schemas/PaginationMeta.yaml }
    Error: { $ref: ./schemas/Error.yaml }
    ValidationError: { $ref: ./schemas/ValidationError.yaml }
