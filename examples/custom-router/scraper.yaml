oa-gen-scraper: 1

entry: config/routes.php
variables:
  router: Office\Http\Router

routes:
  - call: Office\Http\Router::on
    middleware: $guard
groups:
  - call: Office\Http\Router::under

responses:
  Office\Http\Reply: {status: $status, body: $data}
  Office\Http\Refusal: {status: $status, body: {error: $message}}

servers: http://localhost:8080
security:
  Office\Http\StaffKey: staffKey
security-schemes:
  staffKey: {type: apiKey, in: header, name: X-Staff-Key}
