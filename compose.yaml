# Copy .env.example to .env and fill it in. docs/deployment.md has the rest.
name: finance-portal

x-portal: &portal
  build: .
  # Raw, or Compose would take a $ in a secret for a variable. This needs Compose 2.30.
  env_file: [{path: .env, format: raw}]
  environment:
    PORTAL_PRODUCTION: "on"
    PORTAL_ENV_IS_RAW: "on"
    DATABASE_URL: postgres://portal@postgres/portal
    # Apart from the address, where some characters would need escaping.
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    REDIS_URL: redis://redis:6379/0
  init: true
  read_only: true
  tmpfs: [/tmp]
  # For the files of commands, such as exports.
  volumes: ["data:/data"]
  restart: unless-stopped
  # Long enough for a call in flight: twice CRITEO_TIMEOUT_SECONDS, and some.
  stop_grace_period: 75s
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}

services:
  migrate:
    <<: *portal
    command: [migrate]
    restart: "no"
    healthcheck: {disable: true}
    depends_on:
      postgres: {condition: service_healthy}

  web:
    <<: *portal
    command: [web, --host, 0.0.0.0, --port, "8000", --processes, "2"]
    # Only for the TLS proxy on this host.
    ports: ["127.0.0.1:8000:8000"]

  worker:
    <<: *portal
    command: [worker]
    healthcheck: {disable: true}

  beat:
    <<: *portal
    command: [beat]
    healthcheck: {disable: true}

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: portal
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes: ["database:/var/lib/postgresql/data"]
    restart: unless-stopped
    healthcheck:
      # Over TCP, because the server that initialises the volume listens only on its socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, portal]
      interval: 5s
      retries: 12

  redis:
    image: redis:7
    # Nothing in Redis needs to outlive it.
    command: [redis-server, --save, ""]
    restart: unless-stopped
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  data:
  database:
