section: AddDoorArch
cases:
  - name: it came with a later release and draws nothing
    source: observed
    geometry: true
    script: AddDoorArch(800, 90);
    expect: { status: rejected }
    kernel-2.111: { objects: [] }
  - name: it takes the modifiers that follow it
    source: observed
    profile: kernel-2.111
    geometry: true
    script: AddPlainCube({10, 10, 10}); SetObjSurface('t:oak'); AddDoorArch(800, 90); MoveMatrixBy({100, 0, 0});
    expect: { objects: [{ material: "t:oak", bounds: [[0.0, 0.0, 0.0], [10.0, 10.0, 10.0]], volume: 1000.0 }] }
