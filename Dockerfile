# Node comes with the base. The page's build needs it, and so do JavaScript agents.
FROM node:22-bookworm-slim AS base
RUN apt-get update \
    && apt-get install -y --no-install-recommends bubblewrap curl openjdk-17-jdk-headless python3 \
    && rm -rf /var/lib/apt/lists/*

FROM base AS build
RUN apt-get update && apt-get install -y --no-install-recommends maven
WORKDIR /src
COPY . .
RUN mvn --batch-mode --no-transfer-progress -Dquick -Dmaven.test.skip -Prelease package \
    && mkdir /opt/arena \
    && tar -xzf server/target/poker-arena-*.tar.gz -C /opt/arena --strip-components=1 --no-same-owner

FROM base
COPY --from=build /opt/arena /opt/arena
RUN ln -s /opt/arena/arena /usr/local/bin/arena \
    && useradd --uid 10001 --user-group --home-dir /var/lib/arena arena \
    && install -d -o arena -g arena -m 700 /var/lib/arena
USER 10001:10001
WORKDIR /var/lib/arena
ENV LANG=C.UTF-8 JAVA_OPTS="-XX:MaxRAMPercentage=40 -XX:+ExitOnOutOfMemoryError"
EXPOSE 8080 18791
# The second try is for an arena with TLS, whose certificate is not for this address.
HEALTHCHECK --interval=15s --timeout=10s --start-period=60s \
    CMD curl -fsS http://127.0.0.1:8080/api/health || curl -fsSk https://127.0.0.1:8080/api/health
ENTRYPOINT ["arena"]
CMD ["serve", "--host", "0.0.0.0"]
