#!/bin/sh
# Buys the first product in stock with a test payment, and follows the order. With a key, it also ships the order.
#   SHOP_URL=http://127.0.0.1:3000 API_KEY=… sh examples/place-order.sh
set -eu
api="${SHOP_URL:-http://127.0.0.1:3000}/api/v1"

# call PATH [CURL OPTIONS…] prints the reply, and fails on a refusal.
call() {
  path=$1
  shift
  reply=$(curl -sS --fail-with-body -H 'Content-Type: application/json' "$@" "$api$path") || {
    printf '%s\n' "$reply" >&2
    return 1
  }
  printf '%s\n' "$reply"
}
# field PATH JSON does what jq would, with the Node that the shop needs anyway.
field() { node -p "JSON.parse(process.argv[1]).$1" "$2"; }
new_key() { node -p 'crypto.randomUUID()'; }

found=$(call '/products?inStock=true&limit=1')
product=$(call "/products/$(field 'items[0].slug' "$found")")
basket='"items": [{"variantId": "'$(field 'variants[0].id' "$product")'", "quantity": 1}],
  "shippingAddress": {"name": "A Shopper", "line1": "1 High Street", "city": "Bath", "postalCode": "BA1 1AA", "country": "GB"}'
quote=$(call /quotes -d "{$basket}")

# To try again after a time-out, send the same key: there will be one order.
placed=$(call /orders -H "Idempotency-Key: $(new_key)" -d '{
  '"$basket"',
  "email": "shopper@example.com",
  "expectedTotal": '"$(field total "$quote")"',
  "payment": {"provider": "test", "outcome": "approve"}
}')
id=$(field orderId "$placed")
token=$(field accessToken "$placed")
number=$(field number "$placed")
echo "Order $number is placed"

# Asks until the order has left the status given.
wait_while() {
  while :; do
    order=$(call "/orders/$id?accessToken=$token")
    status=$(field status "$order")
    [ "$status" = "$1" ] || break
    sleep 1
  done
  echo "Order $number is $status"
}
wait_while placed

if [ -n "${API_KEY:-}" ]; then
  call "/orders/$id/shipments" -X POST -H "Authorization: Bearer $API_KEY" -H "Idempotency-Key: $(new_key)" >/dev/null
  wait_while confirmed
fi
