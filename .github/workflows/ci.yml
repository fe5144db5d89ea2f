name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-22.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - uses: actions/cache@v4
        with:
          path: datasets/cache
          key: data-${{ hashFiles('datasets/catalogue.yaml') }}
      - run: rustup update stable && rustup default stable && rustup component add clippy rustfmt
      - run: .ci/run
