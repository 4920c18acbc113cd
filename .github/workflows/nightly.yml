name: Nightly fuzzing

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  fuzz:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    strategy:
      fail-fast: false
      matrix:
        shard: [0, 1, 2, 3]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: rustup toolchain install nightly --profile minimal && cargo install --locked cargo-fuzz
      - uses: actions/cache/restore@v4
        with:
          path: |
            fuzz/corpus
            neighbours/fuzz/corpus
          key: fuzz-corpus-${{ matrix.shard }}-${{ github.run_id }}
          restore-keys: fuzz-corpus-${{ matrix.shard }}-
      - run: scripts/nightly 3600 "$((GITHUB_RUN_NUMBER * 100 + ${{ matrix.shard }}))"
      - uses: actions/cache/save@v4
        if: always()
        with:
          path: |
            fuzz/corpus
            neighbours/fuzz/corpus
          key: fuzz-corpus-${{ matrix.shard }}-${{ github.run_id }}
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: reproducers-${{ matrix.shard }}
          path: |
            fuzz/artifacts
            neighbours/fuzz/artifacts
            findings
