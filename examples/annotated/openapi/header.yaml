openapi: 3.0.3
info:
  title: Cold store
  description: Book refrigerated rooms and follow their temperature.
  version: 1.4.0
servers:
  - url: https://api.cold-store.example
security:
  - customerKey: []
tags:
  - name: Rooms
    description: What can be booked.
  - name: Bookings
    description: A customer's own bookings.
  - name: Compliance
    description: Records for audits of medicine storage.
components:
  securitySchemes:
    customerKey:
      type: apiKey
      in: header
      name: X-Customer-Key
    staffLogin:
      type: http
      scheme: bearer
  responses:
    NotFound:
      $ref: not-found.yaml
