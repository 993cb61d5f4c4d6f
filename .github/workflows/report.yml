name: Check and publish

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24]
    env:
      HINDCAST_DATA_DIR: ${{ github.workspace }}/../public-data
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: npm ci --no-audit --no-fund
      # Without a file, its claims are not run, and the report says which file is missing.
      - name: Fetch the public data
        id: fetch
        continue-on-error: true
        timeout-minutes: 10
        run: node dist/scripts/hindcast.js fetch
      - if: steps.fetch.outcome == 'failure'
        run: echo "::warning::Some public data could not be fetched. The report leaves out the claims that need it."
      - run: bash .ci/run
      - if: matrix.node == 24
        uses: actions/upload-pages-artifact@v5
        with:
          path: out

  publish:
    if: github.event_name == 'push'
    needs: check
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
