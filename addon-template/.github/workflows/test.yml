# Checks, plays and tests the addon at each push. Findings show at their lines in a pull request.
name: test

on:
  push:
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm install
      - run: npm run build
      - run: npx dotakv check game --format github
      - run: npx dotakv play game --format github
      - run: npx vitest run

  cast:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      # Each number is one machine. Add more when the addon has hundreds of abilities.
      matrix:
        shard: [1, 2]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm install
      - run: npm run build
      - run: npx dotakv play game --cast --shard ${{ matrix.shard }}/${{ strategy.job-total }} --format github
