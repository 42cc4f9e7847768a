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
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        node: ["20.19", "24"]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: .ci/run
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: browser-traces-node-${{ matrix.node }}
          path: test-results/
          if-no-files-found: ignore

  # The same migrations, functions and tests on the real PostgREST, Auth, Storage and Edge Runtime.
  supabase:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    env:
      DO_NOT_TRACK: "1"
      SUPABASE_STUDIO_ENABLED: "false"
      TIEM_TEST_SUPABASE: "1"
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: "20.19"
          cache: npm
      - run: npm ci --include=dev --no-audit --no-fund
      - run: npx tiem supabase --setup-only --no-demo
      - run: npx supabase test db
      - run: psql postgresql://postgres:postgres@127.0.0.1:54322/postgres -v ON_ERROR_STOP=1 -f tests/support/pin-clock.sql
      - run: npx tiem demo
      # Leaves out the files in tests/api/own-stack.ts, which need a part of `tiem start`.
      - run: npx vitest run --project api
      - if: failure()
        run: docker logs --tail 300 supabase_edge_runtime_tiem

  slow:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        script: ["test:mutate", "test:package"]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: "20.19"
          cache: npm
      - run: npm run ${{ matrix.script }}
