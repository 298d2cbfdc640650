# Three replicas on one PostgreSQL, for a TLS proxy on this machine to spread calls over.
# The steps to prepare ./home and ./secrets are in docs/operating.md.
name: trust-gateway-replicas

x-confined: &confined
  read_only: true
  cap_drop: [ALL]
  security_opt: [no-new-privileges:true]
  init: true
  restart: unless-stopped
  stop_grace_period: 30s

x-enclave: &enclave
  <<: *confined
  build: { context: .., dockerfile: docker/Dockerfile, target: enclave }
  environment:
    TRUST_GATEWAY_PASSPHRASE_FILE: /run/secrets/passphrase
    DATABASE_URL: postgres://gateway:${POSTGRES_PASSWORD:?Set it in .env}@postgres/gateway
  secrets: [passphrase]
  networks: [ledger, egress]
  depends_on:
    postgres: { condition: service_healthy }

# A host is on no network that leads to the database.
x-host: &host
  <<: *confined
  build: { context: .., dockerfile: docker/Dockerfile, target: host }
  command:
    - serve
    - --enclave=/run/trust-gateway/enclave.sock
    - --host=0.0.0.0
    - --port=8787
    - --drain=5
  networks: [front]

services:
  postgres:
    image: postgres:17-bookworm
    restart: unless-stopped
    environment:
      POSTGRES_USER: gateway
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=gateway]
      interval: 5s
    networks: [ledger]
    volumes: ["ledger:/var/lib/postgresql/data"]

  enclave-1:
    <<: *enclave
    volumes: ["./home:/var/lib/trust-gateway", "socket-1:/run/trust-gateway"]
  enclave-2:
    <<: *enclave
    volumes: ["./home:/var/lib/trust-gateway", "socket-2:/run/trust-gateway"]
  enclave-3:
    <<: *enclave
    volumes: ["./home:/var/lib/trust-gateway", "socket-3:/run/trust-gateway"]

  host-1:
    <<: *host
    ports: ["127.0.0.1:8781:8787"]
    volumes: ["socket-1:/run/trust-gateway:ro"]
    depends_on:
      enclave-1: { condition: service_healthy }
  host-2:
    <<: *host
    ports: ["127.0.0.1:8782:8787"]
    volumes: ["socket-2:/run/trust-gateway:ro"]
    depends_on:
      enclave-2: { condition: service_healthy }
  host-3:
    <<: *host
    ports: ["127.0.0.1:8783:8787"]
    volumes: ["socket-3:/run/trust-gateway:ro"]
    depends_on:
      enclave-3: { condition: service_healthy }

networks:
  front:
  egress:
  ledger: { internal: true }

volumes:
  ledger:
  socket-1:
  socket-2:
  socket-3:

secrets:
  passphrase: { file: ./secrets/passphrase }
