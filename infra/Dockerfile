# From the repository's root: docker build -f infra/Dockerfile -t sextant .
FROM node:20-slim AS build
WORKDIR /opt/sextant
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:20-slim
COPY --from=build /opt/sextant /opt/sextant
USER node
# Mount sweep files, scenarios and plug-ins here.
WORKDIR /data
ENTRYPOINT ["node", "/opt/sextant/dist/cli/main.js"]
