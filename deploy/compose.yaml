# The shop and its PostgreSQL. Settings go in a file .env beside this one: see docs/deploying.md.
name: tillhouse

services:
  shop:
    build: ..
    image: tillhouse
    env_file: .env
    environment:
      DATABASE_URL: postgres://tillhouse:${POSTGRES_PASSWORD:?Put POSTGRES_PASSWORD in deploy/.env}@db/tillhouse
      # The proxy's requests arrive from the gateway of Docker's network.
      TRUSTED_PROXIES: ${TRUSTED_PROXIES:-172.16.0.0/12,192.168.0.0/16}
    # Only the proxy on this machine may reach it, because whoever does is believed.
    ports: ['127.0.0.1:3000:3000']
    depends_on:
      db: { condition: service_healthy }
    init: true
    read_only: true
    tmpfs: [/tmp]
    restart: unless-stopped
    # Requests get 10 seconds to finish, and background work 15.
    stop_grace_period: 40s

  db:
    image: postgres:18
    environment:
      POSTGRES_USER: tillhouse
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Put POSTGRES_PASSWORD in deploy/.env}
    volumes: ['database:/var/lib/postgresql']
    healthcheck:
      # Over TCP, because the server that sets up a new database answers on the socket and then stops.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=tillhouse]
      interval: 5s
      retries: 24
    restart: unless-stopped

volumes:
  database:
