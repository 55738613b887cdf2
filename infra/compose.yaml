# A Redis, the three services and some workers. docs/many-machines.md shows how to use them.

x-sextant: &sextant
  build: { context: .., dockerfile: infra/Dockerfile }
  init: true
  restart: unless-stopped
  environment:
    # In the environment, because anyone on the host can read a command line.
    SEXTANT_REDIS_URL: redis://:${REDIS_PASSWORD:?set it to letters and digits}@redis:6379
  depends_on:
    redis: { condition: service_healthy }

services:
  redis:
    image: redis:7
    user: redis
    restart: unless-stopped
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it to letters and digits}
    entrypoint:
      - sh
      - -c
      - |
        exec redis-server - "$$@" <<END
        requirepass "$$REDISCLI_AUTH"
        END
      - sh
    command: [--appendonly, "yes", --maxmemory-policy, noeviction]
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 2s
      retries: 30
    ports: ["${REDIS_ADDRESS:-127.0.0.1}:6379:6379"]
    volumes: ["redis-data:/data"]

  principal:
    <<: *sextant
    command: [serve, principal, --redis, --principal, practical]

  agent:
    <<: *sextant
    command: [serve, agent, --redis, --agent, "lookahead:gamma=0.9"]

  environment:
    <<: *sextant
    command: [serve, environment, --redis]

  # One core each, so that --scale worker=N is the only dial.
  worker:
    <<: *sextant
    command: [worker, --redis, --workers, "1"]
    deploy: { replicas: 2 }

volumes:
  redis-data:
