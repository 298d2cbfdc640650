# One machine: an enclave with its home, and a host that serves HTTPS and has no home.
# The steps to prepare ./home and ./secrets are in docs/operating.md.
name: trust-gateway

x-confined: &confined
  read_only: true
  cap_drop: [ALL]
  security_opt: [no-new-privileges:true]
  init: true
  restart: unless-stopped
  stop_grace_period: 30s

services:
  enclave:
    <<: *confined
    build: { context: .., dockerfile: docker/Dockerfile, target: enclave }
    environment:
      TRUST_GATEWAY_PASSPHRASE_FILE: /run/secrets/passphrase
    secrets: [passphrase]
    volumes:
      - ./home:/var/lib/trust-gateway
      - socket:/run/trust-gateway

  host:
    <<: *confined
    build: { context: .., dockerfile: docker/Dockerfile, target: host }
    command:
      - serve
      - --enclave=/run/trust-gateway/enclave.sock
      - --host=0.0.0.0
      - --port=8787
      - --tls-cert=/etc/trust-gateway/tls/cert.pem
      - --tls-key=/etc/trust-gateway/tls/key.pem
    healthcheck:
      test: [CMD, node, docker/healthcheck.js, "https://127.0.0.1:8787"]
    ports: ["443:8787"]
    volumes:
      - socket:/run/trust-gateway:ro
      # The folder and not its files, so that a renewed certificate shows inside.
      - ./secrets/tls:/etc/trust-gateway/tls:ro
    depends_on:
      enclave: { condition: service_healthy }

volumes:
  socket:

secrets:
  passphrase: { file: ./secrets/passphrase }
