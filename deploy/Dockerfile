# From the project's root: docker build -f deploy/Dockerfile -t wagewright:0.1.0 .
FROM node:24-bookworm-slim AS build
WORKDIR /app
ENV SCARF_ANALYTICS=false
COPY . .
RUN npm run build
# The optional packages are the embedded Postgres and a Node of our own.
RUN npm prune --omit=dev --omit=optional --ignore-scripts

FROM node:24-bookworm-slim
WORKDIR /app
ENV NODE_ENV=production WAGEWRIGHT_HOST=0.0.0.0 WAGEWRIGHT_OPERATIONS_PORT=9464
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/prisma/migrations prisma/migrations
COPY --from=build /app/dist dist
USER 1000:1000
EXPOSE 8640 9464
HEALTHCHECK --interval=10s --start-period=60s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:9464/health/ready').then((answer) => process.exit(answer.ok ? 0 : 1))"]
CMD ["node", "--no-node-snapshot", "dist/gateway.js"]
