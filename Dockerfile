# The image holds the same tarball that `npm pack` makes. See docs/deploying.md.
ARG NODE=node:22-bookworm-slim

FROM ${NODE} AS build
WORKDIR /src
COPY package.json package-lock.json .npmrc ./
RUN npm ci --include=dev --ignore-scripts
COPY . .
RUN mkdir /pack && npm pack --silent --pack-destination /pack

FROM ${NODE}
WORKDIR /opt/tillhouse
RUN --mount=from=build,source=/pack,target=/pack \
    npm install --prefix . --no-save --no-audit --no-fund --cache /tmp/npm /pack/tillhouse-*.tgz \
    && rm -rf /tmp/npm \
    && install -d -o node -g node /data

ENV PATH=/opt/tillhouse/node_modules/.bin:$PATH HOST=0.0.0.0 PORT=3000 DATA_DIR=/data
USER node
WORKDIR /data
# The embedded database. With DATABASE_URL it stays empty.
VOLUME /data
EXPOSE 3000
HEALTHCHECK --start-period=60s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then((reply) => process.exit(reply.ok ? 0 : 1))"]
ENTRYPOINT ["tillhouse"]
CMD ["start"]
