format: 1
kinds: []
