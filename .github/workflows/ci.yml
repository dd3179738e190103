name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    strategy:
      matrix:
        include:
          - { node: 20, postgres: 15 }
          - { node: 24, postgres: 18 }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      # The tests install Mailpit, SeaweedFS, Compose and actionlint with it.
      - uses: mamba-org/setup-micromamba@v2
      - run: micromamba create -y -p "$RUNNER_TEMP/postgres" -c conda-forge postgresql=${{ matrix.postgres }}
      - run: .ci/run --all
        env:
          PG_BIN: ${{ runner.temp }}/postgres/bin
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-results-${{ matrix.node }}
          path: test-results
