section: visual-components.booleans
language: visual-components
source: documented
cases:
  - name: not
    eval: '!1'
    expect: { boolean: false }
  - name: not of a comparison
    eval: '!(1==2)'
    expect: { boolean: true }
  - name: and
    eval: '1 && 1'
    expect: { boolean: true }
  - name: and with a false right side
    eval: '1 && 0'
    expect: { boolean: false }
  - name: and stops early
    eval: '0 && z<3'
    expect: { boolean: false }
  - name: or
    eval: '1 || 0'
    expect: { boolean: true }
  - name: or with a true right side
    eval: '0 || 2.5'
    expect: { boolean: true }
  - name: or of two false sides
    eval: '0 || 0'
    expect: { boolean: false }
  - name: or stops early
    eval: '1 || z<3'
    expect: { boolean: true }
  - name: a Boolean counts as 1 or 0
    eval: (1 < 2) * 5 + (2 < 1)
    expect: { integer: 5 }
  - name: a cast of zero
    eval: (bool)0.0
    expect: { boolean: false }
  - name: a cast of another number
    eval: (bool)-3
    expect: { boolean: true }
  - name: a cast to an Integer
    eval: (int)(1 < 2)
    expect: { integer: 1 }
  - name: there are no literals
    eval: 'true'
    expect: { status: aborted }
  - name: choice, and binds tighter than or
    eval: '1 || 0 && 0'
    expect: { boolean: true }
  - name: choice, a String is no Boolean
    eval: '!"a"'
    expect: { status: aborted }
