description: There is no such thing, or it is another customer's.
content:
  application/json:
    schema:
      type: object
      required: [message]
      properties:
        message:
          type: string
