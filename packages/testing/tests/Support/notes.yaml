openapi: 3.1.0
info: {title: Notes, version: '1'}
servers:
  - url: https://example.com/api
paths:
  /notes:
    post:
      security: [{token: []}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: '#/components/schemas/Note'}
          application/x-www-form-urlencoded:
            schema: {$ref: '#/components/schemas/Note'}
      responses:
        '201': {$ref: '#/components/responses/Note'}
        '422': {description: Not valid}
  /notes/{id}:
    get:
      parameters:
        - {name: id, in: path, required: true, schema: {type: integer}}
        - {name: with, in: query, schema: {type: array, items: {enum: [tags, author]}}}
        - {name: theme, in: cookie, schema: {type: string, format: colour, maxLength: 7}}
      responses:
        '200': {$ref: '#/components/responses/Note'}
  /latest:
    get:
      responses:
        '302': {description: The latest note}
  /scans:
    post:
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [pages, dpi]
              properties:
                pages: {type: array, items: {type: string, format: binary}}
                dpi: {type: integer}
            encoding:
              pages: {contentType: image/*}
      responses:
        '200':
          description: The pages as one image
          content: {image/png: {}}
components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  responses:
    Note:
      description: A note
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Note'}
  schemas:
    Note:
      type: object
      required: [id, title]
      properties:
        id: {type: integer, readOnly: true}
        title: {type: string, minLength: 1}
        pinned: {type: boolean}
