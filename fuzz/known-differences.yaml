# The kinds of difference between the interpreter and Roomle's kernels that `scripts/nightly` lets pass.
# docs/fuzzing.md has the format. The shares are for screened programs, which lean on the edges.
format: 1
kinds:
  - name: operators
    why: The kernel's operators lose faces, turn them inwards, or do not finish. See docs/geometry.md.
    subjects: [geometry]
    uses: [[AndOperator, OrOperator, MinusOperator, ClipOperator, StretchOperator]]
    atMost: 2.5
  - name: outlines
    why: Whether an outline that folds back on itself is reported, and what is drawn of it, is known only in part.
    subjects: [geometry]
    uses: [[AddPrism, Prism]]
    atMost: 0.3
  - name: more-normals-than-vertices
    why: The kernel writes beyond its memory, and traps or not.
    subjects: [geometry]
    profiles: [kernel-2.111]
    says: [more normals than vertices]
    atMost: 0.5
  - name: indices-beyond-the-vertices
    why: The kernel's normals and volume depend on such an index by a rule that is not known.
    subjects: [geometry]
    says: [there is no vertex]
    atMost: 0.8
  - name: extreme-shapes
    why: The kernel rounds huge coordinates in single precision, and turns negative sizes inside out in its own way.
    subjects: [geometry]
    aspects: [bounds, measures]
    atMost: 0.5
  - name: odd-meshes
    why: The kernel's normals overflow near the greatest float, and 2.111.0 reads indices that are no numbers in its own way.
    subjects: [geometry]
    aspects: [diagnostics]
    uses: [[AddMesh, Mesh]]
    atMost: 0.1
  - name: traps-that-hang
    why: The kernel reads memory that is not its own. It mostly traps, but may not finish.
    aspects: [timeout]
    says: [holds no vertices, has to be loaded for]
    atMost: 0.2
  - name: increments-in-geometry
    why: The kernel reports an error for some arguments that increment an undeclared name.
    subjects: [geometry]
    aspects: [diagnostics]
    uses: [["++"]]
    atMost: 0.3
  - name: collisions
    why: Where boxes only touch, rounding decides whether a line is offered. See docs/configurations.md, as for the next five.
    subjects: [configurations]
    uses: [[collisionCondition]]
    atMost: 0.6
  - name: odd-positions
    why: A docking's position is not finite, or no Vector3f.
    subjects: [configurations]
    says: [is not finite, is no Vector3f]
    atMost: 0.6
  - name: dock-requests
    why: The kernel does not trap where it mostly does, or does not finish.
    subjects: [configurations]
    uses: [[requestDockItem]]
    atMost: 0.4
  - name: docked-children
    why: The order of assignments and of docking anew, children without a docking, and scripts of connections that fail.
    subjects: [configurations]
    uses: [[childDockings, parentDockings, siblings]]
    atMost: 1.2
  - name: saved-children-without-a-place
    why: The kernel treats some saved children that cannot dock in another way, and reports a missing component below one that it leaves out.
    subjects: [configurations]
    says: [cannot dock, fits no docking, is left out]
    atMost: 0.8
  - name: malformed-points
    why: The interpreter refuses a saved point that is not three numbers, and the kernel reads what it can.
    subjects: [configurations]
    says: [holds points of three numbers]
    atMost: 1
  - name: ranges-with-calls
    why: A call in the position, step or end of a docking range. See docs/fuzzing.md, as for the rest.
    subjects: [components]
    uses: [[ranges, lineRanges]]
    atMost: 0.1
  - name: superseded-parameters
    why: A superseded parameter has been cut off, or has no type.
    subjects: [components]
    uses: [[supersedings]]
    atMost: 0.1
  - name: parameters-of-functions
    why: A function's parameter hides a component's, or is `inout` and reached through a prefix.
    subjects: [components]
    uses: [[functions, function]]
    atMost: 0.1
  - name: runtime-ids
    why: The script keeps the ids of colliding components, which differ from one run of the kernel to the next.
    subjects: [scripts]
    aspects: [values]
    uses: [[collidingComponentIDs]]
    atMost: 0.01
  - name: guessed-runtime-ids
    why: A number that the script passes on happens to be the runtime id of its component, in a kernel that has just started.
    subjects: [scripts, components]
    uses: [[getComponentProperty]]
    aspects: [status, values]
    atMost: 0.01
