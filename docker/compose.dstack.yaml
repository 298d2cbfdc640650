# For a dstack machine on Intel TDX. It has never run on one: see docs/attestation.md.
# The machine measures this text, so write each value into it. Whoever runs the machine could choose
# a variable, or what an image's tag points to.
name: trust-gateway

x-confined: &confined
  read_only: true
  cap_drop: [ALL]
  security_opt: [no-new-privileges:true]
  init: true

x-enclave: &enclave
  <<: *confined
  image: registry.example.com/trust-gateway-enclave@sha256:DIGEST
  volumes:
    # Whatever can open this socket can get the keys, and quotes for any others.
    - /var/run/dstack.sock:/var/run/dstack.sock
    - home:/var/lib/trust-gateway
    - socket:/run/trust-gateway

services:
  # Makes the home once, and gives it the configuration and the policy that were measured.
  setup:
    <<: *enclave
    working_dir: /var/lib/trust-gateway
    environment:
      TRUST_GATEWAY_TEE: dstack:/var/run/dstack.sock
      # One of dstack's encrypted variables. It seals the operator's key, and no key of the enclave's.
      TRUST_GATEWAY_PASSPHRASE: ${TRUST_GATEWAY_PASSPHRASE:?}
    entrypoint: [sh, -ec]
    command:
      - |
        test -e gateway.yaml || node /opt/trust-gateway/dist/src/cli/main.js init
        rm -f keys/principal.key policies/*
        cat > gateway.yaml <<'END'
        version: 1
        public_url: https://gateway.example.com
        tls_proxy: true
        trusted_issuers: []
        END
        cat > policies/policy.yaml <<'END'
        version: 1
        rules: []
        END

  enclave:
    <<: *enclave
    environment:
      TRUST_GATEWAY_TEE: dstack:/var/run/dstack.sock
    restart: unless-stopped
    stop_grace_period: 30s
    depends_on:
      setup: { condition: service_completed_successfully }

  # Plain HTTP, for dstack's own gateway to put TLS in front of.
  host:
    <<: *confined
    image: registry.example.com/trust-gateway-host@sha256:DIGEST
    ports: ["8787:8787"]
    volumes: ["socket:/run/trust-gateway:ro"]
    restart: unless-stopped
    stop_grace_period: 30s
    depends_on:
      enclave: { condition: service_healthy }

volumes:
  home:
  socket:
