# Put the four secrets in .env first. docs/deploying.md has the commands.
x-settings: &settings
  DATABASE_URL: postgres://bulkhead_app:${APP_PASSWORD:?}@postgres:5432/app
  AUTH_SECRET: ${AUTH_SECRET:?}
  AUTH_URL: ${AUTH_URL:-http://localhost:3000}

x-app: &app
  build: .
  # For the app's optional settings. .env is not passed on, because it has the owner's password.
  env_file: [{ path: .env.app, required: false }]
  environment: *settings
  volumes: [files:/app/data]
  depends_on: { migrate: { condition: service_completed_successfully } }
  restart: unless-stopped
  stop_grace_period: 30s

services:
  postgres:
    image: postgres:18
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    configs: [{ source: owner, target: /docker-entrypoint-initdb.d/owner.sql }]
    volumes: [postgres:/var/lib/postgresql]
    healthcheck:
      # By TCP, which is closed until the first start's set-up is over. Without a user, it would try root.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, postgres]
      interval: 2s
      retries: 60
    restart: unless-stopped

  migrate:
    <<: *app
    command: [node, cli.mjs, "db:migrate"]
    environment:
      <<: *settings
      DATABASE_OWNER_URL: postgres://app_owner:${OWNER_PASSWORD:?}@postgres:5432/app
    depends_on: { postgres: { condition: service_healthy } }
    healthcheck: { disable: true }
    restart: "no"

  app:
    <<: *app
    # For a proxy on this machine. Reached directly, a client could name its own address.
    ports: ["127.0.0.1:3000:3000"]

  worker:
    <<: *app
    command: [node, cli.mjs, worker]
    healthcheck: { disable: true }

configs:
  owner:
    content: |
      CREATE ROLE app_owner LOGIN CREATEROLE PASSWORD '${OWNER_PASSWORD:?}';
      CREATE DATABASE app OWNER app_owner;

volumes:
  postgres:
  files:
