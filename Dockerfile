FROM python:3.11-slim AS build
WORKDIR /source
COPY pyproject.toml constraints.txt README.md ./
COPY finance_portal finance_portal
COPY balances balances
COPY fees fees
COPY templates templates
COPY static static
RUN python -m venv /opt/portal
RUN /opt/portal/bin/pip install --no-cache-dir --constraint constraints.txt .

FROM python:3.11-slim
# For advertisers' statements, whose names can be in any script.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends fonts-noto-core fonts-noto-cjk fonts-noto-color-emoji \
    && rm -rf /var/lib/apt/lists/*
RUN useradd --uid 10001 --no-create-home portal && install -d -o portal -m 700 /data
COPY --from=build /opt/portal /opt/portal
ENV PATH=/opt/portal/bin:$PATH PORTAL_DATA_DIR=/data PYTHONUNBUFFERED=1
USER 10001
WORKDIR /data
VOLUME /data
EXPOSE 8000
HEALTHCHECK --start-period=60s CMD ["python", "-c", "import urllib.request as r; r.build_opener(r.ProxyHandler({})).open('http://127.0.0.1:8000/healthz', timeout=5)"]
ENTRYPOINT ["finance-portal"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8000"]
