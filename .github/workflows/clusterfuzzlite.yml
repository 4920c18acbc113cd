name: ClusterFuzzLite

on:
  pull_request:
    paths: [.clusterfuzzlite/**, fuzz/**, interpreter/**, tree-sitter-roomlescript/**]
  workflow_dispatch:

permissions:
  actions: read
  contents: read

jobs:
  fuzz:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: google/clusterfuzzlite/actions/build_fuzzers@v1
        with:
          language: rust
          sanitizer: address
          github-token: ${{ github.token }}
      - uses: google/clusterfuzzlite/actions/run_fuzzers@v1
        with:
          language: rust
          sanitizer: address
          mode: code-change
          fuzz-seconds: 600
          github-token: ${{ github.token }}
