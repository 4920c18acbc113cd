section: tanh
cases:
  - name: of zero
    source: documented
    eval: tanh(0)
    expect: { float: 0 }
  - name: of one half
    source: observed
    eval: tanh(0.5)
    expect: { float: 0.46211717 }
  - name: saturates
    source: observed
    eval: tanh(100)
    expect: { float: 1 }
