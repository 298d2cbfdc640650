# From the repository's root:
#   docker build -f docker/Dockerfile --target enclave -t trust-gateway-enclave .
#   docker build -f docker/Dockerfile --target host -t trust-gateway-host .

# The full image has the compiler that SQLite needs where it has no prebuilt binary.
FROM node:22-bookworm AS build
WORKDIR /opt/trust-gateway
COPY . .
RUN npm ci && npm prune --omit=dev --ignore-scripts

# The code belongs to root, so neither user can change it. They share a group, for the socket.
FROM node:22-bookworm-slim AS runtime
RUN groupadd --gid 10000 gateway \
 && useradd --uid 10001 --gid 10000 --no-create-home --shell /usr/sbin/nologin enclave \
 && useradd --uid 10002 --gid 10000 --no-create-home --shell /usr/sbin/nologin host \
 && install -d -o 10001 -g 10000 -m 750 /run/trust-gateway
WORKDIR /opt/trust-gateway
COPY --from=build /opt/trust-gateway/package.json ./
COPY --from=build /opt/trust-gateway/node_modules node_modules
COPY --from=build /opt/trust-gateway/dist dist
COPY docker/healthcheck.js docker/
ENV NODE_ENV=production
ENTRYPOINT ["node", "/opt/trust-gateway/dist/src/cli/main.js"]

FROM runtime AS enclave
RUN install -d -o 10001 -g 10000 -m 700 /var/lib/trust-gateway
ENV TRUST_GATEWAY_HOME=/var/lib/trust-gateway
USER 10001:10000
HEALTHCHECK --interval=5s CMD ["node", "docker/healthcheck.js", "/run/trust-gateway/enclave.sock"]
CMD ["enclave", "serve", "--socket", "/run/trust-gateway/enclave.sock"]

FROM runtime AS host
USER 10002:10000
EXPOSE 8787
HEALTHCHECK --interval=10s CMD ["node", "docker/healthcheck.js", "http://127.0.0.1:8787"]
CMD ["serve", "--enclave", "/run/trust-gateway/enclave.sock", "--host", "0.0.0.0", "--port", "8787"]
