# From the repository's root: docker build --file deploy/Dockerfile --tag mindpace .
FROM rust:1.95-bookworm AS build
WORKDIR /source
COPY Cargo.toml Cargo.lock ./
COPY crates crates
COPY proto proto
COPY simulations simulations
COPY tests tests
RUN cargo build --release --locked

FROM debian:bookworm-slim
COPY --from=build /source/target/release/mindpace /usr/bin/mindpace
# The authorities that an https:// telemetry endpoint is checked against.
COPY --from=build /etc/ssl/certs/ca-certificates.crt /etc/ssl/certs/
RUN install --directory --mode 1777 /var/lib/mindpace
USER nobody
WORKDIR /var/lib/mindpace
ENTRYPOINT ["mindpace"]
