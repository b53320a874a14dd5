api:
    resource: ../src/Controller/
    type: attribute
    prefix: /api
    defaults: {_format: json}
