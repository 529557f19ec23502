# One simulated station, each role in its own container, joined by mutual TLS. From this folder:
#
#   mindpace credentials ~/mindpace-site --host router
#   SITE=~/mindpace-site OWNER=$(id -u) docker compose up
#
# That folder holds the authority's key, so keep it outside the source tree. Trust its authority.pem
# in the browser, open https://localhost:8420, and give it the token in tokens/operator.
x-node: &node
  image: mindpace
  build:
    context: ..
    dockerfile: deploy/Dockerfile
  restart: unless-stopped
  user: "${OWNER:?set OWNER to the id of the user who owns the credentials}"
  environment:
    MINDPACE_CONNECT: tls/router:7447
    MINDPACE_CREDENTIALS: /credentials
  volumes:
    - "${SITE:?set SITE to the folder that mindpace credentials made}/hosts/router:/credentials:ro"
    - data:/var/lib/mindpace

services:
  router:
    <<: *node
    command: node router
    environment:
      MINDPACE_LISTEN: tls/0.0.0.0:7447
      MINDPACE_CREDENTIALS: /credentials
  acquisition: { <<: *node, command: node acquisition }
  detector: { <<: *node, command: node detector }
  scheduler: { <<: *node, command: node scheduler }
  fleet: { <<: *node, command: node fleet }
  recorder: { <<: *node, command: node recorder }
  gateway:
    <<: *node
    command: node gateway --bind 0.0.0.0
    ports: ["127.0.0.1:8420:8420"]

volumes:
  data:
