header: openapi/header.yaml
out: api_docs/
strict: true

specifications:
  internal: {}
  customers:
    split-by-tag: true
    tag: [Dairy, Pharmacy]
