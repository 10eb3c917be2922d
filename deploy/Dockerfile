# One image for the gateway and every service: `docker run IMAGE run billing`.
# Build it from the repository's root: docker build -f deploy/Dockerfile .
FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts && rm -rf .turbo dist tests

FROM node:22-bookworm-slim
ENV NODE_ENV=production WARDLEDGER_HOST=0.0.0.0 WARDLEDGER_DATA=/data
WORKDIR /app
COPY --from=build /app .
RUN ln -s /app/cli/bin/wardledger.js /usr/local/bin/wardledger && install -d -o node -g node -m 700 /data
USER node
ENTRYPOINT ["wardledger"]
CMD ["--help"]
