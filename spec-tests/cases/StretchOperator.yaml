section: StretchOperator
cases:
  - name: it came with a later release
    source: observed
    geometry: true
    script: AddPlainCube({10, 20, 30}); SetObjSurface('t:oak'); StretchOperator({5, 0, 0}, {1, 0, 0}, 100);
    expect: { status: rejected }
    kernel-2.111: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [110.0, 20.0, 30.0]], volume: 66000.0 }] }
  - name: a negative direction moves the other part
    source: observed
    profile: kernel-2.111
    geometry: true
    script: AddPlainCube({10, 20, 30}); SetObjSurface('t:oak'); StretchOperator({5, 0, 0}, {-1, 0, 0}, 100);
    expect: { objects: [{ material: "t:oak", bounds: [[-100.0, 0.0, 0.0], [10.0, 20.0, 30.0]], volume: 66000.0 }] }
  - name: the new faces can have a material
    source: observed
    profile: kernel-2.111
    geometry: true
    script: AddPlainCube({10, 20, 30}); SetObjSurface('t:oak'); StretchOperator({5, 0, 0}, {1, 0, 0}, 100, 't:ash');
    expect: { objects: [{ material: "t:ash", bounds: [[5.0, 0.0, 0.0], [105.0, 20.0, 30.0]], volume: 40000.0 }, { material: "t:oak", bounds: [[0.0, 0.0, 0.0], [110.0, 20.0, 30.0]], volume: 26000.0 }] }
  - name: a plane beside the object
    source: observed
    profile: kernel-2.111
    geometry: true
    script: AddPlainCube({10, 20, 30}); SetObjSurface('t:oak'); StretchOperator({-5, 0, 0}, {1, 0, 0}, 100);
    expect: { objects: [{ material: "t:oak", bounds: [[100.0, 0.0, 0.0], [110.0, 20.0, 30.0]], volume: 6000.0 }] }
  - name: it needs an object
    source: observed
    profile: kernel-2.111
    geometry: true
    script: StretchOperator({5, 0, 0}, {1, 0, 0}, 100);
    expect: { objects: [] }
