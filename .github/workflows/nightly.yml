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
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: rustup toolchain install nightly --profile minimal && cargo install --locked cargo-fuzz
      - uses: actions/cache/restore@v6
        with:
          path: |
            fuzz/corpus
            neighbours/fuzz/corpus
          key: fuzz-corpus-${{ matrix.shard }}-${{ github.run_id }}
          restore-keys: fuzz-corpus-${{ matrix.shard }}-
      - run: scripts/nightly 3600 "$((GITHUB_RUN_NUMBER * 100 + ${{ matrix.shard }}))"
        env:
          # On a runner of your own, a folder with the kernel of that SDK.
          ROOMLESCRIPT_SDK_2_111: ${{ vars.ROOMLESCRIPT_SDK_2_111 }}
      - uses: actions/cache/save@v6
        if: always()
        with:
          path: |
            fuzz/corpus
            neighbours/fuzz/corpus
          key: fuzz-corpus-${{ matrix.shard }}-${{ github.run_id }}
      - uses: actions/upload-artifact@v7
        if: failure()
        with:
          name: reproducers-${{ matrix.shard }}
          path: |
            fuzz/artifacts
            neighbours/fuzz/artifacts
            findings
