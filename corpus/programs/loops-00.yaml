section: corpus
source: generated
cases:
  - name: loop-0
    profile: kernels
    script: |
      a = 1.5;
      b = M_PI;
      c = 1.5;
      _.d = 3;
      xs = [1i, 2i, 3i, 0i];
      ys = [0.5, 8, 2, 1];
      _.zs = [1, 2, 3, 4];
      function f0() {
      if ((a >= b || b)) { _.d = 1; } else { _.d = 2; }
      return a - (0.00005 / 3) + a;
      }
      function f1(p1) {
      t1 = 9;
      t1 = 0.25;
      return (!(2) ? get(xs, fabs(p1) % 4) : length(xs));
      }
      function f2() {
      a = (f1(b) / -2.5);
      return ((2 + a) * floor(a, 0.5));
      }
      for (_.i0 = 0i; _.i0 < 26; _.i0++) {
      if ((_.i0 != a && (b < 9 || _.i0 < 9))) {
      for (i1 = 0i; i1 < 3; i1 = i1 + 1i) {
      pushBack(ys, -(0.25));
      }
      if (_.i0 > 37) { return a; }
      set(ys, fabs(_.i0) % 4, (c * 20));
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1.5 }, b: { float: 3.1415927 }, c: { float: 1.5 }, d: { float: 3 }, i1: { float: 3 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [30, 30, 30, 30, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25, -0.25] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-1
    script: |
      a = 2;
      b = false;
      c = 3;
      _.d = 1;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      function f0() {
      return a;
      }
      function f1(p1) {
      t1 = f0();
      _.d = t1 - p1 + a;
      return (4097i ? ceil(p1, 1) : a);
      }
      for (i0 = 0; i0 < 43; i0++) {
      set(_.zs, fabs(i0) % 4, get(ys, fabs(i0) % 4));
      pushBack(_.zs, -(5));
      if (i0 > 32) { return a; }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 2 }, b: { boolean: false }, c: { float: 3 }, i0: { float: 33 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-2
    script: |
      a = 5;
      b = 1;
      c = 9;
      _.d = 9;
      xs = [1, 2, 3, 4];
      ys = [0.5, 8, 2, 1];
      _.zs = [1, 2, 3, 4];
      function f0() {
      if ((b <= 5 || a <= b)) { t0 = 1; } else { t0 = 2; }
      return -(floor(t0, 5));
      }
      for (i0 = 0; i0 < 23; i0 = i0 + 1) {
      if (!(!(i0 <= c))) {
      if (get(xs, fabs(i0) % 4) >= (i0 / -2.5)) {
      set(xs, fabs(self.a) % 4, -(i0));
      _.d = get(ys, fabs(_.d) % 4);
      }
      }
      c = a;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 5 }, b: { float: 1 }, c: { float: 5 }, d: { float: 0.5 }, i0: { float: 23 }, xs: { floats: [1, -4, 3, 4] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-3
    script: |
      a = 3;
      b = 1.5;
      c = 1.5;
      _.d = 20;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [1i, 2i, 3i, 0i];
      for (i0 = 0; i0 < 25; i0 = i0 + 1) {
      self.a = round(i0, 5);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 24 }, b: { float: 1.5 }, c: { float: 1.5 }, d: { float: 20 }, i0: { float: 25 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-4
    script: |
      a = 3;
      b = 1i;
      c = 9;
      _.d = 2;
      xs = [0.5, 8, 2, 1];
      ys = [1, 2, 3, 4];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0, q0) {
      if (0 <= 2) { _.d = 1; } else { c = 2; }
      set(xs, fabs(_.d) % 4, atan2(-3i, 20));
      return _.d;
      }
      for (i0 = 0; i0 < 54; i0++) {
      b = (f0(_.zs, 2) % -2.5);
      pushBack(_.zs, i0 - _.d + i0);
      for (_.i1 = 0; _.i1 < 0; _.i1 = _.i1 + 1) {
      a = -(get(xs, fabs(_.i1) % 4));
      for (i2 = 0; i2 < 2; i2++) {
      _.d++;
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 3 }, b: { integer: 1 }, c: { float: 9 }, d: { float: 2 }, i0: { float: 54 }, xs: { floats: [0.5, -0.14888996, 2, 1] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [0.5, 8, 2, 1, -2, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58, 60, 62, 64, 66, 68, 70, 72, 74, 76, 78, 80, 82, 84, 86, 88, 90, 92, 94, 96, 98, 100, 102, 104] } }, complete: true }
  - name: loop-5
    script: |
      a = 20;
      b = 1;
      c = 0.5;
      _.d = 5;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [0.5, 8, 2, 1];
      function f0() {
      b = -(a);
      return 9;
      }
      for (_.i0 = 0; _.i0 < 32; _.i0++) {
      f0();
      pushBack(_.zs, cosh(c));
      if (_.i0 > 42) { continue; }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 20 }, b: { float: -20 }, c: { float: 0.5 }, d: { float: 5 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [0.5, 8, 2, 1, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626, 1.127626] } }, complete: true }
  - name: loop-6
    script: |
      a = 5;
      b = 5;
      c = 0.5;
      _.d = 3;
      xs = [0.5, 8, 2, 1];
      ys = [1, 2, 3, 4];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0, q0) {
      _.d = q0;
      return 0.25;
      }
      function f1(p0, q1) {
      _.d = f0(p0, b);
      q1 = (length(ys) / 7i);
      return f0(get(xs, fabs(b) % 4), (a - 100));
      }
      function f2(p2, q2) {
      return length(xs);
      }
      for (i0 = 0; i0 < 33; i0++) {
      if (get(ys, (i0 * false)) >= (a++)) {
      if (i0 > 30) { return 2i; }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 38 }, b: { float: 5 }, c: { float: 0.5 }, d: { float: 3 }, i0: { float: 33 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-7
    profile: kernels
    script: |
      a = 9;
      b = 1;
      c = 3;
      _.d = 1;
      xs = [1i, 2i, 3i, 0i];
      ys = [0.5, 8, 2, 1];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0, q0) {
      t0 = (1.5 >= 0.25 ? p0 : p0);
      return (b - b + a - b);
      }
      function f1(p1, q1) {
      t1 = (100 - 1.5);
      q1 = f0(f0(1.5, b), get(ys, fabs(t1) % 4));
      return t1;
      }
      for (i0 = 0; i0 < 53; i0 = i0 + 1) {
      pushBack(_.zs, length(_.zs));
      if (5 < 1.5) {
      for (i1 = 0i; i1 < 0; i1++) {
      if (i0 > 11) { break; }
      ys = [b, exp(1), 2, 3];
      xs = [i1, c, 2, 3];
      }
      } else if (self.a == i0) {
      a = ((0.25 + i0) + (i0 % -2.5));
      } else {
      c = f0(length(xs), get(xs, fabs(i0) % 4));
      c++;
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 9.25 }, b: { float: 1 }, c: { float: 9.25 }, d: { float: 1 }, i0: { float: 53 }, t0: { integer: 4 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { integers: [1, 2, 3, 0, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56] } }, complete: true }
  - name: loop-8
    profile: kernels
    script: |
      a = 1;
      b = 2;
      c = 1;
      _.d = 2;
      xs = [1i, 2i, 3i, 0i];
      ys = [1, 2, 3, 4];
      _.zs = xs;
      function f0() {
      b = ((true <= 16777215i ? b : b) % -2.5);
      return (b + (b % 7i));
      }
      function f1(p1, q1) {
      t1 = f0();
      t1 = sin(-(7));
      }
      function f2() {
      _.d = (7 % 3);
      for (_.i0 = 0; _.i0 < 2; _.i0 = _.i0 + 1) {
      b = sqrt(b);
      a++;
      }
      return f0();
      }
      for (i0 = 0; i0 < 39; i0 = i0 + 1) {
      b = f2();
      for (i1 = 0i; i1 < 1; i1++) {
      for (i2 = 0i; i2 < 1; i2 = i2 + 1i) {
      set(ys, fabs(_.d) % 4, (0.25 ? self.a : self.a));
      }
      if ((i0 && a)) {
      pushBack(xs, (_.d * 0.25));
      if (c > 47) { return; }
      }
      b++;
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 79 }, b: { float: 3 }, c: { float: 1 }, d: { float: 2 }, i0: { float: 39 }, i1: { integer: 1 }, i2: { float: 1 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [1, 2, 79, 4] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 79 }, b: { float: 3 }, c: { float: 1 }, d: { float: 2 }, i0: { float: 39 }, i1: { integer: 1 }, i2: { float: 1 }, xs: { integers: [1, 2, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] }, ys: { floats: [1, 2, 79, 4] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-9
    script: |
      a = 20;
      b = 5;
      c = 0.5;
      _.d = 5;
      xs = [0.5, 8, 2, 1];
      ys = [1, 2, 3, 4];
      _.zs = [1, 2, 3, 4];
      for (i0 = 0; i0 < 26; i0 = i0 + 1) {
      for (i1 = 0; i1 < 3; i1 = i1 + 1) {
      i1;
      b = get(ys, fabs(a) % 4);
      set(_.zs, fabs(i0) % 4, b);
      }
      _.d;
      _.d = (self.a != _.d ? 20 : fabs(2));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 20 }, b: { float: 1 }, c: { float: 0.5 }, d: { float: 2 }, i0: { float: 26 }, i1: { float: 3 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [1, 1, 1, 1] } }, complete: true }
  - name: loop-10
    profile: kernels
    script: |
      a = 5;
      b = 0.25;
      c = 100;
      _.d = 1.5;
      xs = [0.5, 8, 2, 1];
      ys = [true, false, true, true];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0) {
      t0 = get(ys, fabs(p0) % 4);
      p0 = (b == 1 ? -(p0) : p0);
      return p0;
      }
      for (i0 = 0i; i0 < 44; i0 = i0 + 1i) {
      self.a = fabs((c % -2.5));
      pushBack(xs, (_.d % 7i));
      if (c > 30) { continue; }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1 }, b: { float: 0.25 }, c: { float: 100 }, d: { float: 1.5 }, i0: { float: 44 }, xs: { floats: [0.5, 8, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] }, ys: { booleans: [true, false, true, true] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-11
    script: |
      a = 0.25;
      b = 0.00005;
      c = 1;
      _.d = 9;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [0.5, 8, 2, 1];
      function f0() {
      if (b < b) { _.d = 1; } else { _.d = 2; }
      return ((9 * _.d) * length(ys));
      }
      function f1(p1, q1) {
      if (!(9 < p1)) {
      f0();
      pushBack(ys, p1 - a + p1);
      }
      return ((p1 + 1i) / 3);
      }
      for (_.i0 = 0; _.i0 < 53; _.i0 = _.i0 + 1) {
      if (a - _.i0 + a == f0()) {
      if (_.i0 != self.a) {
      c = f0() - (_.i0 % 7i) + -(a);
      } else if (a < _.i0) {
      self.a++;
      } else {
      if (_.d > 25) { continue; }
      }
      _.zs = [_.i0, f1(self.a, 1), 2, 3];
      c++;
      }
      if (!(_.i0)) {
      _.d = (-(_.i0) + _.i0);
      a = length(xs);
      for (i1 = 0i; i1 < 0; i1++) {
      set(_.zs, fabs(a) % 4, (self.a * 9));
      set(_.zs, fabs(i1) % 4, (1 / 7i));
      b = fabs(b);
      }
      }
      b = get(_.zs, fabs(c) % 4);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 4 }, b: { float: 8 }, c: { float: 1 }, d: { float: 0 }, i1: { integer: 0 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-12
    script: |
      a = 3;
      b = 1;
      c = 1.5;
      _.d = 20;
      xs = [1, 2, 3, 4];
      ys = [0.5, 8, 2, 1];
      _.zs = [1, 2, 3, 4];
      function f0(p0) {
      t0 = round(b, 0.25);
      _.d = a;
      a = get(ys, fabs(t0) % 4);
      return get(xs, fabs(a) % 4);
      }
      function f1(p1, q1) {
      _.d = b - 1.5 + q1;
      pushBack(xs, -(b));
      return acos(length(xs));
      }
      function f2(p2) {
      return ceil(sqrt(b), 3);
      }
      for (_.i0 = 0; _.i0 < 50; _.i0 = _.i0 + 1) {
      a = float(f1(xs, c));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: .nan }, b: { float: 1 }, c: { float: 1.5 }, d: { float: 20 }, xs: { floats: [1, 2, 3, 4, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-13
    script: |
      a = 1;
      b = 2;
      c = 2;
      _.d = 1;
      xs = [1i, 2i, 3i, 0i];
      ys = [1, 2, 3, 4];
      _.zs = [0.5, 8, 2, 1];
      function f0() {
      for (_.i0 = 0; _.i0 < 0; _.i0++) {
      a = (0i % 3) - (0 / -2.5) + length(xs);
      b = (0 <= b ? -(_.i0) : _.i0);
      a = -(_.i0);
      }
      return (a > a);
      }
      function f1(p1) {
      if (p1 > 44) { return a; }
      return length(ys);
      }
      for (_.i0 = 0; _.i0 < 33; _.i0++) {
      f1(ys);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1 }, b: { float: 2 }, c: { float: 2 }, d: { float: 1 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true, diagnostics: [1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103, 1103] }
  - name: loop-14
    script: |
      a = 1;
      b = 0.25;
      c = 0.5;
      _.d = 5;
      xs = [1i, 2i, 3i, 0i];
      ys = [0.5, 8, 2, 1];
      _.zs = [1, 2, 3, 4];
      function f0() {
      _.d = -(1.5);
      pushBack(ys, (_.d / 3));
      return (5 * length(ys));
      }
      function f1(p1) {
      t1 = (9 / -2.5);
      return sqrt(b);
      }
      function f2() {
      t2 = get(ys, fabs(a) % 4);
      a = (length(ys) / 3);
      return (a <= a ? (b - t2) : f1(0.25));
      }
      for (i0 = 0i; i0 < 35; i0++) {
      for (_.i1 = 0i; _.i1 < 0; _.i1 = _.i1 + 1i) {
      f2();
      if ((7 || c >= a)) {
      if (_.i1 > 48) { return a; }
      } else if (i0) {
      a = ((i0 || i0) ? f2() : tanh(3));
      } else {
      if (a > 20) { return 2i; }
      }
      }
      if (((1 < 3 && i0 > i0) && i0 > self.a)) {
      _.d = floor(f2(), 1e30);
      b = f2();
      if (i0 > 21) { return a; }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1 }, b: { float: 0.25 }, c: { float: 0.5 }, d: { float: 5 }, i0: { integer: 35 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-15
    script: |
      a = 3;
      b = -1;
      c = 1;
      _.d = 1e30;
      xs = [1, 2, 3, 4];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [true, false, true, true];
      function f0(p0, q0) {
      _.d = get(xs, cosh(a));
      }
      function f1(p1) {
      _.d = (b + 3);
      if ((b > _.d || (_.d || b))) {
      ys = [a, b - p1 + a, 2, 3];
      p1 = -(ceil(p1, 9));
      _.d = 20;
      }
      return ((0 >= b ? b : a) - p1);
      }
      function f2(p2) {
      t2 = f1(b);
      _.d = a;
      a = f0(b, f1(xs));
      return acos((100 / -2.5));
      }
      for (i0 = 0; i0 < 26; i0++) {
      self.a = ((1e30 <= self.a ? M_PI : i0) / 3);
      b = get(xs, fabs(i0) % 4);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 8.333333 }, b: { float: 2 }, c: { float: 1 }, d: { float: 1.0e+30 }, i0: { float: 26 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0] }, zs: { booleans: [true, false, true, true] } }, complete: true }
  - name: loop-16
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }], script: "if (a >= a) { t0 = 1; } else { t0 = 2; }\nxs = [a, (2 % 7i), 2, 3];\n" }, { key: "f1", arguments: [], script: "if (1 < a) { t1 = 1; } else { c = 2; }\nreturn (1 % 3);\n" }], onUpdate: "a = 20;\nb = 20;\nc = -1;\n_.d = 0.25;\nxs = [0.5, 8, 2, 1];\nys = [0.5, 8, 2, 1];\n_.zs = [0.5, 8, 2, 1];\nfor (i0 = 0; i0 < 33; i0 = i0 + 1) {\nc = f0((0 <= i0 ? a : 1));\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 20 }, articleNr: { string: "" }, b: { float: 20 }, c: { type: "null" }, d: { float: 0.25 }, i0: { float: 33 }, t0: { float: 1 }, xs: { floats: [20, 2, 2, 3] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-17
    script: |
      a = 1;
      b = 2;
      c = 1.5;
      _.d = 5;
      xs = [0.5, 8, 2, 1];
      ys = [1, 2, 3, 4];
      _.zs = [0.5, 8, 2, 1];
      function f0() {
      _.d = (b - 2i);
      return get(xs, fabs(b) % 4);
      }
      function f1(p1, q1) {
      _.d = -(1);
      }
      function f2(p2) {
      _.d = (a * 2);
      return 9;
      }
      for (i0 = 0; i0 < 49; i0++) {
      if (a > 15) { continue; }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1 }, b: { float: 2 }, c: { float: 1.5 }, d: { float: 5 }, i0: { float: 49 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-18
    script: |
      a = 0.25;
      b = 20;
      c = 9;
      _.d = 5;
      xs = [0.5, 8, 2, 1];
      ys = [1, 2, 3, 4];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0, q0) {
      return (get(ys, fabs(b) % 4) / 3);
      }
      function f1(p1, q1) {
      return (1.5 + b) - f0(q1, a) + a;
      }
      function f2() {
      }
      for (_.i0 = 0i; _.i0 < 57; _.i0++) {
      if (0.25) {
      c = get(xs, fabs(_.i0) % 4);
      self.a++;
      } else if (!(_.i0 <= a)) {
      b = self.a;
      b = cosh(3) - f1(_.i0, 1) + f1(c, 5i);
      } else {
      b = (get(_.zs, fabs(self.a) % 4) % 7i);
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 57.25 }, b: { float: 20 }, c: { float: 0.5 }, d: { float: 5 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-19
    script: |
      a = 2;
      b = 1i;
      c = 5i;
      _.d = 9;
      xs = [1, 2, 3, 4];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0) {
      t0 = length(xs);
      if (p0 <= t0) { _.d = 1; } else { _.d = 2; }
      return (-(20) % 3);
      }
      function f1(p1, q1) {
      if ((0.5 || p1 > b)) {
      a++;
      a = 0.25;
      } else if (20 >= p1) {
      p1 = 4097i;
      q1++;
      } else {
      a = f0(a - q1 + b);
      p1++;
      b++;
      }
      return a;
      }
      function f2() {
      return a;
      }
      for (i0 = 0; i0 < 49; i0++) {
      b = ceil((i0 < c ? c : i0), 3);
      f2();
      _.d = f1(_.zs, length(ys));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 0.25 }, b: { float: 48 }, c: { integer: 5 }, d: { float: 0.25 }, i0: { float: 49 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-20
    script: |
      a = 9;
      b = 9;
      c = 16777215i;
      _.d = 1.5;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      function f0() {
      return get(ys, fabs(b) % 4);
      }
      function f1() {
      f0();
      return f0();
      }
      function f2(p0, q2) {
      _.d = (3 >= b ? b : 2);
      }
      for (i0 = 0i; i0 < 38; i0++) {
      a = ((c || b) ? length(_.zs) : (i0 - i0));
      self.a = atan(f2(i0, 1));
      set(ys, fabs(i0) % 4, tanh(i0));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 0 }, b: { float: 9 }, c: { integer: 16777215 }, d: { float: 1.5 }, i0: { integer: 38 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 0 }, b: { float: 9 }, c: { integer: 16777215 }, d: { float: 1.5 }, i0: { integer: 38 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 1, 1, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-21
    profile: kernels
    script: |
      a = 2;
      b = 9;
      c = 9;
      _.d = 0;
      xs = [0.5, 8, 2, 1];
      ys = [true, false, true, true];
      _.zs = [1i, 2i, 3i, 0i];
      function f0() {
      if (!(9 > b)) { t0 = 1; } else { t0 = 2; }
      if (!(t0 != t0)) { _.d = 1; } else { _.d = 2; }
      if ((_.d != a && !(a == 9))) {
      a++;
      }
      return get(ys, fabs(t0) % 4);
      }
      function f1(p1) {
      if ((a || a < 16777215i)) { _.d = 1; } else { _.d = 2; }
      return -(-(a));
      }
      function f2() {
      t2 = f1(a);
      b++;
      return f1(get(ys, (b + a)));
      }
      for (_.i0 = 0i; _.i0 < 59; _.i0 = _.i0 + 1i) {
      _.d = popBack(xs);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 2 }, b: { float: 9 }, c: { float: 9 }, d: { float: 0 }, xs: { floats: [] }, ys: { booleans: [true, false, true, true] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, diagnostics: [1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405, 1405] }
  - name: loop-22
    script: |
      a = 1.5;
      b = 1;
      c = 3;
      _.d = 1;
      xs = [0.5, 8, 2, 1];
      ys = [1, 2, 3, 4];
      _.zs = [1, 2, 3, 4];
      function f0() {
      b = b;
      return tanh((0.25 ? a : 3));
      }
      for (i0 = 0; i0 < 49; i0 = i0 + 1) {
      _.d = 0.25;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1.5 }, b: { float: 1 }, c: { float: 3 }, d: { float: 0.25 }, i0: { float: 49 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-23
    script: |
      a = 9;
      b = 20;
      c = 20;
      _.d = 9;
      xs = [1i, 2i, 3i, 0i];
      ys = [0.5, 8, 2, 1];
      _.zs = [1, 2, 3, 4];
      function f0(p0) {
      t0 = p0;
      _.d = (20 <= 1 ? b : b);
      for (_.i0 = 0i; _.i0 < 0; _.i0 = _.i0 + 1i) {
      t0 = (5 - get(ys, fabs(a) % 4));
      }
      return fabs(b);
      }
      function f1() {
      t1 = (1.5 % 7i);
      set(xs, fabs(a) % 4, f0(2));
      return (3 - a + 1 + f0(b));
      }
      for (_.i0 = 0i; _.i0 < 48; _.i0++) {
      _.d = length(xs);
      for (_.i1 = 0; _.i1 < 0; _.i1++) {
      f0((_.i1 % 7i));
      if (_.i0 <= f0(9)) {
      if (_.i0 > 33) { continue; }
      if (c > 8) { return 2i; }
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 9 }, b: { float: 20 }, c: { float: 20 }, d: { integer: 4 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-24
    profile: kernels
    script: |
      a = 0.25;
      b = 0.25;
      c = 9;
      _.d = 20;
      xs = [1i, 2i, 3i, 0i];
      ys = [0.5, 8, 2, 1];
      _.zs = [1i, 2i, 3i, 0i];
      function f0() {
      _.d = (b + b);
      return 5;
      }
      function f1(p1, q1) {
      if ((a <= 3 || p1)) {
      b = length(xs);
      set(ys, fabs(q1) % 4, a);
      }
      return f0();
      }
      for (i0 = 0i; i0 < 26; i0 = i0 + 1i) {
      pushBack(ys, atan2(self.a, 2));
      for (_.i1 = 0; _.i1 < 0; _.i1 = _.i1 + 1) {
      f1(-(_.i1), pow(c, true));
      }
      a = ((2 || i0 < i0) ? 1 : get(xs, fabs(i0) % 4));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1 }, b: { float: 0.25 }, c: { float: 9 }, d: { float: 20 }, i0: { float: 26 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [0.5, 8, 2, 1, 0.124354996, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476, 0.4636476] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-25
    profile: kernels
    script: |
      a = 3;
      b = -1;
      c = 0.25;
      _.d = 7;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0, q0) {
      t0 = (9 % 7i);
      _.d = length(ys);
      q0 = (!(t0) ? (b < _.d ? 5 : _.d) : floor(t0, 3));
      return (2 != 20);
      }
      for (i0 = 0; i0 < 57; i0++) {
      self.a = f0((self.a + i0), sin(a));
      a++;
      set(xs, fabs(self.a) % 4, (_.d / 3));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { boolean: true }, b: { float: -1 }, c: { float: 0.25 }, d: { float: 7 }, i0: { float: 57 }, t0: { integer: 2 }, xs: { floats: [0.5, 2.3333333, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-26
    profile: kernels
    script: |
      a = 2i;
      b = 2;
      c = 3;
      _.d = 2;
      xs = [1i, 2i, 3i, 0i];
      ys = xs;
      _.zs = [0.5, 8, 2, 1];
      for (i0 = 0; i0 < 50; i0++) {
      for (_.i1 = 0i; _.i1 < 3; _.i1++) {
      b = ((1.5 + 1) / 3);
      set(xs, -(1), (_.i1 % -2.5));
      }
      if (3) {
      if (_.d) {
      self.a = (round(0.25, 5i) - exp(i0));
      i0;
      _.d = (self.a - (i0 % -2.5));
      } else if (_.d != i0) {
      self.a = acos(get(ys, fabs(i0) % 4));
      } else {
      b;
      c = 0;
      }
      _.d = float(16777215i) - sin(self.a) + 5;
      for (i1 = 0i; i1 < 0; i1++) {
      c++;
      }
      } else if (i0) {
      if (1e30 <= i0) {
      if (i0 > 42) { break; }
      } else if ((c || 5 != i0)) {
      a = (-(i0) + _.d);
      c = ((3 % 7i) % 3);
      } else {
      _.d++;
      }
      } else {
      if (self.a < 1.5) {
      pushBack(ys, (1.5 + b));
      } else if (!(i0 > 1)) {
      a = exp(self.a) - length(ys) + i0;
      _.d++;
      } else {
      c = fmod((2 * 5), 5);
      c++;
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: -1.9073466e+21 }, b: { float: 0.8333333 }, c: { float: 3 }, d: { float: 16777220 }, i0: { float: 50 }, i1: { integer: 0 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true, diagnostics: [1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113, 1113] }
  - name: loop-27
    script: |
      a = 3;
      b = 1;
      c = 20;
      _.d = 20;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      for (i0 = 0; i0 < 55; i0++) {
      pushBack(ys, -(c));
      if (!(0.25 != i0)) {
      for (_.i1 = 0; _.i1 < 2; _.i1++) {
      c = _.d;
      if (i0 > 3) { return 2i; }
      _.d = fmod(i0, 20) - (0.25 / 7i) + (c / 3);
      }
      pushBack(xs, a);
      }
      if (((20 != i0 || i0) && (i0 == i0 && i0 != a))) {
      b = ((self.a * _.d) / -2.5);
      self.a = fabs(get(_.zs, fabs(b) % 4));
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1 }, b: { float: -8 }, c: { float: 20 }, d: { float: 20 }, i0: { float: 55 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 1 }, b: { float: -8 }, c: { float: 20 }, d: { float: 20 }, i0: { float: 55 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20, -20] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-28
    script: |
      a = -1;
      b = 3;
      c = 2;
      _.d = 1;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      function f0() {
      _.d = (b + b);
      return b;
      }
      for (i0 = 0; i0 < 60; i0++) {
      b = i0;
      b = pow(atan2(a, 3), -1);
      set(ys, fabs(i0) % 4, f0());
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: -1 }, b: { float: -3.107998 }, c: { float: 2 }, d: { float: 1 }, i0: { float: 60 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: -1 }, b: { float: -3.107998 }, c: { float: 2 }, d: { float: 1 }, i0: { float: 60 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [-4, -4, -4, -4] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-29
    profile: kernels
    script: |
      a = 2;
      b = 0.25;
      c = 9;
      _.d = 1.5;
      xs = [1i, 2i, 3i, 0i];
      ys = [0.5, 8, 2, 1];
      _.zs = [1, 2, 3, 4];
      function f0(p0, q0) {
      t0 = length(ys);
      set(ys, fabs(t0) % 4, fabs(p0));
      return (b * p0) - t0 + length(xs);
      }
      function f1() {
      t1 = a;
      return (cosh(t1) - f0(20, ys));
      }
      function f2(p2, q2) {
      return p2;
      }
      for (i0 = 0i; i0 < 23; i0 = i0 + 1i) {
      if ((20 * i0) >= (i0 * i0)) {
      xs = [i0, (3 <= i0 ? _.d : 0i), 2, 3];
      for (i1 = 0i; i1 < 4; i1++) {
      self.a = _.d;
      b = f0((-1 * i1), f1());
      b = (i0 - M_PI) - i0 + f1();
      }
      pushBack(ys, f0(_.d, c));
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1.5 }, b: { float: 21153798 }, c: { float: 9 }, d: { float: 1.5 }, i0: { float: 23 }, i1: { integer: 4 }, t0: { integer: 24 }, t1: { float: 1.5 }, xs: { floats: [20, 1.5, 2, 3] }, ys: { floats: [1.5, 1.5, 1.5, 1.5, -59734.453, 1529786.1, 3119306.5, 4708826.5, 6298348, 7887868, 9477388, 11066910, 12656431, 14245951, 15835474, 17424992, 19014512, 20604032, 22193554, 23783072, 25372592, 26962116, 28551634, 30141152, 31730676] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, diagnostics: [1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331, 1331] }
    kernel-2.111: { variables: { a: { float: 1.5 }, b: { float: 21153798 }, c: { float: 9 }, d: { float: 1.5 }, i0: { float: 23 }, i1: { integer: 4 }, t0: { integer: 24 }, t1: { float: 1.5 }, xs: { floats: [20, 1.5, 2, 3] }, ys: { floats: [1.5, 1.5, 1.5, 1.5, -59734.453, 1529786.1, 3119306.5, 4708826.5, 6298348, 7887868, 9477388, 11066910, 12656431, 14245951, 15835474, 17424992, 19014512, 20604032, 22193554, 23783072, 25372592, 26962116, 28551634, 30141152, 31730676] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-30
    profile: kernels
    script: |
      a = 20;
      b = M_PI;
      c = 9;
      _.d = 2;
      xs = [0.5, 8, 2, 1];
      ys = [1, 2, 3, 4];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0) {
      t0 = floor(2, 0);
      _.d = p0;
      p0 = -((t0 - 2));
      return (_.d + t0);
      }
      for (i0 = 0; i0 < 25; i0 = i0 + 1) {
      if (c > 45) { return; }
      for (i1 = 0; i1 < 2; i1++) {
      a = f0(-(i1));
      if (atan2(0.25, 2)) {
      if (i0 > 48) { continue; }
      }
      if (i0 > 8) { continue; }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1 }, b: { float: 3.1415927 }, c: { float: 9 }, d: { float: 2 }, i0: { float: 25 }, i1: { float: 2 }, t0: { float: 2 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-31
    script: |
      a = 1i;
      b = 3;
      c = 20;
      _.d = 0.25;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0) {
      for (_.i0 = 0; _.i0 < 0; _.i0++) {
      set(ys, fabs(_.i0) % 4, (_.i0 * _.i0));
      }
      }
      function f1(p0) {
      return (fmod(3, 20) % 3);
      }
      function f2() {
      _.d = (b * a);
      for (_.i0 = 0i; _.i0 < 3; _.i0 = _.i0 + 1i) {
      _.d++;
      if (_.i0 == _.i0) c = c | 1;
      }
      return get(ys, fabs(a) % 4);
      }
      for (i0 = 0; i0 < 58; i0 = i0 + 1) {
      if (self.a > 18) { continue; }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 1 }, b: { float: 3 }, c: { float: 20 }, d: { float: 0.25 }, i0: { float: 58 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-32
    script: |
      a = 5i;
      b = -3i;
      c = 7;
      _.d = 3;
      xs = [1, 2, 3, 4];
      ys = [0.5, 8, 2, 1];
      _.zs = [true, false, true, true];
      for (i0 = 0; i0 < 48; i0 = i0 + 1) {
      if ((!(3 >= 3) && i0 > i0)) {
      if ((a < 5i || -1 > i0)) {
      set(_.zs, fabs(self.a) % 4, (i0 < i0 ? a : c));
      if (self.a > 12) { continue; }
      _.d++;
      } else if (i0 <= 0.25) {
      pushBack(ys, i0);
      set(_.zs, fabs(i0) % 4, c);
      if (i0 != _.d) ys = xs;
      } else {
      if (i0 > 36) { continue; }
      if (self.a > 19) { continue; }
      }
      b = i0;
      pushBack(_.zs, (2 % -2.5));
      }
      if (i0) {
      if (length(xs) < (b <= i0 ? i0 : 5i)) {
      b++;
      c = ((i0 / -2.5) * c);
      pushBack(xs, 0.00005 - i0 + i0);
      }
      c = ceil((_.d % -2.5), 1.5);
      if (!(i0 != 1e30)) {
      set(_.zs, (100 * c), (b % 3));
      a = self.a;
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 5 }, b: { integer: 40 }, c: { float: 0 }, d: { float: 3 }, i0: { float: 48 }, xs: { floats: [1, 2, 3, 4, 5.00679e-5, 5.00679e-5, 5.00679e-5, 5.00679e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5, 4.9591064e-5] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { booleans: [true, false, true, true] } }, complete: true }
  - name: loop-33
    profile: kernels
    script: |
      a = 2;
      b = 0i;
      c = 1;
      _.d = 0.25;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      for (i0 = 0; i0 < 58; i0 = i0 + 1) {
      for (i1 = 0i; i1 < 4; i1 = i1 + 1i) {
      for (i2 = 0; i2 < 4; i2++) {
      c = ((i2 >= 1.5 || self.a < self.a) ? a : (5 ? self.a : 3));
      set(_.zs, fabs(c) % 4, (_.d + c));
      c = ((2 ? _.d : i0) / 7i);
      }
      c = sqrt((_.d - b));
      }
      set(ys, fabs(a) % 4, _.d);
      pushBack(xs, -(i0));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 2 }, b: { integer: 0 }, c: { float: 0.5 }, d: { float: 0.25 }, i0: { float: 58 }, i1: { float: 4 }, i2: { float: 4 }, xs: { floats: [0.5, 8, 2, 1, -0.0, -1, -2, -3, -4, -5, -6, -7, -8, -9, -10, -11, -12, -13, -14, -15, -16, -17, -18, -19, -20, -21, -22, -23, -24, -25, -26, -27, -28, -29, -30, -31, -32, -33, -34, -35, -36, -37, -38, -39, -40, -41, -42, -43, -44, -45, -46, -47, -48, -49, -50, -51, -52, -53, -54, -55, -56, -57] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 2.25, 4] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 2 }, b: { integer: 0 }, c: { float: 0.5 }, d: { float: 0.25 }, i0: { float: 58 }, i1: { float: 4 }, i2: { float: 4 }, xs: { floats: [0.5, 8, 2, 1, -0.0, -1, -2, -3, -4, -5, -6, -7, -8, -9, -10, -11, -12, -13, -14, -15, -16, -17, -18, -19, -20, -21, -22, -23, -24, -25, -26, -27, -28, -29, -30, -31, -32, -33, -34, -35, -36, -37, -38, -39, -40, -41, -42, -43, -44, -45, -46, -47, -48, -49, -50, -51, -52, -53, -54, -55, -56, -57] }, ys: { integers: [1, 2, 0, 0] }, zs: { floats: [1, 2, 2.25, 4] } }, complete: true }
  - name: loop-34
    script: |
      a = 4097i;
      b = 1.5;
      c = 1;
      _.d = 0.00005;
      xs = [0.5, 8, 2, 1];
      ys = [];
      _.zs = [1, 2, 3, 4];
      function f0(p0) {
      if (((3 && b) || a >= p0)) {
      p0 = (b - a + a * -(20));
      }
      return float(a);
      }
      function f1() {
      t1 = ceil(b, 5);
      _.d = (3 != t1 ? t1 : b);
      }
      for (_.i0 = 0; _.i0 < 24; _.i0 = _.i0 + 1) {
      pushBack(ys, (_.i0 - c));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 4097 }, b: { float: 1.5 }, c: { float: 1 }, d: { float: 5.0e-5 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [-1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-35
    script: |
      a = 1;
      b = 3;
      c = 4097i;
      _.d = 9;
      xs = [1i, 2i, 3i, 0i];
      ys = [1, 2, 3, 4];
      _.zs = [];
      function f0(p0, q0) {
      if ((a == a || 1.5 > 5)) { t0 = 1; } else { t0 = 2; }
      return ((a / 7i) % -2.5);
      }
      function f1() {
      t0 = 20;
      return (t0 % 7i);
      }
      for (i0 = 0; i0 < 35; i0 = i0 + 1) {
      c = (c != 4097i ? 16777215i - i0 + i0 : fmod(i0, 1));
      self.a = get(xs, fabs(self.a) % 4);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 0 }, b: { float: 3 }, c: { float: 16777215 }, d: { float: 9 }, i0: { float: 35 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [] } }, complete: true }
  - name: loop-36
    profile: kernels
    component: { id: "t:loops", functions: [], onUpdate: "a = 5;\nb = 100;\nc = 2;\n_.d = 0.5;\nxs = [1, 2, 3, 4];\nys = [1i, 2i, 3i, 0i];\n_.zs = [1i, 2i, 3i, 0i];\nfor (i0 = 0i; i0 < 52; i0 = i0 + 1i) {\na = ((_.d % 3) % -2.5);\nc = b;\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" }, b: { float: 100 }, c: { float: 100 }, d: { float: 0.5 }, i0: { float: 52 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-37
    profile: kernels
    script: |
      a = 4097i;
      b = 5i;
      c = true;
      _.d = 1;
      xs = [0.5, 8, 2, 1];
      ys = [1, 2, 3, 4];
      _.zs = [1i, 2i, 3i, 0i];
      for (i0 = 0i; i0 < 23; i0 = i0 + 1i) {
      b = -((_.d + i0));
      for (_.i1 = 0; _.i1 < 2; _.i1 = _.i1 + 1) {
      if (a <= _.d) {
      if (_.i1 > 37) { return a; }
      pushBack(_.zs, b);
      } else if (i0 != _.i1) {
      pushBack(xs, (i0 + 0));
      } else {
      if (self.a > 8) { continue; }
      pushBack(ys, (1i / 7i));
      self.a = (-1 ? atan2(a, 0i) : get(ys, fabs(i0) % 4));
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1.5707964 }, b: { float: -23 }, c: { boolean: true }, d: { float: 1 }, i0: { float: 23 }, xs: { floats: [0.5, 8, 2, 1, 0, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 9, 9, 10, 10, 11, 11, 12, 12, 13, 13, 14, 14, 15, 15, 16, 16, 17, 17, 18, 18, 19, 19, 20, 20, 21, 21, 22, 22] }, ys: { floats: [1, 2, 3, 4, 0.14285715, 0.14285715] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-38
    profile: kernels
    script: |
      a = 2;
      b = 5i;
      c = 5;
      _.d = 2;
      xs = [1, 2, 3, 4];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0, q0) {
      q0 = b;
      return b;
      }
      function f1() {
      if ((b > -3i || a)) { t1 = 1; } else { t1 = 2; }
      _.d = (t1 + t1);
      if ((!(_.d) || a < 2)) {
      if (a > 24) { break; }
      a = get(ys, fabs(b) % 4);
      ys = [a, -(9), 2, 3];
      }
      return _.d - 0.25 + f0(1.5, _.d);
      }
      function f2(p2, q2) {
      if (q2 > p2) { t2 = 1; } else { t2 = 2; }
      _.d = f0(a, 3);
      if (t2 > (a % 3)) {
      q2 = length(xs);
      p2 = (a + -(b));
      if (p2 > 2) { continue; }
      }
      return (t2 == a ? -(7) : (t2 + a));
      }
      for (i0 = 0i; i0 < 45; i0 = i0 + 1i) {
      set(ys, fabs(i0) % 4, f1());
      _.zs = [_.d, f0(i0, i0), 2, 3];
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 2 }, b: { integer: 5 }, c: { float: 5 }, d: { float: 2 }, i0: { float: 45 }, t1: { float: 1 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [2, 5, 2, 3] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 2 }, b: { integer: 5 }, c: { float: 5 }, d: { float: 2 }, i0: { float: 45 }, t1: { float: 1 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [6, 6, 6, 6] }, zs: { floats: [2, 5, 2, 3] } }, complete: true }
  - name: loop-39
    profile: kernels
    script: |
      a = 1;
      b = 9;
      c = -3i;
      _.d = 2;
      xs = [1, 2, 3, 4];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [0.5, 8, 2, 1];
      for (i0 = 0i; i0 < 55; i0++) {
      for (i1 = 0i; i1 < 4; i1 = i1 + 1i) {
      set(ys, fabs(i0) % 4, i0);
      a = length(ys);
      _.d = (a % -2.5) - self.a + (i0 - c);
      }
      _.d = a;
      for (_.i1 = 0; _.i1 < 0; _.i1++) {
      set(xs, fabs(i0) % 4, get(ys, fabs(_.i1) % 4));
      for (i2 = 0; i2 < 0; i2++) {
      ys = [i0, length(xs), 2, 3];
      a++;
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 4 }, b: { float: 9 }, c: { integer: -3 }, d: { integer: 4 }, i0: { integer: 55 }, i1: { float: 4 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [52, 53, 54, 51] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-40
    script: |
      a = 1.5;
      b = 2;
      c = 3;
      _.d = 1;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0, q0) {
      _.d = (q0 ? p0 : 9);
      pushBack(ys, _.d);
      }
      for (i0 = 0; i0 < 52; i0++) {
      _.d = f0(length(_.zs), (16777215i + a));
      if ((0.25 == self.a || self.a >= 9)) {
      if (((i0 >= 2 || b == i0) || self.a >= i0)) {
      if (c > 5) { return a; }
      if (i0 > 10) { return; }
      _.d = sin(sqrt(2));
      }
      for (i1 = 0; i1 < 1; i1++) {
      set(_.zs, fabs(i0) % 4, fmod(i0, 1.5));
      }
      pushBack(_.zs, (5 * 1e30));
      } else if ((i0 && 0.00005)) {
      _.d++;
      } else {
      self.a = ((i0 % 3) + i0);
      ys = [b, f0(i0, i0), 2, 3];
      a++;
      }
      c++;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 9 }, b: { float: 2 }, c: { float: 11 }, i0: { float: 8 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [2, 0, 2, 3, 4] } }, complete: true, diagnostics: [1102] }
    kernel-2.111: { variables: { a: { float: 9 }, b: { float: 2 }, c: { float: 11 }, i0: { float: 8 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [2, 0, 2, 3, 4] } }, complete: true }
  - name: loop-41
    script: |
      a = 1;
      b = 0.25;
      c = 1.5;
      _.d = 0.00005;
      xs = [1i, 2i, 3i, 0i];
      ys = [1, 2, 3, 4];
      _.zs = [1, 2, 3, 4];
      for (i0 = 0i; i0 < 50; i0++) {
      b = _.d;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1 }, b: { float: 5.0e-5 }, c: { float: 1.5 }, d: { float: 5.0e-5 }, i0: { integer: 50 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-42
    component: { id: "t:loops", functions: [], onUpdate: "a = 0.25;\nb = 1.5;\nc = 1.5;\n_.d = 1.5;\nxs = [0.5, 8, 2, 1];\nys = [0.5, 8, 2, 1];\n_.zs = [1i, 2i, 3i, 0i];\nfor (_.i0 = 0; _.i0 < 56; _.i0 = _.i0 + 1) {\nc = ((0.25 && 0.25) ? (_.d + _.i0) : (_.i0 % 7i));\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 0.25 }, articleNr: { string: "" }, b: { float: 1.5 }, c: { float: 56.5 }, d: { float: 1.5 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-43
    script: |
      a = 9;
      b = 2;
      c = 2;
      _.d = 1.5;
      xs = [0.5, 8, 2, 1];
      ys = [1, 2, 3, 4];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0, q0) {
      if (a > a) { _.d = 1; } else { _.d = 2; }
      return -(get(ys, fabs(p0) % 4));
      }
      function f1(p1) {
      if (0.25 > 1) { _.d = 1; } else { _.d = 2; }
      p1 = f0((1 % -2.5), -(_.d));
      return f0(round(p1, 0.25), fmod(b, 4097i));
      }
      function f2() {
      t2 = (a ? a : 5);
      _.d = f1(20);
      if ((_.d >= 7 && b)) {
      b = 5;
      } else if (b <= 2) {
      if (t2 > 28) { break; }
      xs = [b, (b - b), 2, 3];
      t2 = f1(t2);
      } else {
      f0(f0(9, a), 1.5);
      }
      return f0((a * a), exp(t2));
      }
      for (_.i0 = 0i; _.i0 < 23; _.i0++) {
      if (_.d > 17) { return a; }
      a++;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 32 }, b: { float: 2 }, c: { float: 2 }, d: { float: 1.5 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-44
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }], script: "t0 = (a ? p0 : a);\nfor (_.i0 = 0i; _.i0 < 4; _.i0++) {\np0 = t0;\na = -((_.i0 - 20));\n}\nreturn get(ys, fabs(p0) % 4);\n" }], onUpdate: "a = 5;\nb = 2;\nc = 0.25;\n_.d = 2i;\nxs = [1i, 2i, 3i, 0i];\nys = [0.5, 8, 2, 1];\n_.zs = [1i, 2i, 3i, 0i];\nfor (i0 = 0; i0 < 28; i0++) {\nb = length(_.zs);\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 5 }, articleNr: { string: "" }, b: { integer: 4 }, c: { float: 0.25 }, d: { integer: 2 }, i0: { float: 28 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-45
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [], script: "_.d = fabs(a);\nreturn (_.d - 2 + b / 3);\n" }, { key: "f1", arguments: [], script: "_.d = b;\nb++;\nreturn -(f0());\n" }, { key: "f2", arguments: [{ key: "p2" }], script: "_.d = 0.00005 - a + b;\npushBack(xs, 20);\nreturn (_.d <= 5 ? -(9) : 4097i);\n" }], onUpdate: "a = 2;\nb = 9;\nc = 3;\n_.d = 2;\nxs = [1, 2, 3, 4];\nys = [1, 2, 3, 4];\n_.zs = [0.5, 8, 2, 1];\nfor (_.i0 = 0; _.i0 < 33; _.i0++) {\nif (a > 22) { return; }\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 2 }, articleNr: { string: "" }, b: { float: 9 }, c: { float: 3 }, d: { float: 2 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-46
    script: |
      a = 1;
      b = 3;
      c = 2;
      _.d = 3;
      xs = [0.5, 8, 2, 1];
      ys = [1, 2, 3, 4];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0) {
      if ((1 <= p0 || a > p0)) { _.d = 1; } else { _.d = 2; }
      return ((2 + p0) + (0.25 + a));
      }
      for (i0 = 0; i0 < 30; i0++) {
      for (i1 = 0; i1 < 0; i1 = i1 + 1) {
      for (i2 = 0i; i2 < 4; i2 = i2 + 1i) {
      if (b > 4) { continue; }
      set(_.zs, fabs(_.d) % 4, (a * i0));
      }
      for (_.i2 = 0; _.i2 < 4; _.i2++) {
      f0((a / 3));
      }
      }
      self.a = (9 ? ceil(c, 9) : i0 - i0 + b);
      pushBack(ys, (i0 ? 2i : i0));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 2 }, b: { float: 3 }, c: { float: 2 }, d: { float: 3 }, i0: { float: 30 }, i1: { float: 0 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4, 0, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-47
    profile: kernels
    script: |
      a = 3;
      b = 9;
      c = 1;
      _.d = 4097i;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0) {
      return b;
      }
      function f1() {
      b = ceil(20, 20) - (b * a) + f0(a);
      return atan((a / -2.5));
      }
      function f2() {
      return ((3 != b ? b : true) + float(20));
      }
      for (i0 = 0i; i0 < 22; i0 = i0 + 1i) {
      a++;
      if (!(b)) {
      for (i1 = 0; i1 < 4; i1++) {
      self.a = i0;
      pushBack(ys, length(_.zs));
      c = (i1 * (2 + i0));
      }
      for (_.i1 = 0i; _.i1 < 1; _.i1 = _.i1 + 1i) {
      c = f1();
      if (i0 > 20) { continue; }
      }
      if (!(i0 != i0)) {
      f0(i0);
      }
      } else if (self.a < _.d) {
      for (i1 = 0i; i1 < 4; i1++) {
      c = -((b + self.a));
      set(ys, fabs(c) % 4, round(1, 1));
      }
      } else {
      if ((9 * 0.25)) {
      a = length(xs);
      }
      for (i1 = 0i; i1 < 3; i1 = i1 + 1i) {
      self.a = (i0 - self.a + 5 * (c));
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 25 }, b: { float: 9 }, c: { float: -34 }, d: { integer: 4097 }, i0: { float: 22 }, i1: { integer: 4 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 1, 1, 1] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-48
    profile: kernels
    script: |
      a = 1;
      b = 1;
      c = 2;
      _.d = 9;
      xs = [0.5, 8, 2, 1];
      ys = [1, 2, 3, 4];
      _.zs = [1, 2, 3, 4];
      function f0() {
      t0 = b;
      return get(ys, fabs(b) % 4);
      }
      function f1() {
      a = -(b - b + a);
      return b - f0() + -(a);
      }
      function f2() {
      for (_.i0 = 0; _.i0 < 1; _.i0++) {
      a = -(3);
      b = f1();
      set(ys, fabs(_.i0) % 4, -(9));
      }
      return (atan2(b, 1) % 7i);
      }
      for (_.i0 = 0i; _.i0 < 47; _.i0++) {
      b = f2();
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 3 }, b: { integer: -2 }, c: { float: 2 }, d: { float: 9 }, t0: { integer: -2 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [-9, 2, 3, 4] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-49
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [], script: "if (9 > a) { _.d = 1; } else { _.d = 2; }\na;\nreturn (_.d / 3);\n" }, { key: "f1", arguments: [{ key: "p1" }, { key: "q1" }], script: "_.d = (a + a);\nreturn get(ys, fabs(_.d) % 4);\n" }], onUpdate: "a = 2;\nb = 1.5;\nc = 1i;\n_.d = 2;\nxs = [1i, 2i, 3i, 0i];\nys = [];\n_.zs = [0.5, 8, 2, 1];\nfor (i0 = 0; i0 < 41; i0 = i0 + 1) {\nb++;\nif (self.a) c = c | 1;\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 2 }, articleNr: { string: "" }, b: { float: 42.5 }, c: { string: "11.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.001.00" }, d: { float: 2 }, i0: { float: 41 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
  - name: loop-50
    profile: kernels
    script: |
      a = 0.25;
      b = 0.25;
      c = 2;
      _.d = 20;
      xs = [1, 2, 3, 4];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      function f0() {
      t0 = (1.5 - a);
      if ((t0 > b || t0 <= a)) { _.d = 1; } else { _.d = 2; }
      return a;
      }
      function f1(p1, q1) {
      if (q1) { _.d = 1; } else { _.d = 2; }
      return f0();
      }
      function f2(p2) {
      t2 = cosh(3);
      if ((3 && 2 <= p2)) { _.d = 1; } else { _.d = 2; }
      _.d = t2;
      return ((20 * a) * t2);
      }
      for (_.i0 = 0; _.i0 < 33; _.i0++) {
      b = (f2(1.5) % 3);
      pushBack(ys, 5 - a + self.a);
      if ((a || 0.25 <= b)) {
      if ((b - self.a) >= (_.i0 * a)) {
      pushBack(_.zs, -(a));
      b = (f1(_.i0, 9) + a);
      _.d = float((2 ? self.a : 1e30));
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 0.25 }, b: { integer: 2 }, c: { float: 2 }, d: { float: 0.25 }, t0: { float: 1.25 }, t2: { float: 10.067662 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 0.25 }, b: { integer: 2 }, c: { float: 2 }, d: { float: 0.25 }, t0: { float: 1.25 }, t2: { float: 10.067662 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5] }, zs: { integers: [1, 2, 3, 0, -1, -1, -1, -1, -1, -1, -1, -1] } }, complete: true }
  - name: loop-51
    profile: kernels
    component: { id: "t:loops", functions: [], onUpdate: "a = 5;\nb = 1;\nc = 100;\n_.d = 20;\nxs = [0.5, 8, 2, 1];\nys = [1, 2, 3, 4];\n_.zs = [1, 2, 3, 4];\nfor (i0 = 0i; i0 < 48; i0 = i0 + 1i) {\npushBack(xs, (1 * _.d));\nif (i0 > 28) { return; }\ni0;\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 5 }, articleNr: { string: "" }, b: { float: 1 }, c: { float: 100 }, i0: { float: 29 }, xs: { floats: [0.5, 8, 2, 1, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20] }, ys: { floats: [1, 2, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-52
    profile: kernels
    script: |
      a = 1;
      b = 5;
      c = 1;
      _.d = 1;
      xs = [1, 2, 3, 4];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      for (_.i0 = 0i; _.i0 < 32; _.i0 = _.i0 + 1i) {
      if (fmod(_.i0, 1.5) < (_.i0 + 9)) {
      for (i1 = 0i; i1 < 3; i1++) {
      self.a = ((i1 || c != a) ? length(p0) : length(_.zs));
      c = 2;
      }
      if (_.i0 == b) {
      a = -(pow(a, 5));
      c = _.i0;
      if (_.i0 > 8) { break; }
      } else if ((_.i0 != 2 && _.i0)) {
      xs = [b, _.i0, 2, 3];
      c++;
      if (_.i0 > 49) { return a; }
      } else {
      self.a = get(xs, fabs(b) % 4);
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 0 }, b: { float: 5 }, c: { float: 3 }, d: { float: 1 }, i1: { integer: 3 }, xs: { floats: [5, 31, 2, 3] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, diagnostics: [1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403] }
  - name: loop-53
    profile: kernels
    script: |
      a = 1e30;
      b = 3;
      c = 1;
      _.d = 2;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [0.5, 8, 2, 1];
      for (_.i0 = 0i; _.i0 < 32; _.i0 = _.i0 + 1i) {
      if (_.d < (_.i0 * a)) {
      if (!(!(_.i0 <= _.i0))) {
      self.a = length(_.zs) - length(ys) + (b + 20);
      _.d = (c ? 9 : fabs(_.i0));
      pushBack(xs, (self.a + _.i0));
      }
      _.d = ((3 / -2.5) / 7i);
      }
      _.d = -(self.a);
      pushBack(ys, 9);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 23 }, b: { float: 3 }, c: { float: 1 }, d: { float: -23 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 0 }, b: { float: 3 }, c: { float: 1 }, d: { float: -0.0 }, xs: { integers: [1, 2, 3, 0, 23, 23, 23, 23, 23, 23, 23, 23, 23, 23, 23, 23, 23, 23, 23, 23, 23, 23, 23, 23, 23, 23, 23] }, ys: { integers: [1, 2, 3, 0, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-54
    script: |
      a = 1;
      b = 9;
      c = 2;
      _.d = 0.25;
      xs = [1i, 2i, 3i, 0i];
      ys = [0.5, 8, 2, 1];
      _.zs = [1, 2, 3, 4];
      function f0(p0) {
      t0 = round(1.5, 0.25);
      _.d = t0;
      return a;
      }
      function f1(p1, q1) {
      t1 = a - b + a;
      _.d = f0(a);
      return ((_.d % 7i) + tanh(a));
      }
      for (_.i0 = 0; _.i0 < 36; _.i0++) {
      if (c == (2i + a)) {
      if (!(_.i0 < c)) {
      c++;
      f0((1 % 3));
      a = (f0(b) % -2.5);
      }
      c = (a > _.i0 ? (_.i0 <= 0.25 ? 3 : _.d) : (_.i0 + _.i0));
      for (i1 = 0; i1 < 1; i1++) {
      b = ((0.25 * _.i0) % -2.5);
      _.d = self.a;
      }
      }
      pushBack(xs, get(_.zs, fabs(_.i0) % 4));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1 }, b: { float: 9 }, c: { float: 2 }, d: { float: 0.25 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 1 }, b: { float: 9 }, c: { float: 2 }, d: { float: 0.25 }, xs: { integers: [1, 2, 3, 0, 1, 2, 3, 4, 1, 2, 3, 4, 1, 2, 3, 4, 1, 2, 3, 4, 1, 2, 3, 4, 1, 2, 3, 4, 1, 2, 3, 4, 1, 2, 3, 4, 1, 2, 3, 4] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-55
    profile: kernels
    script: |
      a = 2;
      b = 0.25;
      c = 5;
      _.d = 0.25;
      xs = [1, 2, 3, 4];
      ys = [1, 2, 3, 4];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0) {
      if (p0 == -1) { t0 = 1; } else { t0 = 2; }
      return (a ? (1i + b) : a - 3 + p0);
      }
      for (i0 = 0; i0 < 27; i0 = i0 + 1) {
      f0(f0(b));
      for (_.i1 = 0i; _.i1 < 4; _.i1 = _.i1 + 1i) {
      a = (f0(i0) % -2.5);
      if (!(_.i1 >= self.a)) {
      b = fabs(sin(2));
      c = length(xs);
      self.a = atan(f0(i0));
      }
      self.a = f0(ys);
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1.9092975 }, b: { float: 0.9092974 }, c: { integer: 4 }, d: { float: 0.25 }, i0: { float: 27 }, t0: { float: 2 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 3, 4] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-56
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [], script: "t0 = (b * b);\nb;\n" }], onUpdate: "a = 9;\nb = 3;\nc = 16777215i;\n_.d = 2;\nxs = [1i, 2i, 3i, 0i];\nys = [1, 2, 3, 4];\n_.zs = [1, 2, 3, 4];\nfor (i0 = 0; i0 < 40; i0++) {\nif (i0 != -3i) c = '2';\nfor (i1 = 0i; i1 < 4; i1++) {\nys = [_.d, (a + i1), 2, 3];\n}\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 9 }, articleNr: { string: "" }, b: { float: 3 }, c: { string: "2" }, d: { float: 2 }, i0: { float: 40 }, i1: { integer: 4 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [2, 12, 2, 3] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-57
    profile: kernels
    component: { id: "t:loops", functions: [], onUpdate: "a = 9;\nb = 1i;\nc = 0i;\n_.d = 1.5;\nxs = [1, 2, 3, 4];\nys = [1, 2, 3, 4];\n_.zs = [1i, 2i, 3i, 0i];\nfor (_.i0 = 0i; _.i0 < 43; _.i0++) {\nif (true >= 1e30) {\na = round(c, 100);\n} else if ((_.d >= _.i0 && 16777215i >= a)) {\npushBack(ys, (c + 9));\n} else {\nself.a++;\npushBack(_.zs, _.i0);\nfor (i1 = 0i; i1 < 3; i1++) {\nif (c > 27) { return a; }\nif (i1 > 37) { continue; }\nif (_.i0 > 49) { continue; }\n}\n}\nc = round((_.i0 + _.i0), 1);\n_.d = ((1 <= _.i0 ? a : a) + (_.d ? 0.25 : self.a));\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 15 }, articleNr: { string: "" }, b: { integer: 1 }, c: { float: 28 }, i1: { integer: 0 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 3, 4, 9, 9, 11, 13, 15, 17, 19, 21, 23, 25] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-58
    script: |
      a = 1;
      b = 3;
      c = 9;
      _.d = 3;
      xs = [1, 2, 3, 4];
      ys = [1, 2, 3, 4];
      _.zs = [0.5, 8, 2, 1];
      function f0() {
      _.d = (a + 0.25);
      return length(ys);
      }
      function f1(p1) {
      a = -((2 + b));
      return f0();
      }
      for (i0 = 0; i0 < 57; i0 = i0 + 1) {
      pushBack(ys, length(_.zs));
      if (f1(i0) > get(xs, fabs(i0) % 4)) {
      c = sin(f0());
      f1((i0 ? b : 3));
      }
      for (i1 = 0; i1 < 3; i1++) {
      _.d++;
      if (((1 < i1 && 16777215i == i0) || !(1))) {
      set(_.zs, fabs(i1) % 4, (b - i0));
      }
      if ((i0 * 3) >= get(p0, 1)) {
      a = f1((M_PI / -2.5));
      c = exp((M_PI % 7i));
      pushBack(_.zs, c);
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 61 }, b: { float: 3 }, c: { float: 20.085537 }, d: { float: 174 }, i0: { float: 57 }, i1: { float: 3 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 3, 4, 4, 7, 10, 13, 16, 19, 22, 25, 28, 31, 34, 37, 40, 43, 46, 49, 52, 55, 58, 61, 64, 67, 70, 73, 76, 79, 82, 85, 88, 91, 94, 97, 100, 103, 106, 109, 112, 115, 118, 121, 124, 127, 130, 133, 136, 139, 142, 145, 148, 151, 154, 157, 160, 163, 166, 169, 172] }, zs: { floats: [0.5, 8, 2, 1, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537, 20.085537] } }, complete: true, diagnostics: [1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403] }
  - name: loop-59
    script: |
      a = 20;
      b = 0.25;
      c = 5;
      _.d = 3;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [0.5, 8, 2, 1];
      function f0() {
      t0 = fabs(a);
      _.d = -(t0);
      if (a != 20) {
      _.d++;
      }
      return (3 * 5);
      }
      function f1(p1, q1) {
      if (!(9 == a)) { t1 = 1; } else { t1 = 2; }
      _.d = f0();
      for (_.i0 = 0i; _.i0 < 0; _.i0++) {
      _.d = ((_.d + _.i0) / 3);
      p1 = f0();
      b = (f0() + 20);
      }
      return f0();
      }
      function f2(p2, q2) {
      _.d = -(p2);
      for (_.i0 = 0; _.i0 < 1; _.i0++) {
      pushBack(xs, _.i0);
      set(ys, fabs(_.d) % 4, f0());
      }
      return (_.d + (_.d ? q2 : b));
      }
      for (i0 = 0; i0 < 54; i0 = i0 + 1) {
      a = 2;
      set(xs, fabs(i0) % 4, (_.d / 3));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 2 }, b: { float: 0.25 }, c: { float: 5 }, d: { float: 3 }, i0: { float: 54 }, xs: { floats: [1, 1, 1, 1] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-60
    script: |
      a = 1.5;
      b = 9;
      c = 5;
      _.d = 0.25;
      xs = [1, 2, 3, 4];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      function f0() {
      _.d = (b + a);
      return -(fmod(_.d, 1.5));
      }
      function f1(p1, q1) {
      _.d = f0();
      b++;
      return _.d;
      }
      function f2(p2, q2) {
      _.d = f0();
      return ((3 || p2) ? pow(b, 0.25) : (9 % 3));
      }
      for (i0 = 0; i0 < 21; i0++) {
      if (i0 - i0 + 3 != (3 % 3)) {
      _.d = f0();
      pushBack(ys, (0.5 ? i0 : _.d));
      }
      _.zs = [c, (self.a - 7), 2, 3];
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1.5 }, b: { float: 9 }, c: { float: 5 }, d: { float: -0.0 }, i0: { float: 21 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [5, -5.5, 2, 3] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 1.5 }, b: { float: 9 }, c: { float: 5 }, d: { float: -0.0 }, i0: { float: 21 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20] }, zs: { floats: [5, -5.5, 2, 3] } }, complete: true }
  - name: loop-61
    script: |
      a = 9;
      b = M_PI;
      c = false;
      _.d = 1.5;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0, q0) {
      t0 = b;
      _.d = sin(q0);
      return _.d;
      }
      for (_.i0 = 0; _.i0 < 59; _.i0 = _.i0 + 1) {
      if (((_.d == _.i0 || _.i0 <= _.i0) || _.i0 != _.i0)) {
      for (i1 = 0; i1 < 3; i1++) {
      b++;
      pushBack(_.zs, -(self.a));
      }
      b++;
      }
      for (i1 = 0i; i1 < 0; i1 = i1 + 1i) {
      if (i1) {
      self.a++;
      self.a++;
      _.d = length(xs);
      }
      _.d = (-(i1) - pow(c, 3));
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 9 }, b: { float: 239.1416 }, c: { boolean: false }, d: { float: 1.5 }, i1: { integer: 0 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 9 }, b: { float: 239.1416 }, c: { boolean: false }, d: { float: 1.5 }, i1: { integer: 0 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9] } }, complete: true }
  - name: loop-62
    component: { id: "t:loops", functions: [], onUpdate: "a = 3;\nb = 1;\nc = 1;\n_.d = 0.00005;\nxs = [1i, 2i, 3i, 0i];\nys = [1i, 2i, 3i, 0i];\n_.zs = [1i, 2i, 3i, 0i];\nfor (i0 = 0; i0 < 45; i0++) {\nb = (b / 3);\nys = [_.d, i0, 2, 3];\n_.d = ((i0 == c || i0 == 7));\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 3 }, articleNr: { string: "" }, b: { float: 3.3848812e-22 }, c: { float: 1 }, d: { boolean: false }, i0: { float: 45 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [0, 44, 2, 3] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-63
    script: |
      a = 2;
      b = 3;
      c = 0.25;
      _.d = 20;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [1i, 2i, 3i, 0i];
      function f0() {
      t0 = (b % -2.5);
      return a - (1.5 == a ? 1.5 : 7) + t0;
      }
      for (_.i0 = 0; _.i0 < 45; _.i0++) {
      set(ys, fabs(_.i0) % 4, 0.00005);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 2 }, b: { float: 3 }, c: { float: 0.25 }, d: { float: 20 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [5.0e-5, 5.0e-5, 5.0e-5, 5.0e-5] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-64
    component: { id: "t:loops", functions: [], onUpdate: "a = 0i;\nb = 2;\nc = 3;\n_.d = 20;\nxs = [0.5, 8, 2, 1];\nys = [1, 2, 3, 4];\n_.zs = [];\nfor (i0 = 0; i0 < 26; i0++) {\ni0;\nself.a = get(xs, fabs(_.d) % 4);\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 0.5 }, articleNr: { string: "" }, b: { float: 2 }, c: { float: 3 }, d: { float: 20 }, i0: { float: 26 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-65
    script: |
      a = 5;
      b = -3i;
      c = 0.25;
      _.d = 0.25;
      xs = [1i, 2i, 3i, 0i];
      ys = [1, 2, 3, 4];
      _.zs = [1, 2, 3, 4];
      function f0(p0) {
      p0;
      return (p0 % 7i);
      }
      function f1(p1, q1) {
      t1 = (p1 / -2.5);
      return (fmod(0.25, 100) / 3);
      }
      for (i0 = 0i; i0 < 49; i0 = i0 + 1i) {
      set(xs, fabs(i0) % 4, self.a);
      if (a) {
      c = a;
      pushBack(xs, (i0 % i0));
      } else if (5i) {
      if ((self.a > 7 && 5 <= i0)) {
      f1(self.a - a + self.a, (i0 > i0 ? 5 : i0));
      if (i0 > 28) { continue; }
      if (i0 > 25) { continue; }
      } else if (i0 != i0) {
      self.a = (b ? (a < 1.5 ? 3 : a) : (a % 3));
      if (b > 21) { return 2i; }
      a++;
      } else {
      f0((_.d / -2.5));
      _.d = -(length(xs));
      c = f1(c, 3) - get(_.zs, fabs(i0) % 4) + f0(self.a);
      }
      if (0.25 <= i0) {
      a++;
      } else if ((0.25 >= M_PI || i0 != b)) {
      self.a = length(xs);
      } else {
      a++;
      xs = [i0, (-3i + 1.5), 2, 3];
      pushBack(ys, (3 ? 5 : 0.25));
      }
      if (!(i0 == i0)) {
      pushBack(xs, (1 - 0.5));
      } else if (i0 <= i0) {
      c++;
      set(xs, fabs(_.d) % 4, -(i0));
      } else {
      b = f1(f0(b), f1(20, c));
      }
      } else {
      for (i1 = 0; i1 < 2; i1++) {
      pushBack(xs, get(xs, fabs(_.d) % 4));
      set(_.zs, fabs(c) % 4, i0);
      }
      self.a = ((i0 ? 0.25 : _.d) + f0(1));
      for (i1 = 0; i1 < 1; i1++) {
      set(ys, fabs(i0) % 4, sqrt(c));
      if (i1) c = '2';
      a = b;
      }
      }
      b = ((1i % -2.5) * f1(1.5, a));
      }
      d = _.d;
      zs = _.zs;
    expect: { status: aborted }
  - name: loop-66
    script: |
      a = 3;
      b = 0.25;
      c = 9;
      _.d = 1i;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [1, 2, 3, 4];
      function f0(p0) {
      t0 = -(b);
      _.d = (b - a);
      if (((b == t0 && a) || a < a)) {
      t0++;
      }
      return length(ys);
      }
      function f1() {
      _.d = a;
      }
      function f2(p0) {
      return -(f1());
      }
      for (i0 = 0; i0 < 34; i0 = i0 + 1) {
      self.a = f2(a);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: -0.0 }, b: { float: 0.25 }, c: { float: 9 }, d: { integer: 1 }, i0: { float: 34 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-67
    profile: kernels
    script: |
      a = 1.5;
      b = false;
      c = 3;
      _.d = 1.5;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [true, false, true, true];
      for (i0 = 0i; i0 < 34; i0 = i0 + 1i) {
      pushBack(xs, cosh(0));
      for (i1 = 0i; i1 < 2; i1++) {
      c = i0;
      a = i1;
      self.a = _.d;
      }
      a = (_.d % -2.5);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 1 }, b: { boolean: false }, c: { float: 33 }, d: { float: 1.5 }, i0: { float: 34 }, i1: { integer: 2 }, xs: { floats: [0.5, 8, 2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { booleans: [true, false, true, true] } }, complete: true }
  - name: loop-68
    profile: kernels
    script: |
      a = 3;
      b = 3;
      c = 20;
      _.d = 0.25;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0) {
      t0 = -(a);
      return a;
      }
      for (i0 = 0; i0 < 56; i0++) {
      for (_.i1 = 0; _.i1 < 2; _.i1++) {
      a++;
      }
      self.a = f0(f0(3));
      xs = [self.a, (_.d + 1), 2, 3];
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 115 }, b: { float: 3 }, c: { float: 20 }, d: { float: 0.25 }, i0: { float: 56 }, t0: { float: -115 }, xs: { floats: [115, 1.25, 2, 3] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-69
    script: |
      a = 16777215i;
      b = 1.5;
      c = -3i;
      _.d = 3;
      xs = [1, 2, 3, 4];
      ys = [1, 2, 3, 4];
      _.zs = [1i, 2i, 3i, 0i];
      for (i0 = 0; i0 < 33; i0++) {
      if (20) {
      for (i1 = 0i; i1 < 2; i1++) {
      self.a++;
      a = (-(_.d) % 3);
      self.a = (_.d - sin(a));
      }
      if (0.25 < _.d) {
      a = (i0 / 3);
      } else if ((i0 < i0 || i0)) {
      i0;
      } else {
      self.a = c;
      c = i0;
      }
      } else if (self.a != 2) {
      for (_.i1 = 0; _.i1 < 3; _.i1 = _.i1 + 1) {
      c = i0;
      }
      } else {
      pushBack(_.zs, -(i0));
      }
      a = length(_.zs);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 4 }, b: { float: 1.5 }, c: { integer: -3 }, d: { float: 3 }, i0: { float: 33 }, i1: { integer: 2 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 3, 4] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-70
    script: |
      a = 2;
      b = M_PI;
      c = 3;
      _.d = 3;
      xs = [0.5, 8, 2, 1];
      ys = [1, 2, 3, 4];
      _.zs = [0.5, 8, 2, 1];
      for (_.i0 = 0; _.i0 < 40; _.i0 = _.i0 + 1) {
      for (_.i1 = 0; _.i1 < 4; _.i1++) {
      for (i2 = 0; i2 < 3; i2 = i2 + 1) {
      self.a++;
      self.a = (_.i1 - (a ? self.a : b));
      }
      b = _.i0;
      }
      pushBack(ys, 0.25);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 82 }, b: { float: 39 }, c: { float: 3 }, d: { float: 3 }, i2: { float: 3 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25, 0.25] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-71
    profile: kernels
    component: { id: "t:loops", functions: [], onUpdate: "a = 5;\nb = 1.5;\nc = 0.00005;\n_.d = 0.5;\nxs = [0.5, 8, 2, 1];\nys = [1, 2, 3, 4];\n_.zs = [1, 2, 3, 4];\nfor (i0 = 0i; i0 < 50; i0 = i0 + 1i) {\nself.a = (get(xs, fabs(i0) % 4) + 0.5);\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 8.5 }, articleNr: { string: "" }, b: { float: 1.5 }, c: { float: 5.0e-5 }, d: { float: 0.5 }, i0: { float: 50 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-72
    script: |
      a = 3;
      b = 9;
      c = 2;
      _.d = 5;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [0.5, 8, 2, 1];
      for (_.i0 = 0i; _.i0 < 55; _.i0++) {
      if (_.i0 <= _.i0) {
      self.a = ((_.i0 || _.i0 == _.i0) ? b : self.a);
      c++;
      } else if (!(c > 9)) {
      c = get(ys, fabs(_.i0) % 4);
      } else {
      self.a++;
      if (a > 45) { return a; }
      pushBack(xs, (b != _.i0 ? _.i0 : _.i0));
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 9 }, b: { float: 9 }, c: { float: 57 }, d: { float: 5 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-73
    profile: kernels
    script: |
      a = 9;
      b = 1;
      c = 0.25;
      _.d = 5;
      xs = [1, 2, 3, 4];
      ys = [0.5, 8, 2, 1];
      _.zs = [1, 2, 3, 4];
      function f0(p0) {
      if (p0) { t0 = 1; } else { t0 = 2; }
      _.d = (p0 - a);
      if (!(a == a)) {
      t0 = t0;
      b = length(ys);
      _.d++;
      } else if (2) {
      t0++;
      pushBack(xs, (_.d % 7i));
      } else {
      p0;
      p0 = get(ys, fabs(_.d) % 4);
      }
      return get(xs, fabs(b) % 4);
      }
      function f1(p1) {
      t1 = (b % 7i);
      _.d = -(5);
      for (_.i0 = 0; _.i0 < 1; _.i0 = _.i0 + 1) {
      p1++;
      p1++;
      set(xs, fabs(_.i0) % 4, (_.i0 + 0.25));
      }
      return (f0(_.d) + tanh(5));
      }
      for (i0 = 0; i0 < 29; i0++) {
      if ((i0 > 1 || _.d == i0)) {
      if (!(0.25 != b)) {
      pushBack(_.zs, f0(9));
      f1(get(xs, fabs(c) % 4));
      if (b > 9) { continue; }
      } else if (i0 < b) {
      self.a = fabs((a <= b ? 2 : i0));
      c++;
      if (self.a > 20) { return 2i; }
      } else {
      _.d = round((b * _.d), 1);
      pushBack(ys, i0 - c + 9);
      b = ((_.d % -2.5) + f1(b));
      }
      }
      for (i1 = 0i; i1 < 0; i1++) {
      self.a = (get(_.zs, fabs(i1) % 4) / -2.5);
      for (i2 = 0; i2 < 1; i2 = i2 + 1) {
      if (self.a > 30) { continue; }
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 2 }, b: { float: 0.99990916 }, c: { float: 2.25 }, d: { float: -4213267000 }, i0: { float: 29 }, i1: { integer: 0 }, t0: { float: 2 }, t1: { integer: 1 }, xs: { floats: [0.25, 2, 3, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] }, ys: { floats: [0.5, 8, 2, 1, 10.75, 11.75, 12.75, 13.75, 14.75, 15.75, 16.75, 17.75, 18.75, 19.75, 20.75, 21.75, 22.75, 23.75, 24.75, 25.75, 26.75, 27.75, 28.75, 29.75, 30.75, 31.75, 32.75, 33.75, 34.75] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
    kernel-2.111: { variables: { a: { float: 2 }, b: { float: 2.2499092 }, c: { float: 2.25 }, d: { float: 284224000000000 }, i0: { float: 29 }, i1: { integer: 0 }, t0: { float: 2 }, t1: { integer: 4 }, xs: { floats: [0.25, 2, 3, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] }, ys: { floats: [0.5, 8, 2, 1, 10.75, 11.75, 12.75, 13.75, 14.75, 15.75, 16.75, 17.75, 18.75, 19.75, 20.75, 21.75, 22.75, 23.75, 24.75, 25.75, 26.75, 27.75, 28.75, 29.75, 30.75, 31.75, 32.75, 33.75, 34.75] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-74
    profile: kernels
    script: |
      a = 1.5;
      b = 1.5;
      c = 1;
      _.d = 2;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [1i, 2i, 3i, 0i];
      function f0() {
      t0 = (a - 20);
      _.d = t0 - a + t0;
      pushBack(ys, t0);
      }
      function f1(p1, q1) {
      if ((a > b || p1 != q1)) { t1 = 1; } else { t1 = 2; }
      _.d = f0();
      return 1.5;
      }
      for (i0 = 0i; i0 < 36; i0++) {
      for (i1 = 0i; i1 < 0; i1 = i1 + 1i) {
      a = (sin(20) + f0());
      self.a = f1(i0, (i0 * _.d));
      }
      if (_.d == i0) {
      set(xs, fabs(i0) % 4, (3 + _.d));
      self.a++;
      } else if (self.a) {
      if (9 >= self.a) {
      if (i0 > 11) { break; }
      } else if (self.a <= i0) {
      c++;
      a = _.d;
      f0();
      } else {
      set(xs, fabs(b) % 4, (i0 - i0));
      set(_.zs, fabs(self.a) % 4, 3);
      }
      if ((c == self.a && i0)) {
      set(_.zs, fabs(_.d) % 4, length(ys));
      } else if (i0 > self.a) {
      self.a++;
      self.a = (1.5 - (self.a % 3));
      set(xs, fabs(a) % 4, -(c));
      } else {
      set(xs, fabs(b) % 4, (true + c));
      c = f1(get(_.zs, fabs(a) % 4), fabs(i0));
      pushBack(xs, (c * 20));
      }
      set(xs, fabs(i0) % 4, (self.a - 0.25));
      } else {
      self.a = get(ys, fabs(c) % 4);
      }
      pushBack(ys, f1(i0, i0));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1.5 }, b: { float: 1.5 }, c: { float: 1.5 }, d: { float: 2 }, i0: { integer: 12 }, i1: { integer: 0 }, t0: { float: -18.5 }, t1: { float: 2 }, xs: { floats: [1.25, 1.25, 1.25, 1.25, 30] }, ys: { floats: [0.5, 8, 2, 1, -18.5, -18.5, 1.5, -18.5, 1.5, -17.5, 1.5, -18.5, 1.5, -18.5, 1.5, -18.5, 1.5, -18.5, 1.5, -18.5, 1.5, -18.5, 1.5, -18.5, 1.5, -18.5, 1.5, -18.5, 1.5] }, zs: { integers: [1, 2, 27, 0] } }, complete: true }
  - name: loop-75
    script: |
      a = -3i;
      b = 0.25;
      c = 1e30;
      _.d = 2;
      xs = [1, 2, 3, 4];
      ys = [1, 2, 3, 4];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0) {
      }
      for (_.i0 = 0; _.i0 < 36; _.i0++) {
      for (i1 = 0; i1 < 3; i1++) {
      c = f0(9);
      f0((1.5 / -2.5));
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: -3 }, b: { float: 0.25 }, c: { float: 0 }, d: { float: 2 }, i1: { float: 3 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-76
    profile: kernels
    script: |
      a = 0.25;
      b = 20;
      c = 0.25;
      _.d = 0.25;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      function f0(p0, q0) {
      _.d = (a++);
      return a;
      }
      function f1() {
      t1 = (2 == 9 ? 1.5 : b);
      _.d = (t1 != t1 ? a : b);
      return (b % (3 * 2));
      }
      function f2() {
      t2 = -(b);
      }
      for (i0 = 0i; i0 < 35; i0++) {
      a = ceil(length(ys), 2i);
      for (i1 = 0i; i1 < 2; i1++) {
      if (fmod(1, 7) == (i1 > _.d ? 0.25 : b)) {
      if (a > 29) { continue; }
      _.d = f1();
      self.a++;
      }
      if (self.a == 16777215i) {
      c = (100 % 3) - f1() + (2 % -2.5);
      a = (9 / c) - (i0 ? i0 : 9) + 16777215i - 5 + i0;
      } else if (a != 3) {
      pushBack(xs, f1());
      b = ((i1 % 3) + ceil(100, 20));
      _.d = (f2() / 3);
      } else {
      a = (100);
      set(xs, (self.a ? 3 : 9), (i1 >= c));
      self.a = i0;
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 4 }, b: { float: 100.99999 }, c: { float: 0.25 }, d: { float: 0 }, i0: { integer: 35 }, i1: { integer: 2 }, t1: { float: 99.99999 }, t2: { float: -100.99999 }, xs: { floats: [0.5, 8, 2, 1, 2, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-77
    profile: kernels
    script: |
      a = 20;
      b = 20;
      c = 9;
      _.d = true;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0) {
      if (0i > p0) { t0 = 1; } else { t0 = 2; }
      return t0;
      }
      function f1() {
      t1 = (9 - b);
      if (b >= a) { _.d = 1; } else { _.d = 2; }
      return _.d;
      }
      function f2() {
      return f0(floor(b, 9));
      }
      for (_.i0 = 0; _.i0 < 40; _.i0++) {
      self.a = get(xs, fabs(_.i0) % 4);
      set(xs, fabs(b) % 4, f2());
      b = sqrt(f2());
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1 }, b: { float: 1.4142135 }, c: { float: 9 }, d: { boolean: true }, t0: { float: 2 }, xs: { floats: [2, 2, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-78
    component: { id: "t:loops", functions: [], onUpdate: "a = true;\nb = 1;\nc = 1;\n_.d = 1.5;\nxs = [1, 2, 3, 4];\nys = [0.5, 8, 2, 1];\n_.zs = [1, 2, 3, 4];\nfor (i0 = 0; i0 < 40; i0++) {\nif (0.25 <= b) {\nif (i0 > 47) { break; }\nself.a++;\n}\na++;\n_.d = ((c != _.d ? a : i0) + 20);\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { boolean: true }, articleNr: { string: "" }, b: { float: 1 }, c: { float: 1 }, d: { float: 21 }, i0: { float: 40 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-79
    script: |
      a = 20;
      b = 0.25;
      c = 9;
      _.d = 5;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [1, 2, 3, 4];
      function f0() {
      return ((b + 0i) / 7i);
      }
      for (_.i0 = 0; _.i0 < 60; _.i0++) {
      for (i1 = 0; i1 < 1; i1++) {
      c++;
      set(xs, fabs(a) % 4, (_.i0 ? i1 : 0.25));
      }
      xs = [_.d, (_.d == 3 ? _.i0 : c), 2, 3];
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 20 }, b: { float: 0.25 }, c: { float: 69 }, d: { float: 5 }, i1: { float: 1 }, xs: { floats: [5, 69, 2, 3] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-80
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }], script: "return fabs(b);\n" }, { key: "f1", arguments: [{ key: "p1" }], script: "if (b) { t1 = 1; } else { t1 = 2; }\np1 = atan2(length(ys), 1);\nreturn f0((b + a));\n" }], onUpdate: "a = 3;\nb = 5;\nc = 1;\n_.d = 3;\nxs = [1i, 2i, 3i, 0i];\nys = [0.5, 8, 2, 1];\n_.zs = [1, 2, 3, 4];\nfor (i0 = 0; i0 < 21; i0++) {\na = ((3 % 7i) + (a % -2.5));\nc = f0((c + i0));\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 3 }, articleNr: { string: "" }, b: { float: 5 }, c: { float: 5 }, d: { float: 3 }, i0: { float: 21 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-81
    profile: kernels
    script: |
      a = 0.25;
      b = 1.5;
      c = 1.5;
      _.d = 3;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      function f0() {
      t0 = (a >= 20 ? 1.5 : b);
      _.d = (b / 3);
      return ((t0 + a) % 7i);
      }
      function f1(p1) {
      t1 = 1;
      if (b > 49) { return; }
      return (length(ys) / -2.5);
      }
      for (i0 = 0i; i0 < 41; i0++) {
      if ((0.25 || (i0 != 1 && b < i0))) {
      _.zs = [b, float(i0), 2, 3];
      }
      b = (i0 == 9 ? f1(20) : (i0 + _.d));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 0.25 }, b: { float: 43 }, c: { float: 1.5 }, d: { float: 3 }, i0: { integer: 41 }, t1: { float: 1 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [42, 40, 2, 3] } }, complete: true }
  - name: loop-82
    script: |
      a = 0.25;
      b = 1;
      c = 0;
      _.d = 2i;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [true, false, true, true];
      for (i0 = 0; i0 < 30; i0++) {
      for (i1 = 0i; i1 < 3; i1++) {
      b++;
      pushBack(_.zs, pow(c, 9));
      }
      c = (-(i0) / 3);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 0.25 }, b: { float: 91 }, c: { float: -9.666667 }, d: { integer: 2 }, i0: { float: 30 }, i1: { integer: 3 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { booleans: [true, false, true, true] } }, complete: true, diagnostics: [1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101, 1101] }
    kernel-2.111: { variables: { a: { float: 0.25 }, b: { float: 91 }, c: { float: -9.666667 }, d: { integer: 2 }, i0: { float: 30 }, i1: { integer: 3 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { booleans: [true, false, true, true, false, false, false, false, false, false, false, false, false, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true, true] } }, complete: true }
  - name: loop-83
    script: |
      a = 5;
      b = 2;
      c = 20;
      _.d = 3;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      for (i0 = 0; i0 < 51; i0++) {
      if (_.d > 41) { break; }
      for (_.i1 = 0; _.i1 < 4; _.i1 = _.i1 + 1) {
      if (_.i1 > 30) { return; }
      pushBack(_.zs, c);
      for (_.i2 = 0; _.i2 < 4; _.i2++) {
      _.i2;
      set(_.zs, fabs(_.i1) % 4, c - i0 + 1);
      a = ((0 * _.d) * (100 % 7i));
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 0 }, b: { float: 2 }, c: { float: 20 }, d: { float: 3 }, i0: { float: 51 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 0 }, b: { float: 2 }, c: { float: 20 }, d: { float: 3 }, i0: { float: 51 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [-29, -29, -29, -29, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20] } }, complete: true }
  - name: loop-84
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }], script: "t0 = (a % 3);\n_.d = 1;\nxs = [_.d, (20 * b), 2, 3];\nreturn (p0 / 7i);\n" }, { key: "f1", arguments: [{ key: "p1" }], script: "return a;\n" }, { key: "f2", arguments: [{ key: "p2" }], script: "t2 = (a / 7i);\nif ((b / 3) >= (5 ? b : 0.25)) {\nset(xs, fabs(p2) % 4, f0(a));\n}\n" }], onUpdate: "a = 1;\nb = 0.25;\nc = 0.25;\n_.d = 1i;\nxs = [1i, 2i, 3i, 0i];\nys = [1, 2, 3, 4];\n_.zs = [1, 2, 3, 4];\nfor (i0 = 0i; i0 < 60; i0 = i0 + 1i) {\nif ((c == 0.25 && -1 > 5)) {\na = (a % 7i);\n}\nself.a = 1;\na++;\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 2 }, articleNr: { string: "" }, b: { float: 0.25 }, c: { float: 0.25 }, d: { integer: 1 }, i0: { float: 60 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-85
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }], script: "p0 = length(ys);\nreturn (!(p0 < a));\n" }, { key: "f1", arguments: [{ key: "p1" }], script: "if ((b || a >= p1)) { t0 = 1; } else { t0 = 2; }\n_.d = f0(0.25);\nreturn -((t0 + p1));\n" }, { key: "f2", arguments: [{ key: "p2" }, { key: "q2" }], script: "if (b != 1e30) { t2 = 1; } else { t2 = 2; }\n_.d = f0(t2);\npushBack(ys, (a * t2));\nreturn (b - 5);\n" }], onUpdate: "a = 9;\nb = true;\nc = 9;\n_.d = 1;\nxs = [1, 2, 3, 4];\nys = [0.5, 8, 2, 1];\n_.zs = [0.5, 8, 2, 1];\nfor (i0 = 0i; i0 < 40; i0 = i0 + 1i) {\nif (b > 8) { break; }\nif (i0 > 5) { continue; }\nb = ceil(get(ys, fabs(self.a) % 4), 0.25);\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 9 }, articleNr: { string: "" }, b: { float: 8 }, c: { float: 9 }, d: { float: 1 }, i0: { float: 40 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-86
    profile: kernels
    script: |
      a = 20;
      b = 3;
      c = 9;
      _.d = 9;
      xs = [0.5, 8, 2, 1];
      ys = [];
      _.zs = [1, 2, 3, 4];
      function f0() {
      t0 = (a + b);
      _.d = length(xs);
      for (_.i0 = 0; _.i0 < 1; _.i0 = _.i0 + 1) {
      pushBack(xs, (_.i0 + a));
      }
      return floor(1, 2);
      }
      for (i0 = 0i; i0 < 42; i0 = i0 + 1i) {
      for (i1 = 0; i1 < 4; i1++) {
      for (i2 = 0; i2 < 3; i2++) {
      set(xs, fabs(i2) % 4, (i2 * b));
      }
      self.a = false;
      b = fabs((i1 - i1));
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { boolean: false }, b: { float: 0 }, c: { float: 9 }, d: { float: 9 }, i0: { float: 42 }, i1: { float: 4 }, i2: { float: 3 }, xs: { floats: [0, 0, 0, 1] }, ys: { floats: [] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-87
    profile: kernels
    script: |
      a = 5;
      b = 1;
      c = 9;
      _.d = 2;
      xs = [1, 2, 3, 4];
      ys = [0.5, 8, 2, 1];
      _.zs = xs;
      function f0(p0, q0) {
      if ((9 != -1 || q0 < 100)) { _.d = 1; } else { _.d = 2; }
      _.d = (b++);
      }
      for (_.i0 = 0i; _.i0 < 59; _.i0 = _.i0 + 1i) {
      if (_.d < b) e = 1;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 5 }, b: { float: 1 }, c: { float: 9 }, d: { float: 2 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-88
    script: |
      a = 9;
      b = 5;
      c = 2;
      _.d = 9;
      xs = [0.5, 8, 2, 1];
      ys = [true, false, true, true];
      _.zs = [1, 2, 3, 4];
      function f0(p0, q0) {
      for (_.i0 = 0i; _.i0 < 1; _.i0++) {
      set(xs, (q0 * _.i0), -(a));
      }
      return (p0 + (b / 3));
      }
      function f1() {
      t0 = float(b);
      _.d = a;
      b = (a < _.d ? (a + a) : (_.d != 5 ? a : t0));
      return ((a + b) % 3);
      }
      for (i0 = 0; i0 < 31; i0 = i0 + 1) {
      if (a) {
      if (length(xs) > sin(4097i)) {
      pushBack(_.zs, (i0 * c));
      }
      } else if (_.d >= 1) {
      for (i1 = 0i; i1 < 3; i1++) {
      c = f1();
      }
      set(ys, fabs(i0) % 4, (self.a / 7i));
      } else {
      for (_.i1 = 0; _.i1 < 0; _.i1++) {
      pushBack(xs, 0i - c + 1.5);
      }
      }
      _.zs = [c, (i0 > i0 ? c : b), 2, 3];
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 9 }, b: { float: 5 }, c: { float: 2 }, d: { float: 9 }, i0: { float: 31 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { booleans: [true, false, true, true] }, zs: { floats: [2, 5, 2, 3] } }, complete: true }
  - name: loop-89
    profile: kernels
    script: |
      a = 20;
      b = 3;
      c = 1.5;
      _.d = 5;
      xs = [1i, 2i, 3i, 0i];
      ys = [1, 2, 3, 4];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0, q0) {
      if (a >= b) { t0 = 1; } else { t0 = 2; }
      _.d = M_PI;
      return (a + (a / 3));
      }
      for (i0 = 0i; i0 < 22; i0 = i0 + 1i) {
      xs = [i0, f0(a, b), 2, 3];
      self.a++;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 42 }, b: { float: 3 }, c: { float: 1.5 }, d: { float: 5 }, i0: { float: 22 }, t0: { float: 1 }, xs: { floats: [21, 54.666668, 2, 3] }, ys: { floats: [1, 2, 3, 4] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-90
    profile: kernels
    script: |
      a = 1.5;
      b = false;
      c = 3;
      _.d = 5i;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      for (i0 = 0i; i0 < 25; i0++) {
      for (i1 = 0; i1 < 4; i1 = i1 + 1) {
      i0;
      }
      if ((i0 >= 1 || 1 == a)) {
      if (self.a != c) {
      _.d = i0 - get(_.zs, fabs(b) % 4) + (i0 * 3);
      pushBack(xs, pow(-1, 0.25));
      self.a = fabs(fabs(2));
      } else if (i0 > b) {
      if (i0 > 40) { continue; }
      b = i0;
      set(ys, fabs(self.a) % 4, (a / -2.5));
      } else {
      set(xs, fabs(b) % 4, (i0 + i0));
      c = (0.25 % 7i);
      b++;
      }
      } else if (i0) {
      for (i1 = 0i; i1 < 4; i1++) {
      c++;
      pushBack(ys, (5 + 9));
      }
      set(_.zs, fabs(a) % 4, (3 + i0));
      } else {
      set(ys, fabs(a) % 4, (c + self.a));
      for (_.i1 = 0; _.i1 < 4; _.i1++) {
      _.d = get(_.zs, fabs(a) % 4);
      b = ((i0 % 3) + _.i1);
      }
      }
      set(ys, fabs(i0) % 4, round(_.d, 2));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 2 }, b: { float: 3 }, c: { float: 3 }, d: { float: 96 }, i0: { integer: 25 }, i1: { float: 4 }, xs: { floats: [0.5, 8, 2, 1, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 2 }, b: { float: 3 }, c: { float: 3 }, d: { float: 96 }, i0: { integer: 25 }, i1: { float: 4 }, xs: { floats: [0.5, 8, 2, 1, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan] }, ys: { integers: [96, 84, 88, 92] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-91
    profile: kernels
    script: |
      a = 2;
      b = 1;
      c = 2;
      _.d = 2;
      xs = [1i, 2i, 3i, 0i];
      ys = [1, 2, 3, 4];
      _.zs = [1, 2, 3, 4];
      for (_.i0 = 0i; _.i0 < 25; _.i0 = _.i0 + 1i) {
      if (b) {
      if ((9 % -2.5) < -(5i)) {
      self.a = (1 - _.d + self.a % 7i);
      }
      }
      if (!(c == _.i0)) {
      for (_.i1 = 0i; _.i1 < 2; _.i1 = _.i1 + 1i) {
      b = atan2((_.i0 ? 5i : 3), 5);
      _.i0;
      self.a = (3 + 20) - length(xs) + -(_.i0);
      }
      } else if (!(_.d == self.a)) {
      if (_.d > 26) { return a; }
      if (_.i0 >= b) {
      _.d = _.d;
      set(_.zs, fabs(_.i0) % 4, -(false));
      } else if (0i) {
      if (_.i0 > 46) { return a; }
      set(xs, fabs(a) % 4, get(ys, fabs(_.d) % 4));
      } else {
      _.d = _.i0;
      set(xs, fabs(_.i0) % 4, log(c));
      set(xs, fabs(a) % 4, _.i0 - b + b);
      }
      self.a = (!(9 > 9) ? length(ys) : get(ys, (9 * _.i0)));
      } else {
      a = (c != 0.25 ? _.i0 : _.d);
      }
      a = (0.25 / -2.5);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: -0.1 }, b: { float: 0.7853982 }, c: { float: 2 }, d: { float: 2 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [1, 2, -0.0, 4] } }, complete: true }
  - name: loop-92
    profile: kernels
    script: |
      a = 5;
      b = 20;
      c = 9;
      _.d = 2;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      function f0() {
      b = atan(length(xs));
      }
      function f1(p1, q1) {
      if (1) { t1 = 1; } else { t1 = 2; }
      for (_.i0 = 0i; _.i0 < 1; _.i0++) {
      if (q1 > 12) { break; }
      }
      return -(3 - q1 + 5);
      }
      for (i0 = 0i; i0 < 51; i0 = i0 + 1i) {
      a = (f1(i0, b) - (i0 <= 9 ? i0 : M_PI));
      for (_.i1 = 0; _.i1 < 0; _.i1++) {
      if ((3 != 1 && 0.25 < 1.5)) {
      set(xs, fabs(i0) % 4, i0);
      if (a > 6) { continue; }
      } else if (i0) {
      set(ys, fabs(self.a) % 4, 3);
      a = 2;
      c = (7 == _.i1 ? _.i1 : fabs(3));
      } else {
      if (i0 > 32) { continue; }
      pushBack(ys, fabs(0.25));
      set(ys, fabs(c) % 4, a - self.a + a);
      }
      if (0.5 - 1 + 1.5) {
      b = ((_.d - 1e30) * 5);
      }
      if (_.i1 > 6) { continue; }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 8.858407 }, b: { float: 20 }, c: { float: 9 }, d: { float: 2 }, i0: { float: 51 }, t1: { float: 1 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-93
    script: |
      a = 5;
      b = 5;
      c = 20;
      _.d = 2;
      xs = [1, 2, 3, 4];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      function f0() {
      t0 = (5 ? 2 : a);
      if ((a == a || b)) { _.d = 1; } else { _.d = 2; }
      a++;
      return -(get(ys, fabs(b) % 4));
      }
      function f1(p1) {
      _.d = p1;
      a++;
      return get(xs, fabs(a) % 4);
      }
      function f2() {
      t2 = log(a);
      return acos(f0());
      }
      for (_.i0 = 0i; _.i0 < 52; _.i0++) {
      if (_.i0 > 26) { return 2i; }
      c++;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 5 }, b: { float: 5 }, c: { float: 47 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-94
    script: |
      a = 1i;
      b = 2;
      c = 1.5;
      _.d = 2;
      xs = [1i, 2i, 3i, 0i];
      ys = [1, 2, 3, 4];
      _.zs = [1, 2, 3, 4];
      function f0(p0) {
      _.d = p0;
      if (!(5 <= 2i)) {
      b = get(xs, fabs(p0) % 4);
      b = 2;
      }
      return ((_.d + 3) * _.d);
      }
      for (i0 = 0; i0 < 33; i0++) {
      if (b > 21) { return 2i; }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 1 }, b: { float: 2 }, c: { float: 1.5 }, d: { float: 2 }, i0: { float: 33 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-95
    profile: kernels
    script: |
      a = 3;
      b = 16777215i;
      c = 2;
      _.d = 5i;
      xs = [1, 2, 3, 4];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0) {
      t0 = (100 ? b : a);
      t0 = (p0 * b);
      return length(xs);
      }
      for (i0 = 0; i0 < 50; i0++) {
      b = ceil((b + 9), 1);
      for (i1 = 0; i1 < 3; i1++) {
      c = -(i0 - i1 + i1);
      for (i2 = 0; i2 < 1; i2++) {
      f0((0.25 ? 20 : a));
      a = length(ys);
      set(ys, fabs(i2) % 4, length(xs));
      }
      }
      if (!(b < i0)) {
      if (((i0 && b < i0) || i0 == i0)) {
      a++;
      b = (-(i0) - f0(c));
      }
      f0(pow(i0, 1i));
      } else if (i0 < i0) {
      _.d = -((5 + i0));
      } else {
      _.d = i0;
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 4 }, b: { float: -23 }, c: { float: -49 }, d: { float: 49 }, i0: { float: 50 }, i1: { float: 3 }, i2: { float: 1 }, t0: { float: -460 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [4, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-96
    profile: kernels
    script: |
      a = 9;
      b = 3;
      c = 9;
      _.d = 20;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      for (i0 = 0i; i0 < 54; i0 = i0 + 1i) {
      pushBack(_.zs, (b == 1e30 ? i0 : _.d));
      if (_.d > 47) { continue; }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 9 }, b: { float: 3 }, c: { float: 9 }, d: { float: 20 }, i0: { float: 54 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20] } }, complete: true }
  - name: loop-98
    script: |
      a = 1.5;
      b = 0.5;
      c = 3;
      _.d = 9;
      xs = [1, 2, 3, 4];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0) {
      t0 = (b / -2.5);
      return b;
      }
      function f1(p1) {
      t1 = round(b, 0);
      _.d = -(b);
      for (_.i0 = 0; _.i0 < 0; _.i0++) {
      a = 1;
      t1++;
      }
      }
      for (i0 = 0; i0 < 28; i0 = i0 + 1) {
      if (0.25 < 1.5) {
      if (self.a > 2) { continue; }
      } else if (i0) {
      b = f0(pow(_.d, 9));
      for (i1 = 0; i1 < 3; i1++) {
      _.d = f1((_.d / -2.5));
      b = c - (b % -2.5) + ceil(i1, -1);
      _.d = (get(xs, (b > _.d ? i1 : 0.5)) % -2.5);
      }
      } else {
      if (c > 11) { break; }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1.5 }, b: { float: 0.5 }, c: { float: 3 }, d: { float: 9 }, i0: { float: 28 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-99
    script: |
      a = false;
      b = 0;
      c = 0.25;
      _.d = 1.5;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [1, 2, 3, 4];
      function f0(p0) {
      t0 = (b < p0 ? b : 2);
      return (get(xs, fabs(b) % 4) + t0);
      }
      function f1(p1) {
      _.d = (p1 - 0.5);
      for (_.i0 = 0; _.i0 < 1; _.i0++) {
      b = -(_.i0) - length(xs) + 4097i;
      p1++;
      f0(f0(p1));
      }
      return p1;
      }
      for (_.i0 = 0; _.i0 < 33; _.i0++) {
      _.d = ((false % 7i) + (_.i0 * _.i0));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { boolean: false }, b: { float: 0 }, c: { float: 0.25 }, d: { float: 1024 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-100
    profile: kernels
    script: |
      a = 3;
      b = 5i;
      c = 2;
      _.d = 2;
      xs = [0.5, 8, 2, 1];
      ys = xs;
      _.zs = [0.5, 8, 2, 1];
      function f0() {
      return fabs(get(ys, fabs(a) % 4));
      }
      function f1(p1) {
      if ((-3i && p1 < 9)) { t0 = 1; } else { t0 = 2; }
      if (t0) { _.d = 1; } else { c = 2; }
      return length(ys);
      }
      for (i0 = 0i; i0 < 36; i0++) {
      c++;
      if ((1 >= i0 || 9 >= 5i)) {
      c++;
      if (i0 == b) e = 1;
      if ((self.a != c && 1 <= 3)) {
      pushBack(_.zs, i0);
      pushBack(_.zs, floor(self.a, 5));
      self.a = f1((a - 1));
      }
      }
      if (fabs(20) < (_.d / -2.5)) {
      b++;
      self.a++;
      _.d = fabs(f0());
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 4 }, b: { integer: 5 }, c: { float: 74 }, d: { float: 2 }, e: { float: 1 }, i0: { integer: 36 }, t0: { float: 1 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [0.5, 8, 2, 1, 0, 3, 1, 4, 2, 4, 3, 4, 4, 4, 5, 4, 6, 4, 7, 4, 8, 4, 9, 4, 10, 4, 11, 4, 12, 4, 13, 4, 14, 4, 15, 4, 16, 4, 17, 4, 18, 4, 19, 4, 20, 4, 21, 4, 22, 4, 23, 4, 24, 4, 25, 4, 26, 4, 27, 4, 28, 4, 29, 4, 30, 4, 31, 4, 32, 4, 33, 4, 34, 4, 35, 4] } }, complete: true }
  - name: loop-101
    profile: kernels
    script: |
      a = 3;
      b = 0.25;
      c = 2;
      _.d = 9;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0, q0) {
      set(xs, fabs(q0) % 4, (a / -2.5));
      return (p0 / -2.5);
      }
      function f1(p1, q1) {
      t1 = q1 - b + a;
      return ((9 / 7i) * (p1 / 3));
      }
      function f2(p2) {
      t2 = (a + p2);
      return get(ys, fabs(a) % 4);
      }
      for (i0 = 0; i0 < 43; i0++) {
      if (i0 > 17) { continue; }
      f0((i0 - 20), b - 0 + b);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 3 }, b: { float: 0.25 }, c: { float: 2 }, d: { float: 9 }, i0: { float: 43 }, xs: { floats: [-1.2, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-102
    script: |
      a = 3;
      b = 1i;
      c = 3;
      _.d = M_PI;
      xs = [1i, 2i, 3i, 0i];
      ys = [1, 2, 3, 4];
      _.zs = [1, 2, 3, 4];
      function f0(p0, q0) {
      _.d = p0 - p0 + 0.25;
      return length(xs);
      }
      function f1() {
      t1 = 9;
      return f0(b, (0i / 7i));
      }
      function f2(p2) {
      t0 = (a % 3);
      if (9 > b) { _.d = 1; } else { _.d = 2; }
      _.d = -(f1());
      return length(xs);
      }
      for (i0 = 0i; i0 < 50; i0++) {
      c++;
      b = 1.5;
      pushBack(_.zs, (_.d * 2));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 3 }, b: { float: 1.5 }, c: { float: 53 }, d: { float: 3.1415927 }, i0: { integer: 50 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [1, 2, 3, 4, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855, 6.2831855] } }, complete: true }
  - name: loop-103
    profile: kernels
    script: |
      a = 5;
      b = 20;
      c = 2;
      _.d = 20;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      function f0() {
      _.d = a;
      return fabs(sin(a));
      }
      function f1(p1) {
      xs = [a, f0(), 2, 3];
      return (f0() - b);
      }
      function f2(p2) {
      _.d = (a / -2.5);
      p2 = f1(round(9, 5));
      return fabs(f0());
      }
      for (i0 = 0; i0 < 38; i0++) {
      self.a = round(self.a, 9);
      if ((c * c) > i0) {
      if (self.a != i0) {
      _.d = f0() - (i0 % -2.5) + -(3);
      self.a = length(ys);
      if (self.a > 46) { return; }
      } else if ((i0 && _.d < 5)) {
      a = get(ys, f1(i0)) - f1(_.zs) + fabs(i0);
      } else {
      pushBack(ys, 0.25 - 7 + a);
      a = length(xs);
      }
      if (f2(i0) == f1(c)) {
      b = (5 * (i0 - 1));
      }
      }
      if (b >= i0) {
      b = b;
      if (i0 > 9) { continue; }
      self.a = f1(f0());
      } else if ((i0 != self.a && i0 > 20)) {
      for (_.i1 = 0; _.i1 < 1; _.i1++) {
      self.a = floor((self.a + 16777215i), 3);
      a = (length(p0) + self.a);
      set(ys, fabs(a) % 4, (1.5 + 0.00005));
      }
      f1(f0());
      a = i0 - (9 - 1) + f1(xs);
      } else {
      self.a++;
      xs = [i0, get(_.zs, fabs(a) % 4), 2, 3];
      set(_.zs, fabs(_.d) % 4, round(b, 1i));
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 9.733084 }, b: { float: 20 }, c: { float: 2 }, d: { float: -2.616445 }, i0: { float: 38 }, xs: { floats: [16777224, 0.7330843, 2, 3] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, diagnostics: [1403, 1102, 1403, 1102, 1403, 1102, 1403, 1102, 1403, 1102, 1403, 1102, 1403, 1102, 1403, 1102, 1403, 1102, 1403, 1102, 1403, 1102, 1403, 1102, 1403, 1102, 1403, 1102, 1403, 1102, 1403, 1102, 1403, 1102] }
    kernel-2.111: { variables: { a: { float: 9.733084 }, b: { float: 20 }, c: { float: 2 }, d: { float: -2.616445 }, i0: { float: 38 }, xs: { floats: [16777224, 0.7330843, 2, 3] }, ys: { integers: [1, 1, 1, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, diagnostics: [1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403, 1403] }
  - name: loop-104
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }, { key: "q0" }], script: "t0 = atan2(5, 20);\nreturn -(3);\n" }], onUpdate: "a = 2;\nb = 1.5;\nc = 2;\n_.d = 20;\nxs = [1, 2, 3, 4];\nys = [1, 2, 3, 4];\n_.zs = [1, 2, 3, 4];\nfor (i0 = 0i; i0 < 46; i0 = i0 + 1i) {\nset(ys, fabs(a) % 4, length(xs));\na = f0((i0 * c), -(a));\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: -3 }, articleNr: { string: "" }, b: { float: 1.5 }, c: { float: 2 }, d: { float: 20 }, i0: { float: 46 }, t0: { float: 0.24497867 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 4, 4] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-105
    profile: kernels
    script: |
      a = 2;
      b = 2;
      c = 3;
      _.d = 2;
      xs = [1, 2, 3, 4];
      ys = [1, 2, 3, 4];
      _.zs = [0.5, 8, 2, 1];
      for (i0 = 0; i0 < 55; i0 = i0 + 1) {
      if (i0 > 14) { continue; }
      for (_.i1 = 0i; _.i1 < 1; _.i1++) {
      for (i2 = 0; i2 < 4; i2 = i2 + 1) {
      c = pow(_.d, 5);
      }
      }
      i0;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 2 }, b: { float: 2 }, c: { float: 32 }, d: { float: 2 }, i0: { float: 55 }, i2: { float: 4 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-106
    profile: kernels
    script: |
      a = 5;
      b = 1;
      c = 1.5;
      _.d = 2;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0) {
      if ((p0 && 0.25 >= 1)) { t0 = 1; } else { t0 = 2; }
      _.d = length(xs);
      return 9;
      }
      function f1(p1, q1) {
      if ((b && 20 > p1)) { t1 = 1; } else { t1 = 2; }
      if (a) { _.d = 1; } else { _.d = 2; }
      return (-(-3i) / 3);
      }
      for (_.i0 = 0i; _.i0 < 49; _.i0++) {
      c = get(xs, fabs(c) % 4);
      _.d = float(-(0.25));
      if (!(_.i0 != 1)) {
      for (_.i1 = 0; _.i1 < 1; _.i1++) {
      set(_.zs, fabs(_.i1) % 4, _.i0);
      a = f0(_.i1) - length(_.zs) + (_.d % 7i);
      }
      if (1 == self.a - _.i0 + M_PI) {
      self.a = f1(f0(b), log(_.i0));
      _.d = 2;
      _.zs = [_.i0, (a + _.d), 2, 3];
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 4 }, b: { float: 1 }, c: { integer: 2 }, d: { float: -0.25 }, t0: { float: 2 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 8, 2, 1] } }, complete: true }
  - name: loop-107
    profile: kernels
    script: |
      a = 20;
      b = 2;
      c = 2;
      _.d = 3;
      xs = [1i, 2i, 3i, 0i];
      ys = [1, 2, 3, 4];
      _.zs = [1i, 2i, 3i, 0i];
      function f0() {
      t0 = (b + b);
      if (b > 48) { continue; }
      return ((3 < false ? -1 : 1.5) / -2.5);
      }
      function f1() {
      return f0();
      }
      for (i0 = 0i; i0 < 45; i0 = i0 + 1i) {
      if (((5 || 3) && (b != _.d && 3 == 3))) {
      if (-(c) < f0()) {
      b = round((i0 % -2.5), 1.5);
      }
      if (_.d > 42) { continue; }
      c = (2 ? (5 + _.d) : (0.25 / 7i));
      }
      for (i1 = 0; i1 < 1; i1++) {
      a++;
      }
      set(ys, fabs(i0) % 4, 1.5);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 65 }, b: { float: 2 }, c: { float: 8 }, d: { float: 3 }, i0: { float: 45 }, i1: { float: 1 }, t0: { float: 2 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [1.5, 1.5, 1.5, 1.5] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-108
    profile: kernels
    script: |
      a = 3;
      b = 5i;
      c = 1e30;
      _.d = -3i;
      xs = [1i, 2i, 3i, 0i];
      ys = [1, 2, 3, 4];
      _.zs = [1i, 2i, 3i, 0i];
      function f0() {
      t0 = fabs(a);
      for (_.i0 = 0i; _.i0 < 0; _.i0++) {
      a = 20;
      if (_.i0 > 11) { continue; }
      b = (-(_.i0) + (b ? 2 : b));
      }
      return a;
      }
      for (i0 = 0; i0 < 52; i0 = i0 + 1) {
      c++;
      for (_.i1 = 0; _.i1 < 3; _.i1++) {
      if (_.i1 >= 0.25) {
      self.a = f0();
      f0();
      a++;
      } else if ((b && self.a <= b)) {
      self.a++;
      } else {
      b = ((i0 ? _.d : _.i1) + _.d);
      a++;
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 159 }, b: { float: -6 }, c: { float: 1.0e+30 }, d: { integer: -3 }, i0: { float: 52 }, t0: { float: 158 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [1, 2, 3, 4] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-109
    profile: kernels
    script: |
      a = 5;
      b = M_PI;
      c = 3;
      _.d = 9;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0, q0) {
      _.d = (p0 * 1.5);
      return ((_.d / 3) % 3);
      }
      function f1(p1, q1) {
      return (atan(q1) / -2.5);
      }
      function f2() {
      t2 = f1(20, a);
      _.d = -(0.25);
      for (_.i0 = 0i; _.i0 < 4; _.i0 = _.i0 + 1i) {
      if (_.d > 19) { continue; }
      a = ((20 % 3) + (_.i0 / 7i));
      }
      return length(ys);
      }
      for (i0 = 0i; i0 < 54; i0 = i0 + 1i) {
      b = i0;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 5 }, b: { float: 53 }, c: { float: 3 }, d: { float: 9 }, i0: { float: 54 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-110
    component: { id: "t:loops", functions: [], onUpdate: "a = 9;\nb = 1;\nc = 3;\n_.d = 2;\nxs = [0.5, 8, 2, 1];\nys = [1, 2, 3, 4];\n_.zs = [1i, 2i, 3i, 0i];\nfor (i0 = 0i; i0 < 52; i0++) {\nxs = [_.d, b, 2, 3];\nc = b;\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 9 }, articleNr: { string: "" }, b: { float: 1 }, c: { float: 1 }, d: { float: 2 }, i0: { integer: 52 }, xs: { floats: [2, 1, 2, 3] }, ys: { floats: [1, 2, 3, 4] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-111
    profile: kernels
    component: { id: "t:loops", functions: [], onUpdate: "a = 2;\nb = -3i;\nc = 1.5;\n_.d = 5;\nxs = [0.5, 8, 2, 1];\nys = [1, 2, 3, 4];\n_.zs = [1i, 2i, 3i, 0i];\nfor (i0 = 0i; i0 < 20; i0 = i0 + 1i) {\nfor (_.i1 = 0; _.i1 < 1; _.i1++) {\n_.d = (!(3) ? (_.i1 % 7i) : (0.25 - i0));\nif (9 > 2) {\nset(ys, fabs(b) % 4, b);\n_.i1;\n} else if ((_.i1 >= 20 && self.a != i0)) {\npushBack(_.zs, sqrt(1.5));\npushBack(xs, length(_.zs));\n} else {\nself.a = -((100 ? _.i1 : _.d));\nset(ys, fabs(self.a) % 4, (i0 + _.i1));\n}\n}\na = -((i0 - 2));\nset(xs, fabs(i0) % 4, c);\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: -17 }, articleNr: { string: "" }, b: { integer: -3 }, c: { float: 1.5 }, d: { float: -18.75 }, i0: { float: 20 }, xs: { floats: [1.5, 1.5, 1.5, 1.5] }, ys: { floats: [1, 2, 3, -3] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-112
    script: |
      a = 1.5;
      b = 20;
      c = 0.25;
      _.d = 3;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [0.5, 8, 2, 1];
      for (_.i0 = 0; _.i0 < 41; _.i0++) {
      pushBack(_.zs, -(_.i0));
      if (_.i0 != _.i0) {
      pushBack(_.zs, c);
      a = -((0.25 % 7i));
      if ((_.i0 && 1 <= _.i0)) {
      b = 0.25;
      self.a = _.i0 - (_.i0 / 7i) + (3 * 2);
      }
      } else if (9 == a) {
      if ((_.i0 || _.i0 > _.i0)) {
      a = round(length(_.zs), false);
      c = ((_.d != 3 || 9) ? self.a : (5 != 3 ? b : _.i0));
      }
      if ((_.i0 || b <= 2)) {
      a++;
      self.a = 9;
      set(_.zs, fabs(_.i0) % 4, (_.i0 / 7i));
      }
      } else {
      if ((_.d >= 9 && !(c > c))) {
      a++;
      if (c > 15) { return a; }
      b++;
      }
      if (!(_.d)) {
      _.d = _.i0;
      _.d = (2 % 7i);
      _.d;
      }
      a++;
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 42.5 }, b: { float: 20 }, c: { float: 0.25 }, d: { float: 3 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [0.5, 8, 2, 1, -0.0, -1, -2, -3, -4, -5, -6, -7, -8, -9, -10, -11, -12, -13, -14, -15, -16, -17, -18, -19, -20, -21, -22, -23, -24, -25, -26, -27, -28, -29, -30, -31, -32, -33, -34, -35, -36, -37, -38, -39, -40] } }, complete: true }
  - name: loop-113
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [], script: "if ((b <= 2 || a != b)) { _.d = 1; } else { _.d = 2; }\na = (0.25 + a);\nreturn pow(length(xs), 1i);\n" }, { key: "f1", arguments: [{ key: "p1" }], script: "t1 = length(xs);\n_.d = f0();\nreturn f0();\n" }], onUpdate: "a = 1;\nb = 0;\nc = 1;\n_.d = 3;\nxs = [1i, 2i, 3i, 0i];\nys = [1i, 2i, 3i, 0i];\n_.zs = [0.5, 8, 2, 1];\nfor (i0 = 0i; i0 < 38; i0 = i0 + 1i) {\nb = (-(_.d) + i0);\nif (i0 > 28) { break; }\nc = f0();\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 8.25 }, articleNr: { string: "" }, b: { float: 26 }, c: { float: 4 }, d: { float: 3 }, i0: { float: 29 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-114
    script: |
      a = 1;
      b = 1i;
      c = -3i;
      _.d = 1;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [0.5, 8, 2, 1];
      for (i0 = 0i; i0 < 45; i0++) {
      a = length(ys);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 4 }, b: { integer: 1 }, c: { integer: -3 }, d: { float: 1 }, i0: { integer: 45 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-115
    script: |
      a = 5;
      b = 3;
      c = 9;
      _.d = 5;
      xs = [1, 2, 3, 4];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      for (i0 = 0; i0 < 35; i0++) {
      c++;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 5 }, b: { float: 3 }, c: { float: 44 }, d: { float: 5 }, i0: { float: 35 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-116
    profile: kernels
    script: |
      a = 3;
      b = 1;
      c = 2;
      _.d = 0.25;
      xs = [1i, 2i, 3i, 0i];
      ys = [true, false, true, true];
      _.zs = [0.5, 8, 2, 1];
      function f0() {
      t0 = get(ys, fabs(a) % 4);
      return (a);
      }
      function f1() {
      if ((1.5 > a && b)) { t1 = 1; } else { t1 = 2; }
      _.d = f0();
      return f0();
      }
      function f2(p0, q0) {
      t2 = b;
      if ((p0 >= a ? t2 : b)) {
      xs = [p0, (p0 % 3), 2, 3];
      q0 = round(get(ys, fabs(t2) % 4), 0.25);
      }
      return ((p0 ? t2 : p0) * acos(1e30));
      }
      for (_.i0 = 0i; _.i0 < 55; _.i0 = _.i0 + 1i) {
      set(xs, self.a, (_.i0 % 3));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 3 }, b: { float: 1 }, c: { float: 2 }, d: { float: 0.25 }, xs: { integers: [1, 2, 3, 0] }, ys: { booleans: [true, false, true, true] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-117
    script: |
      a = 2;
      b = 0.25;
      c = 20;
      _.d = 20;
      xs = [1, 2, 3, 4];
      ys = [0.5, 8, 2, 1];
      _.zs = [1, 2, 3, 4];
      function f0(p0) {
      if (0.00005 >= b) {
      set(ys, fabs(p0) % 4, (b + a));
      b = (9 - b + a % 7i);
      } else if ((b && M_PI > p0)) {
      a;
      } else {
      b = (a / 7i);
      pushBack(ys, (b - 9));
      }
      return (5 ? p0 : (p0 + p0));
      }
      for (i0 = 0; i0 < 59; i0++) {
      c = (i0 / 3);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 2 }, b: { float: 0.25 }, c: { float: 19.333334 }, d: { float: 20 }, i0: { float: 59 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-118
    component: { id: "t:loops", functions: [], onUpdate: "a = 1i;\nb = 9;\nc = 1.5;\n_.d = 1;\nxs = [0.5, 8, 2, 1];\nys = [1, 2, 3, 4];\n_.zs = [0.5, 8, 2, 1];\nfor (i0 = 0; i0 < 49; i0 = i0 + 1) {\nif (get(xs, fabs(i0) % 4) == (b - 9)) {\npushBack(xs, get(_.zs, fabs(_.d) % 4));\nif (self.a >= M_PI) {\nset(ys, fabs(a) % 4, (i0 / 7i));\npushBack(ys, get(ys, fabs(_.d) % 4));\n}\n}\npushBack(xs, acos(c));\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { integer: 1 }, articleNr: { string: "" }, b: { float: 9 }, c: { float: 1.5 }, d: { float: 1 }, i0: { float: 49 }, xs: { floats: [0.5, 8, 2, 1, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan, .nan] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-119
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [], script: "a = length(ys);\nreturn ((b + a) + (b / 3));\n" }, { key: "f1", arguments: [], script: "" }, { key: "f2", arguments: [{ key: "p2" }, { key: "q2" }], script: "if (!(q2)) { t2 = 1; } else { t2 = 2; }\nif ((a >= q2 || t2 != 1)) {\np2 = f0();\na = atan((q2 % 3));\nif (b > 48) { continue; }\n} else if (p2 != 9) {\nt2 = a;\na = f1();\n} else {\nt2 = get(p0, 1);\nif (a > 19) { break; }\nf1();\n}\nreturn q2;\n" }], onUpdate: "a = 1.5;\nb = 3;\nc = 0.25;\n_.d = -1;\nxs = [1i, 2i, 3i, 0i];\nys = [1i, 2i, 3i, 0i];\n_.zs = [1, 2, 3, 4];\nfor (i0 = 0i; i0 < 44; i0 = i0 + 1i) {\nb = (i0 - f0());\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { status: rejected }
  - name: loop-120
    script: |
      a = 3;
      b = 0i;
      c = 2;
      _.d = 1.5;
      xs = [1i, 2i, 3i, 0i];
      ys = [0.5, 8, 2, 1];
      _.zs = [0.5, 8, 2, 1];
      function f0() {
      if (0.00005 >= b) { t0 = 1; } else { t0 = 2; }
      _.d = (a % 7i);
      b++;
      }
      function f1(p1, q1) {
      return a;
      }
      function f2(p2) {
      return (0.25 % -2.5);
      }
      for (_.i0 = 0; _.i0 < 53; _.i0++) {
      self.a = -(f1(a, _.i0));
      for (i1 = 0; i1 < 3; i1++) {
      for (i2 = 0; i2 < 2; i2 = i2 + 1) {
      f1(length(ys), (i2 - b));
      }
      }
      c = _.d;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: -3 }, b: { integer: 0 }, c: { float: 1.5 }, d: { float: 1.5 }, i1: { float: 3 }, i2: { float: 2 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-121
    profile: kernels
    script: |
      a = 20;
      b = 1;
      c = 20;
      _.d = 3;
      xs = [1, 2, 3, 4];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      for (i0 = 0i; i0 < 59; i0++) {
      self.a = (c != i0 ? _.d : self.a);
      if (a < 20) {
      _.d = (length(ys) - i0);
      pushBack(_.zs, (b + 2));
      } else if (b >= self.a) {
      pushBack(xs, (i0 + 2));
      for (i1 = 0; i1 < 2; i1++) {
      c = ((c + i0) - (5 % 7i));
      self.a = length(xs);
      }
      } else {
      a++;
      for (i1 = 0i; i1 < 4; i1++) {
      set(_.zs, fabs(i1) % 4, (_.d + 1.5));
      }
      b = self.a;
      }
      if (i0 > 46) { continue; }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: -53 }, b: { float: 1 }, c: { float: 20 }, d: { float: -54 }, i0: { integer: 59 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: -53 }, b: { float: 1 }, c: { float: 20 }, d: { float: -54 }, i0: { integer: 59 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3] } }, complete: true }
  - name: loop-122
    script: |
      a = 3;
      b = 20;
      c = 20;
      _.d = 0.25;
      xs = [0.5, 8, 2, 1];
      ys = [1, 2, 3, 4];
      _.zs = [];
      function f0() {
      b = ((a * b) + -(b));
      return ((1.5 + a) / 7i);
      }
      function f1(p1) {
      t1 = length(xs);
      return (f0() % -2.5);
      }
      for (i0 = 0; i0 < 27; i0++) {
      self.a = (i0 ? 4097i : i0) - f0() + i0;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 3607.5469 }, b: { float: .nan }, c: { float: 20 }, d: { float: 0.25 }, i0: { float: 27 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [] } }, complete: true }
  - name: loop-123
    script: |
      a = 3;
      b = 1;
      c = 0.25;
      _.d = 9;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [1, 2, 3, 4];
      for (i0 = 0i; i0 < 33; i0++) {
      for (i1 = 0i; i1 < 2; i1++) {
      set(ys, fabs(b) % 4, i0);
      _.d = -((i0 - b));
      }
      if ((2 < c || 2 <= a)) {
      c++;
      } else if (!(_.d != self.a)) {
      pushBack(_.zs, (i0 < 3 ? 0.25 : 5));
      for (_.i1 = 0i; _.i1 < 1; _.i1 = _.i1 + 1i) {
      set(ys, fabs(b) % 4, i0);
      _.d;
      c++;
      }
      } else {
      if ((3 / -2.5) == (1 / 7i)) {
      b++;
      }
      b = (self.a + get(_.zs, fabs(_.d) % 4));
      pushBack(ys, self.a);
      }
      self.a = -(b);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 2 }, b: { float: -2 }, c: { float: 30.25 }, d: { float: -34 }, i0: { integer: 33 }, i1: { integer: 2 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [2, 1, 32, 3, -1, -0.0, -3] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-124
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }], script: "t0 = (1e30 / 3);\nreturn (1.5 % 3) - t0 - t0 + t0 + (p0 - t0);\n" }, { key: "f1", arguments: [{ key: "p1" }], script: "if ((5 <= a || a)) { t1 = 1; } else { c = 2; }\nreturn p1;\n" }], onUpdate: "a = 1.5;\nb = 2;\nc = 9;\n_.d = 3;\nxs = [0.5, 8, 2, 1];\nys = [1i, 2i, 3i, 0i];\n_.zs = [1, 2, 3, 4];\nfor (i0 = 0; i0 < 36; i0++) {\nfor (_.i1 = 0; _.i1 < 1; _.i1++) {\nfor (i2 = 0i; i2 < 1; i2 = i2 + 1i) {\npushBack(_.zs, (2 >= i2 ? false : _.i1));\n}\nb = length(_.zs);\nif (c > 49) { return a; }\n}\nc = i0;\nif ((!(5) || (3 && i0 <= i0))) {\nfor (i1 = 0; i1 < 2; i1 = i1 + 1) {\nb = ((1 % -2.5) % 7i);\n_.d = f0(1e30) - f1(xs) + (-1 != b ? 1.5 : 1.5);\nc++;\n}\nfor (_.i1 = 0i; _.i1 < 0; _.i1 = _.i1 + 1i) {\n_.d++;\na = a;\nset(_.zs, fabs(c) % 4, length(_.zs));\n}\nfor (i1 = 0i; i1 < 0; i1++) {\n_.d = (atan2(self.a, 3) / 7i);\nself.a = (3 % 3) - (i0 + _.d) + i1;\nself.a = (20 >= i1 ? get(_.zs, fabs(i1) % 4) : (9 / 3));\n}\n}\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 1.5 }, articleNr: { string: "" }, b: { integer: 1 }, c: { float: 37 }, d: { float: 3.3333334e+29 }, i0: { float: 36 }, i1: { integer: 0 }, i2: { float: 1 }, t0: { float: 3.3333334e+29 }, t1: { float: 1 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1103] }
  - name: loop-125
    profile: kernels
    script: |
      a = 7;
      b = false;
      c = 1.5;
      _.d = 3;
      xs = [1, 2, 3, 4];
      ys = [1, 2, 3, 4];
      _.zs = [1i, 2i, 3i, 0i];
      for (_.i0 = 0; _.i0 < 31; _.i0 = _.i0 + 1) {
      if ((_.i0 != _.i0 || !(_.i0 != 5))) {
      if ((2 != _.i0 && _.i0 >= b)) {
      _.zs = [b, c, 2, 3];
      b = _.i0;
      a = (get(xs, fabs(_.d) % 4) + _.d - _.i0 + _.i0);
      }
      if (_.d > 33) { return a; }
      }
      for (i1 = 0i; i1 < 2; i1 = i1 + 1i) {
      a++;
      }
      a;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 59 }, b: { float: 5 }, c: { float: 1.5 }, d: { float: 3 }, i1: { float: 2 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [0, 1.5, 2, 3] } }, complete: true }
  - name: loop-126
    script: |
      a = -1;
      b = 1;
      c = 1.5;
      _.d = 9;
      xs = [1i, 2i, 3i, 0i];
      ys = xs;
      _.zs = [];
      for (_.i0 = 0i; _.i0 < 40; _.i0++) {
      if (!(!(true >= 20))) {
      if (1.5) {
      a++;
      self.a = (b / 3);
      }
      self.a = a;
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: -1 }, b: { float: 1 }, c: { float: 1.5 }, d: { float: 9 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [] } }, complete: true }
  - name: loop-127
    script: |
      a = 20;
      b = 20;
      c = 2;
      _.d = 1e30;
      xs = [1i, 2i, 3i, 0i];
      ys = [0.5, 8, 2, 1];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0, q0) {
      _.d = (100 ? a : p0);
      return fmod(get(xs, fabs(a) % 4), 9);
      }
      for (_.i0 = 0; _.i0 < 32; _.i0++) {
      for (i1 = 0; i1 < 4; i1 = i1 + 1) {
      if (i1 <= 2) {
      c = -((2 * _.i0));
      f0(_.d - 20 + true, length(xs));
      _.d = get(_.zs, fabs(b) % 4);
      }
      if (-(3) != _.d) {
      set(ys, fabs(a) % 4, 1);
      self.a = length(xs);
      b = (i1 / -2.5);
      }
      }
      self.a = (f0(3, self.a) + tanh(_.i0));
      set(ys, fabs(a) % 4, get(_.zs, fabs(self.a) % 4));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 2 }, b: { float: -1.2 }, c: { float: -62 }, d: { float: 0.5 }, i1: { float: 4 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [1, 1, 2, 1] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-128
    script: |
      a = -3i;
      b = 2;
      c = 20;
      _.d = 3;
      xs = [1, 2, 3, 4];
      ys = [0.5, 8, 2, 1];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0) {
      t0 = -(p0);
      for (_.i0 = 0i; _.i0 < 1; _.i0++) {
      b = _.i0;
      p0 = get(ys, fabs(t0) % 4);
      t0 = (_.i0 / -2.5);
      }
      return a - (p0 / 3) + false;
      }
      function f1(p1) {
      return f0(p1) - -(a) + -(p1);
      }
      function f2(p2, q2) {
      _.d = (b >= 100 ? p2 : a);
      }
      for (i0 = 0; i0 < 29; i0++) {
      if (atan(b)) {
      self.a = ceil(fmod(0i, 3), M_PI);
      if (a > 40) { continue; }
      for (i1 = 0; i1 < 0; i1++) {
      _.d = -(float(b));
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 0 }, b: { float: 2 }, c: { float: 20 }, d: { float: 3 }, i0: { float: 29 }, i1: { float: 0 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-129
    profile: kernels
    script: |
      a = 1.5;
      b = M_PI;
      c = 3;
      _.d = 0.25;
      xs = [1i, 2i, 3i, 0i];
      ys = [1, 2, 3, 4];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0) {
      if (a == a) { t0 = 1; } else { t0 = 2; }
      _.d = a;
      return a;
      }
      function f1(p1, q1) {
      t1 = atan2(0.25, 9);
      return ((p1 - 5) * f0(p1));
      }
      for (i0 = 0; i0 < 26; i0++) {
      b = 1;
      if (i0 == (_.d % 7i)) {
      if (((i0 == i0 && i0 <= i0) || (i0 || i0))) {
      c = f0(sqrt(_.d));
      b = (!(_.d) ? fabs(_.d) : length(xs));
      _.zs = [b, -(i0), 2, 3];
      }
      if ((i0 >= 0.5 || i0 == i0)) {
      b = (fabs(c) - length(_.zs));
      pushBack(xs, (i0 + _.d));
      } else if (9) {
      _.d = i0;
      a = cosh((2 % -2.5));
      f0(-(0.25));
      } else {
      if (self.a > 11) { return; }
      c = fabs(i0);
      pushBack(xs, (b + 1i));
      }
      if ((b || (i0 != self.a && 1.5 <= 5))) {
      pushBack(ys, -1 - i0 + 1.5);
      self.a = (i0 + i0);
      }
      }
      c = 1.5;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 0 }, b: { float: 1 }, c: { float: 1.5 }, d: { float: 0.25 }, i0: { float: 26 }, t0: { float: 1 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [1, 2, 3, 4, 0.5] }, zs: { floats: [4, -0.0, 2, 3] } }, complete: true, diagnostics: [1102] }
    kernel-2.111: { variables: { a: { float: 0 }, b: { float: 1 }, c: { float: 1.5 }, d: { float: 0.25 }, i0: { float: 26 }, t0: { float: 1 }, xs: { integers: [1, 2, 3, 0, 0] }, ys: { floats: [1, 2, 3, 4, 0.5] }, zs: { floats: [4, -0.0, 2, 3] } }, complete: true }
  - name: loop-130
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }], script: "_.d = get(ys, fabs(a) % 4);\na = (p0 % 7i);\nreturn (floor(5, 2) - b);\n" }, { key: "f1", arguments: [{ key: "p0" }], script: "_.d = b - 9 + a;\nreturn (sin(b) / -2.5);\n" }], onUpdate: "a = 20;\nb = 20;\nc = 100;\n_.d = 1;\nxs = [1, 2, 3, 4];\nys = [1i, 2i, 3i, 0i];\n_.zs = [0.5, 8, 2, 1];\nfor (i0 = 0; i0 < 39; i0++) {\nif ((i0 + i0) < f0(i0)) {\npushBack(_.zs, f0(1));\n}\nxs = [i0, ceil(i0, 1), 2, 3];\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { integer: 3 }, articleNr: { string: "" }, b: { float: 20 }, c: { float: 100 }, d: { float: 1 }, i0: { float: 39 }, xs: { floats: [38, 38, 2, 3] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-131
    profile: kernels
    script: |
      a = 1.5;
      b = 9;
      c = 20;
      _.d = 5;
      xs = [1, 2, 3, 4];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [0.5, 8, 2, 1];
      function f0() {
      t0 = a;
      if ((16777215i <= 0.25 && a)) {
      set(ys, fabs(t0) % 4, b);
      if (t0 > 24) { continue; }
      }
      return -1;
      }
      function f1(p1, q1) {
      return 0.25;
      }
      function f2(p2) {
      t2 = 0.00005;
      return (!(true));
      }
      for (_.i0 = 0i; _.i0 < 44; _.i0 = _.i0 + 1i) {
      for (i1 = 0; i1 < 4; i1++) {
      for (i2 = 0; i2 < 2; i2 = i2 + 1) {
      pushBack(ys, (20 / 3));
      c = (1.5 * 2i - c + _.i0);
      a = ((i1 - i1) % 3);
      }
      for (i2 = 0; i2 < 0; i2++) {
      self.a = (b ? length(_.zs) : (3 % 3));
      if (_.i0 > 39) { continue; }
      pushBack(xs, f0());
      }
      for (i2 = 0i; i2 < 3; i2 = i2 + 1i) {
      set(_.zs, fabs(c) % 4, get(xs, fabs(b) % 4));
      set(_.zs, fabs(i1) % 4, atan(1));
      self.a++;
      }
      }
      for (i1 = 0i; i1 < 4; i1++) {
      if (i1 > 30) { return 2i; }
      if (i1 > 15) { break; }
      b = ((_.i0 > 16777215i ? i1 : _.d) - 4097i);
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 3 }, b: { float: -4092 }, c: { float: 20 }, d: { float: 5 }, i1: { integer: 4 }, i2: { float: 3 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 0.7853982, 0.7853982, 0.7853982] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { integer: 3 }, b: { float: -4092 }, c: { float: 20 }, d: { float: 5 }, i1: { integer: 4 }, i2: { float: 3 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6] }, zs: { floats: [1, 0.7853982, 0.7853982, 0.7853982] } }, complete: true }
  - name: loop-132
    script: |
      a = 1;
      b = true;
      c = 20;
      _.d = 1.5;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [1i, 2i, 3i, 0i];
      for (i0 = 0; i0 < 58; i0 = i0 + 1) {
      if ((_.d || i0 < 16777215i)) {
      if (!(1.5 < b)) {
      c = 3;
      c = (-(_.d) + get(xs, fabs(i0) % 4));
      set(ys, (i0 + i0), -(20));
      }
      xs = [i0, (a + a), 2, 3];
      if ((i0 || i0 == a)) {
      pushBack(_.zs, 9);
      }
      }
      b++;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1 }, b: { boolean: true }, c: { float: 0.5 }, d: { float: 1.5 }, i0: { float: 58 }, xs: { floats: [57, 2, 2, 3] }, ys: { floats: [-20, 8, -20, 1] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, diagnostics: [1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102, 1404, 1102] }
    kernel-2.111: { variables: { a: { float: 1 }, b: { boolean: true }, c: { float: 0.5 }, d: { float: 1.5 }, i0: { float: 58 }, xs: { floats: [57, 2, 2, 3] }, ys: { floats: [-20, 8, -20, 1] }, zs: { integers: [1, 2, 3, 0, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9] } }, complete: true, diagnostics: [1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404] }
  - name: loop-133
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [], script: "pushBack(ys, (b + a));\nreturn get(ys, fabs(b) % 4);\n" }, { key: "f1", arguments: [{ key: "p1" }], script: "_.d = (p1 + M_PI);\nif (!(b < 2)) {\nb = (f0() * get(xs, fabs(p1) % 4));\nb = ((2 % 7i) + floor(b, 1.5));\n} else if (_.d) {\nif (p1 > 35) { return; }\n} else {\nf0();\n_.d = f0();\np1 = -((100 / 3));\n}\nreturn f0();\n" }], onUpdate: "a = 1.5;\nb = 1;\nc = 20;\n_.d = 20;\nxs = [1i, 2i, 3i, 0i];\nys = [1i, 2i, 3i, 0i];\n_.zs = [0.5, 8, 2, 1];\nfor (i0 = 0; i0 < 41; i0++) {\nif (i0 <= 0) c = c | 1;\nif ((1i != 3 ? 7 : b)) {\nfor (i1 = 0i; i1 < 1; i1++) {\nset(_.zs, fabs(i1) % 4, i1);\n}\nfor (i1 = 0i; i1 < 0; i1 = i1 + 1i) {\nb++;\n}\na = sqrt(f0());\n}\nb = f0();\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 1.4142135 }, articleNr: { string: "" }, b: { integer: 2 }, c: { string: "20.001.00" }, d: { float: 20 }, i0: { float: 41 }, i1: { integer: 0 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [0, 8, 2, 1] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
    kernel-2.111: { variables: { a: { float: 1.4142135 }, articleNr: { string: "" }, b: { integer: 2 }, c: { string: "20.001.00" }, d: { float: 20 }, i0: { float: 41 }, i1: { integer: 0 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0, 2, 2, 3, 3, 4, 3, 0, 1, 2, 2, 3, 3, 4, 3, 0, 1, 2, 2, 3, 3, 4, 3, 0, 1, 2, 2, 3, 3, 4, 3, 0, 1, 2, 2, 3, 3, 4, 3, 0, 1, 2, 2, 3, 3, 4, 3, 0, 1, 2, 2, 3, 3, 4, 3, 0, 1, 2, 2, 3, 3, 4, 3, 0, 1, 2, 2, 3, 3, 4, 3, 0, 1, 2, 2, 3, 3, 4, 3, 0, 1, 2, 2] }, zs: { floats: [0, 8, 2, 1] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-134
    script: |
      a = 9;
      b = 1;
      c = 1;
      _.d = 1;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      function f0() {
      if (b >= a) { _.d = 1; } else { _.d = 2; }
      return fabs(get(xs, fabs(b) % 4));
      }
      for (i0 = 0; i0 < 20; i0 = i0 + 1) {
      _.zs = [i0, get(xs, fabs(b) % 4), 2, 3];
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 9 }, b: { float: 1 }, c: { float: 1 }, d: { float: 1 }, i0: { float: 20 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [19, 8, 2, 3] } }, complete: true }
  - name: loop-135
    script: |
      a = 1e30;
      b = 1;
      c = 0.25;
      _.d = true;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = xs;
      for (i0 = 0; i0 < 42; i0++) {
      set(xs, (3 + 0), fabs(_.d));
      a = round((5 - self.a), true);
      if (c > i0) {
      b++;
      for (i1 = 0i; i1 < 0; i1++) {
      self.a++;
      }
      } else if (true == a) {
      set(_.zs, fabs(self.a) % 4, c);
      set(_.zs, (20 - _.d), c);
      } else {
      if (a <= i0) {
      b++;
      if (c > 30) { return; }
      _.d = ((5i >= self.a) + (100 % -2.5));
      } else if (!(b)) {
      if (c > 35) { return 2i; }
      a++;
      self.a = (self.a * length(_.zs));
      } else {
      set(ys, fabs(a) % 4, c);
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1.0e+30 }, b: { float: 2 }, c: { float: 0.25 }, d: { boolean: true }, i0: { float: 42 }, i1: { integer: 0 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, diagnostics: [1102, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404, 1102, 1102, 1404] }
    kernel-2.111: { variables: { a: { float: 1.0e+30 }, b: { float: 2 }, c: { float: 0.25 }, d: { boolean: true }, i0: { float: 42 }, i1: { integer: 0 }, xs: { integers: [1, 2, 3, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, diagnostics: [1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404] }
  - name: loop-136
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }, { key: "q0" }], script: "t0 = p0;\nreturn (4097i ? exp(q0) : get(ys, fabs(b) % 4));\n" }, { key: "f1", arguments: [], script: "if ((b - a) != a) {\nset(ys, fabs(a) % 4, (a / 3));\n}\nreturn ((b && b < 5) ? (3 / -2.5) : get(xs, fabs(b) % 4));\n" }], onUpdate: "a = 20;\nb = 2;\nc = false;\n_.d = 5;\nxs = [0.5, 8, 2, 1];\nys = [0.5, 8, 2, 1];\n_.zs = [1, 2, 3, 4];\nfor (i0 = 0i; i0 < 33; i0++) {\nif (i0 < f1()) {\nf0((i0 % 7i), (_.d + _.d));\nself.a++;\n}\n_.d = c;\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 20 }, articleNr: { string: "" }, b: { float: 2 }, c: { boolean: false }, d: { boolean: false }, i0: { integer: 33 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [6.6666665, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-137
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }, { key: "q0" }], script: "pushBack(ys, 1i);\nreturn (b++);\n" }], onUpdate: "a = true;\nb = 5i;\nc = 1;\n_.d = 1;\nxs = [1, 2, 3, 4];\nys = [1, 2, 3, 4];\n_.zs = [1i, 2i, 3i, 0i];\nfor (_.i0 = 0; _.i0 < 27; _.i0++) {\npushBack(_.zs, _.i0);\n_.zs = [_.i0, _.i0, 2, 3];\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { boolean: true }, articleNr: { string: "" }, b: { integer: 5 }, c: { float: 1 }, d: { float: 1 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [26, 26, 2, 3] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
    kernel-2.111: { variables: { a: { boolean: true }, articleNr: { string: "" }, b: { integer: 5 }, c: { float: 1 }, d: { float: 1 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [26, 26, 2, 3] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-138
    profile: kernels
    script: |
      a = 20;
      b = 0.25;
      c = 2;
      _.d = 16777215i;
      xs = [1i, 2i, 3i, 0i];
      ys = [0.5, 8, 2, 1];
      _.zs = [1i, 2i, 3i, 0i];
      function f0() {
      _.d = b;
      if (a > 47) { break; }
      return (-(b) * (1.5 + 1.5));
      }
      for (i0 = 0; i0 < 58; i0++) {
      f0();
      if ((_.d && self.a < i0)) {
      c = floor(get(_.zs, fabs(c) % 4), 1);
      }
      if (length(xs) >= (self.a % 3)) {
      set(ys, fabs(_.d) % 4, (0i ? i0 : a));
      self.a = length(_.zs) - length(xs) + c - b + i0;
      b = get(ys, fabs(a) % 4);
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 58 }, b: { float: 2 }, c: { float: 3 }, d: { integer: 16777215 }, i0: { float: 58 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [0.5, 8, 2, 58.5] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-139
    profile: kernels
    script: |
      a = 20;
      b = 0.25;
      c = 20;
      _.d = 1;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0) {
      t0 = -(7);
      if (p0) { _.d = 1; } else { _.d = 2; }
      return ((b + a) % -2.5);
      }
      function f1() {
      t1 = (a + 1.5);
      return (b - 3 - t1 + 9);
      }
      function f2(p2) {
      t2 = tanh(a);
      _.d = get(ys, fabs(a) % 4);
      b = (_.d < 20 ? (b + t2) : (p2 - _.d));
      return get(xs, fabs(_.d) % 4);
      }
      for (_.i0 = 0i; _.i0 < 20; _.i0++) {
      self.a = f2((5i > _.d));
      self.a = 2;
      for (i1 = 0; i1 < 1; i1 = i1 + 1) {
      b = a;
      set(_.zs, fabs(self.a) % 4, float(false));
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 2 }, b: { float: 2 }, c: { float: 20 }, d: { float: 1 }, i1: { float: 1 }, t2: { float: 0.9640276 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 2 }, b: { float: 2 }, c: { float: 20 }, d: { float: 1 }, i1: { float: 1 }, t2: { float: 0.9640276 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 0, 0] } }, complete: true }
  - name: loop-140
    profile: kernels
    script: |
      a = 20;
      b = 20;
      c = 2;
      _.d = 1.5;
      xs = [1, 2, 3, 4];
      ys = [0.5, 8, 2, 1];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0) {
      if ((a && p0)) { t0 = 1; } else { t0 = 2; }
      _.d = t0;
      return (_.d % 3);
      }
      for (i0 = 0; i0 < 34; i0++) {
      b = (f0(7) * length(ys));
      if ((a == i0 ? c : self.a) > (0.00005 * c)) {
      if (_.d) {
      self.a = (a / -2.5);
      self.a = a;
      } else if (!(self.a >= 5)) {
      c = f0((5 == 1 ? i0 : i0));
      c = float((20 % 3));
      pushBack(_.zs, sin(1));
      } else {
      c++;
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: -8 }, b: { float: 4 }, c: { float: 2 }, d: { float: 1.5 }, i0: { float: 34 }, t0: { float: 1 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-141
    profile: kernels
    script: |
      a = 2;
      b = 5;
      c = 0.25;
      _.d = 20;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      for (i0 = 0; i0 < 38; i0 = i0 + 1) {
      for (i1 = 0i; i1 < 1; i1 = i1 + 1i) {
      pushBack(_.zs, ceil(2, 9));
      c;
      }
      pushBack(xs, _.d);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 2 }, b: { float: 5 }, c: { float: 0.25 }, d: { float: 20 }, i0: { float: 38 }, i1: { float: 1 }, xs: { floats: [0.5, 8, 2, 1, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2] } }, complete: true }
  - name: loop-142
    profile: kernels
    script: |
      a = 5;
      b = 20;
      c = 20;
      _.d = 2;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [1, 2, 3, 4];
      for (i0 = 0i; i0 < 20; i0 = i0 + 1i) {
      a = 5;
      for (i1 = 0; i1 < 0; i1++) {
      if (i0 > 45) { continue; }
      }
      if (_.d > 43) { return; }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 5 }, b: { float: 20 }, c: { float: 20 }, d: { float: 2 }, i0: { float: 20 }, i1: { float: 0 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-143
    profile: kernels
    script: |
      a = 5;
      b = 5;
      c = 1i;
      _.d = 2i;
      xs = [1i, 2i, 3i, 0i];
      ys = [0.5, 8, 2, 1];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0) {
      t0 = (a / 7i);
      _.d = (2 % -2.5);
      b = p0 - _.d + (a % -2.5);
      return -(p0);
      }
      function f1(p1) {
      _.d = length(xs);
      return b;
      }
      for (_.i0 = 0i; _.i0 < 58; _.i0++) {
      c++;
      pushBack(ys, f0(b));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 5 }, b: { float: 5 }, c: { integer: 59 }, d: { integer: 2 }, t0: { float: 0.71428573 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [0.5, 8, 2, 1, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-144
    script: |
      a = 5;
      b = 5;
      c = 5;
      _.d = 100;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      for (i0 = 0i; i0 < 59; i0++) {
      self.a = (i0 + self.a);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1716 }, b: { float: 5 }, c: { float: 5 }, d: { float: 100 }, i0: { integer: 59 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-145
    script: |
      a = 0.25;
      b = 0.25;
      c = 1.5;
      _.d = 1;
      xs = [1, 2, 3, 4];
      ys = [0.5, 8, 2, 1];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0) {
      _.d = (p0 / -2.5);
      return a;
      }
      for (i0 = 0; i0 < 56; i0++) {
      a++;
      if (7 == _.d) {
      if (i0 > 14) { continue; }
      } else if (!(a != self.a)) {
      self.a++;
      } else {
      for (i1 = 0; i1 < 0; i1++) {
      b++;
      a = f0(i1 - 20 + i1);
      }
      if (i0 == i0) {
      a = pow((i0 * b), false);
      a = fabs(fabs(i0));
      } else if (_.d >= i0) {
      pushBack(xs, length(_.zs));
      b = length(xs);
      } else {
      pushBack(ys, f0(i0));
      }
      c++;
      }
      for (_.i1 = 0i; _.i1 < 1; _.i1++) {
      f0(_.i1);
      _.d = length(xs);
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 112.25 }, b: { float: 0.25 }, c: { float: 1.5 }, d: { integer: 4 }, i0: { float: 56 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-146
    profile: kernels
    script: |
      a = 1i;
      b = 3;
      c = 2;
      _.d = 2;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      for (i0 = 0i; i0 < 42; i0++) {
      set(_.zs, fabs(i0) % 4, b);
      c = -(i0);
      if (i0 <= i0) {
      c = i0;
      b++;
      b = i0;
      } else if (3 != self.a) {
      for (i1 = 0i; i1 < 4; i1 = i1 + 1i) {
      self.a++;
      set(_.zs, fabs(a) % 4, _.d);
      i1;
      }
      _.zs = [i0, i0, 2, 3];
      pushBack(xs, (c % 7i));
      } else {
      set(_.zs, fabs(i0) % 4, length(ys));
      c = (self.a - i0 + i0 % 3);
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 1 }, b: { integer: 41 }, c: { integer: 41 }, d: { float: 2 }, i0: { integer: 42 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [39, 40, 37, 38] } }, complete: true }
  - name: loop-147
    script: |
      a = 9;
      b = 3;
      c = 0.25;
      _.d = 0.25;
      xs = [1, 2, 3, 4];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      function f0() {
      }
      for (i0 = 0; i0 < 30; i0 = i0 + 1) {
      if (i0 > 22) { break; }
      b++;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 9 }, b: { float: 26 }, c: { float: 0.25 }, d: { float: 0.25 }, i0: { float: 23 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-148
    script: |
      a = 0.25;
      b = 9;
      c = 1.5;
      _.d = 16777215i;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      for (i0 = 0; i0 < 26; i0++) {
      c = acos(sin(a));
      c++;
      b = ((i0 + 1.5) + round(i0, 2));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 0.25 }, b: { float: 51.5 }, c: { float: 2.3207965 }, d: { integer: 16777215 }, i0: { float: 26 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-149
    script: |
      a = 5i;
      b = -1;
      c = 1;
      _.d = 9;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0) {
      _.d = length(ys);
      for (_.i0 = 0i; _.i0 < 0; _.i0 = _.i0 + 1i) {
      pushBack(ys, get(xs, fabs(_.i0) % 4));
      if (_.i0 > 37) { continue; }
      if (_.i0 > 48) { break; }
      }
      return atan(floor(9, 0.25));
      }
      function f1(p0) {
      _.d = (p0 - p0);
      }
      for (i0 = 0; i0 < 53; i0 = i0 + 1) {
      f0(length(ys));
      set(ys, fabs(_.d) % 4, b - 9 + 0.25);
      for (_.i1 = 0i; _.i1 < 1; _.i1++) {
      if ((b >= _.i1 && i0)) {
      if (b > 21) { continue; }
      self.a = (a <= 2 ? f0(1) : (self.a / -2.5));
      } else if ((c && i0 <= _.i1)) {
      if (i0 > 38) { return a; }
      pushBack(ys, b);
      f0(i0);
      } else {
      b++;
      c = f1(_.d);
      set(xs, fabs(b) % 4, exp(i0));
      }
      if (atan2(3, 16777215i) == f0(_.i1)) {
      set(_.zs, fabs(i0) % 4, floor(_.i1, 3));
      c = i0;
      self.a = f0(f0(2));
      }
      set(xs, fabs(b) % 4, (1.5 % 3));
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1.4601392 }, b: { float: 0 }, c: { float: 0 }, d: { float: 9 }, i0: { float: 53 }, xs: { floats: [1, 1, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 1.4601392 }, b: { float: 0 }, c: { float: 0 }, d: { float: 9 }, i0: { float: 53 }, xs: { floats: [1, 1, 2, 1] }, ys: { integers: [1, -9, 3, 0, -1] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-150
    script: |
      a = 9;
      b = 1;
      c = 1.5;
      _.d = 5;
      xs = [1, 2, 3, 4];
      ys = [0.5, 8, 2, 1];
      _.zs = [1i, 2i, 3i, 0i];
      for (i0 = 0; i0 < 57; i0++) {
      for (i1 = 0; i1 < 4; i1++) {
      _.d = log(2);
      a = -((b - _.d));
      for (i2 = 0i; i2 < 0; i2++) {
      a = c;
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: -0.30685282 }, b: { float: 1 }, c: { float: 1.5 }, d: { float: 0.6931472 }, i0: { float: 57 }, i1: { float: 4 }, i2: { integer: 0 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-151
    script: |
      a = 5;
      b = 3;
      c = false;
      _.d = true;
      xs = [1i, 2i, 3i, 0i];
      ys = [1, 2, 3, 4];
      _.zs = [1, 2, 3, 4];
      function f0(p0, q0) {
      _.d = a - 2 + a;
      }
      for (_.i0 = 0; _.i0 < 43; _.i0++) {
      if ((2 % -2.5) > (_.i0 >= b ? 5 : a)) {
      a = (length(_.zs) % 7i);
      if (f0(c, _.d) == (_.d / 3)) {
      if (a > 34) { return 2i; }
      if (_.i0 > 49) { continue; }
      if (_.i0 > 49) { return a; }
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 5 }, b: { float: 3 }, c: { boolean: false }, d: { boolean: true }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-152
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }], script: "_.d = -(a);\nb++;\nreturn (atan2(2, 100) % -2.5);\n" }, { key: "f1", arguments: [], script: "if (1.5 < b) { t1 = 1; } else { t1 = 2; }\nreturn (1.5 % -2.5) - t1 - 1i + a + length(xs);\n" }, { key: "f2", arguments: [{ key: "p2" }, { key: "q2" }], script: "if (20 < 1.5) { _.d = 1; } else { _.d = 2; }\nreturn (a * -(p2));\n" }], onUpdate: "a = 9;\nb = 1i;\nc = 1;\n_.d = 0.25;\nxs = [0.5, 8, 2, 1];\nys = [1, 2, 3, 4];\n_.zs = [1, 2, 3, 4];\nfor (_.i0 = 0; _.i0 < 47; _.i0++) {\npushBack(ys, -(9));\nif ((_.i0 < 5 || c < self.a)) {\nfor (i1 = 0; i1 < 3; i1++) {\na = get(ys, fabs(a) % 4) - (c + self.a) + i1;\na = f1();\n}\nf0((_.i0 - 1));\nset(ys, fabs(a) % 4, f1());\n}\nset(ys, fabs(b) % 4, -(a));\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: -6 }, articleNr: { string: "" }, b: { integer: 7 }, c: { float: 1 }, d: { float: 0.25 }, i1: { float: 3 }, t1: { float: 1 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [-2, -2, -3, 6, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9, -9] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-153
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [], script: "_.d = a;\nif (!(!(_.d))) {\n_.d;\nb = (b++);\n}\nreturn -((1 % 3));\n" }, { key: "f1", arguments: [{ key: "p1" }, { key: "q1" }], script: "if ((a != 5 || p1 <= 7)) { t1 = 1; } else { t1 = 2; }\nreturn ((a >= q1 && b >= q1) ? p1 : (5 / -2.5));\n" }, { key: "f2", arguments: [], script: "return f1(f1(5, b), f0());\n" }], onUpdate: "a = 20;\nb = 0.25;\nc = 0.00005;\n_.d = M_PI;\nxs = [1, 2, 3, 4];\nys = [0.5, 8, 2, 1];\n_.zs = [1, 2, 3, 4];\nfor (_.i0 = 0; _.i0 < 38; _.i0++) {\nif (c >= _.i0) {\nset(ys, fabs(c) % 4, (3 + c));\nfor (i1 = 0i; i1 < 0; i1 = i1 + 1i) {\nb = length(ys);\nif (_.i0 > 43) { continue; }\n}\nset(xs, fabs(_.i0) % 4, (_.i0 + b));\n} else if ((0.25 || 0.25 >= _.i0)) {\nfor (i1 = 0; i1 < 1; i1 = i1 + 1) {\nf2();\n}\n_.d = -(9);\n} else {\nif ((_.i0 >= b || !(_.i0 < a))) {\n_.d = round((1 % -2.5), 2);\nif (_.i0 > 33) { return; }\n}\nc = length(ys);\nif (!(a == _.i0)) {\nf2();\na = exp(_.i0);\npushBack(_.zs, (_.i0 != b ? 5 : 1));\n} else if (_.i0 == _.i0) {\npushBack(_.zs, f0());\n} else {\nset(ys, fabs(_.i0) % 4, _.i0);\nc++;\n}\n}\nif (_.i0 != -(_.i0)) {\nif (_.i0 > 42) { continue; }\npushBack(_.zs, get(_.zs, fabs(_.i0) % 4));\na = length(ys);\n}\nfor (_.i1 = 0; _.i1 < 1; _.i1++) {\nif (c > 11) { return; }\n}\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { integer: 4 }, articleNr: { string: "" }, b: { float: 0.25 }, c: { float: 5.0e-5 }, d: { float: -9 }, i1: { float: 1 }, t1: { float: 1 }, xs: { floats: [0.25, 2, 3, 4] }, ys: { floats: [3.00005, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4, 2, 3, 4, 1, 2, 3, 4, 1, 2, 3, 4, 1, 2, 3, 4, 1, 2, 3, 4, 1, 2, 3, 4, 1, 2, 3, 4, 1, 2, 3, 4, 1, 2, 3, 4, 1, 2] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-154
    profile: kernels
    script: |
      a = 2;
      b = 20;
      c = 9;
      _.d = 5;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0) {
      }
      function f1() {
      t1 = (b + a);
      _.d = pow(b, 3);
      return f0((_.d % 7i));
      }
      function f2(p2, q2) {
      _.d = acos(b);
      set(xs, fabs(a) % 4, a);
      return -((a + b));
      }
      for (i0 = 0i; i0 < 30; i0++) {
      for (i1 = 0i; i1 < 3; i1++) {
      _.d = ((_.d - 1e30) / 7i);
      }
      c = get(_.zs, fabs(_.d) % 4);
      c = get(xs, fabs(self.a) % 4) - -(i0) + f2(0.5, i0);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 2 }, b: { float: 20 }, c: { float: 10 }, d: { float: -1.6666667e+29 }, i0: { integer: 30 }, i1: { integer: 3 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 2 }, b: { float: 20 }, c: { float: 9 }, d: { float: -1.6666667e+29 }, i0: { integer: 30 }, i1: { integer: 3 }, xs: { integers: [1, 2, 2, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-155
    script: |
      a = 2;
      b = 20;
      c = 20;
      _.d = 0.00005;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      for (i0 = 0; i0 < 44; i0++) {
      c = ((i0 / -2.5) - b);
      if (!(20 == 2)) {
      b;
      set(ys, fabs(a) % 4, (i0 != false));
      for (i1 = 0i; i1 < 3; i1++) {
      self.a++;
      _.d = length(xs);
      if (a > 48) { return a; }
      }
      }
      _.d = (b - length(ys));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 49 }, b: { float: 20 }, c: { float: -26 }, i0: { float: 15 }, i1: { integer: 1 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 1, 1, 1] } }, complete: true }
  - name: loop-156
    script: |
      a = 3;
      b = 1;
      c = -3i;
      _.d = 1;
      xs = [1i, 2i, 3i, 0i];
      ys = [0.5, 8, 2, 1];
      _.zs = [1i, 2i, 3i, 0i];
      function f0() {
      t0 = b - b + 9;
      }
      function f1() {
      _.d = (b * 5i);
      return 1;
      }
      function f2(p2) {
      if ((3 && 0.25)) { _.d = 1; } else { c = 2; }
      pushBack(xs, f0());
      return (b ? _.d : p2 - 2 + _.d);
      }
      for (i0 = 0; i0 < 54; i0++) {
      c = (!(1.5 == 2) ? c : length(xs));
      set(_.zs, fabs(_.d) % 4, fmod(c, 3));
      _.d = (i0 / 7i);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 3 }, b: { float: 1 }, c: { integer: -3 }, d: { float: 7.571429 }, i0: { float: 54 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 3 }, b: { float: 1 }, c: { integer: -3 }, d: { float: 7.571429 }, i0: { float: 54 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { integers: [0, 0, 0, 0] } }, complete: true }
  - name: loop-157
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [], script: "_.d = a;\nreturn a;\n" }, { key: "f1", arguments: [{ key: "p1" }], script: "t1 = p1;\n_.d = (p1 / 7i);\nreturn (!(b) ? f0() : f0());\n" }], onUpdate: "a = false;\nb = 0.25;\nc = 3;\n_.d = 9;\nxs = [1, 2, 3, 4];\nys = [1, 2, 3, 4];\n_.zs = [1, 2, 3, 4];\nfor (i0 = 0; i0 < 23; i0++) {\nfor (i1 = 0i; i1 < 1; i1++) {\nif (!(9)) {\nc = (c < i1 ? i0 - _.d + 100 : (i1 % 3));\nif (i0 > 27) { return a; }\npushBack(xs, i0);\n} else if (!(20)) {\na = atan2(i1, 2i) - length(ys) + f0();\nc = f1((i0 * i0));\nself.a++;\n} else {\npushBack(ys, (i0 / 7i));\n}\nb = i0;\n}\nb = -((i0 - 0.25));\nxs = [c, i0, 2, 3];\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { boolean: false }, articleNr: { string: "" }, b: { float: -21.75 }, c: { float: 3 }, d: { float: 9 }, i0: { float: 23 }, i1: { integer: 1 }, xs: { floats: [3, 22, 2, 3] }, ys: { floats: [1, 2, 3, 4, 0, 0.14285715, 0.2857143, 0.42857143, 0.5714286, 0.71428573, 0.85714287, 1, 1.1428572, 1.2857143, 1.4285715, 1.5714285, 1.7142857, 1.8571428, 2, 2.142857, 2.2857144, 2.4285715, 2.5714285, 2.7142856, 2.857143, 3, 3.142857] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-158
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }, { key: "q0" }], script: "pushBack(ys, (2 % -2.5));\nreturn -(b);\n" }, { key: "f1", arguments: [], script: "return (a + (a * 2));\n" }, { key: "f2", arguments: [{ key: "p2" }], script: "t2 = length(xs);\nfor (_.i0 = 0i; _.i0 < 1; _.i0 = _.i0 + 1i) {\nset(ys, fabs(t2) % 4, 20);\n}\nreturn get(ys, fabs(b) % 4) - (a + t2) + (0.5 - 5);\n" }], onUpdate: "a = 0.25;\nb = 2;\nc = 100;\n_.d = 9;\nxs = [1i, 2i, 3i, 0i];\nys = [1i, 2i, 3i, 0i];\n_.zs = [1i, 2i, 3i, 0i];\nfor (i0 = 0i; i0 < 27; i0 = i0 + 1i) {\nif (-3i) {\nf1();\nif ((a >= i0 || _.d < self.a)) {\nif (i0 > 27) { break; }\n}\npushBack(ys, (c - a));\n}\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 0.25 }, articleNr: { string: "" }, b: { float: 2 }, c: { float: 100 }, d: { float: 9 }, i0: { float: 27 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
    kernel-2.111: { variables: { a: { float: 0.25 }, articleNr: { string: "" }, b: { float: 2 }, c: { float: 100 }, d: { float: 9 }, i0: { float: 27 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99, 99] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-159
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [], script: "t0 = a;\n_.d = t0;\nreturn ((1.5 != a ? 0.00005 : -1) % 7i);\n" }, { key: "f1", arguments: [], script: "_.d = get(ys, fabs(a) % 4);\nb = (1 % 3);\nreturn length(xs);\n" }, { key: "f2", arguments: [], script: "t2 = a;\nif (9 != a) { _.d = 1; } else { _.d = 2; }\n" }], onUpdate: "a = 9;\nb = 2;\nc = 1;\n_.d = 20;\nxs = [1, 2, 3, 4];\nys = [1i, 2i, 3i, 0i];\n_.zs = [1, 2, 3, 4];\nfor (_.i0 = 0; _.i0 < 40; _.i0 = _.i0 + 1) {\nself.a = -(exp(5));\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: -148.41316 }, articleNr: { string: "" }, b: { float: 2 }, c: { float: 1 }, d: { float: 20 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-160
    profile: kernels
    script: |
      a = 9;
      b = 1.5;
      c = 1;
      _.d = M_PI;
      xs = [1, 2, 3, 4];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      for (_.i0 = 0i; _.i0 < 36; _.i0 = _.i0 + 1i) {
      if (!(_.i0)) {
      pushBack(_.zs, (_.i0 > _.i0 ? 1.5 : _.i0));
      } else if ((5 >= b || 3)) {
      if ((_.d < b || (b && 9 > 1))) {
      a++;
      }
      if ((self.a > 3 && _.i0 != _.i0)) {
      self.a = self.a;
      c = (ceil(self.a, 20) - (_.i0 - _.i0));
      }
      } else {
      for (i1 = 0i; i1 < 1; i1 = i1 + 1i) {
      _.i0;
      }
      if (_.i0 > 42) { return 2i; }
      }
      self.a = -((_.d % 3));
      if (_.i0 < 1.5 - c + _.i0) {
      if ((9 > _.i0 || _.i0 < 2)) {
      set(_.zs, fabs(_.i0) % 4, _.i0 - 9 + 2);
      } else if (_.i0 >= 5) {
      _.i0;
      } else {
      c = self.a;
      if (_.i0 > 3) { continue; }
      }
      _.d = ((a + 9) + round(self.a, 20));
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 0 }, b: { float: 1.5 }, c: { float: 1 }, d: { float: 9 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0, 0] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { integer: 0 }, b: { float: 1.5 }, c: { float: 1 }, d: { float: 9 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, -2, -1, 0, 0] } }, complete: true }
  - name: loop-161
    profile: kernels
    script: |
      a = 3;
      b = 1;
      c = 0.25;
      _.d = 1;
      xs = [1, 2, 3, 4];
      ys = [1, 2, 3, 4];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0, q0) {
      _.d = length(ys);
      return (9 - q0 + p0 * fabs(_.d));
      }
      function f1() {
      t1 = (0.25 % -2.5);
      return (f0(3, b) / 7i);
      }
      for (_.i0 = 0i; _.i0 < 24; _.i0 = _.i0 + 1i) {
      if (a > 19) { return; }
      self.a = (f1() % 3);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 2 }, b: { float: 1 }, c: { float: 0.25 }, d: { float: 1 }, t1: { integer: 0 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 3, 4] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-162
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }], script: "return a;\n" }, { key: "f1", arguments: [], script: "if ((0.25 != 1.5 && a == 1)) { _.d = 1; } else { c = 2; }\nreturn f0(xs);\n" }, { key: "f2", arguments: [], script: "t2 = (a / -2.5);\n_.d = f1();\n" }], onUpdate: "a = 1;\nb = 5;\nc = 5i;\n_.d = 2;\nxs = [0.5, 8, 2, 1];\nys = [1i, 2i, 3i, 0i];\n_.zs = [1, 2, 3, 4];\nfor (i0 = 0; i0 < 59; i0++) {\nif (a > 26) { break; }\npushBack(xs, (5i >= 20 ? i0 : _.d));\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" }, b: { float: 5 }, c: { integer: 5 }, d: { float: 2 }, i0: { float: 59 }, xs: { floats: [0.5, 8, 2, 1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2, 2] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-163
    script: |
      a = 0.25;
      b = 1.5;
      c = 2;
      _.d = 5i;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [0.5, 8, 2, 1];
      function f0() {
      b = (b / 7i);
      return 20;
      }
      function f1(p1) {
      return f0();
      }
      for (_.i0 = 0; _.i0 < 20; _.i0 = _.i0 + 1) {
      pushBack(xs, f0());
      if ((_.d && _.i0 < self.a)) {
      pushBack(ys, (b / -2.5));
      a = (9 % -2.5);
      if (b > 50) { break; }
      }
      if (!((_.i0 >= _.i0 && 5))) {
      set(ys, fabs(c) % 4, _.i0);
      for (_.i1 = 0; _.i1 < 2; _.i1++) {
      a = _.i0;
      a = (_.i1 - 1.5);
      set(xs, fabs(_.i1) % 4, f1(_.i0));
      }
      f0();
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 0 }, b: { float: 1.8798813e-17 }, c: { float: 2 }, d: { integer: 5 }, xs: { floats: [0.5, 8, 2, 1, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 20] }, ys: { floats: [0.5, 8, 2, 1, -0.08571429] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-164
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }, { key: "q0" }], script: "_.d = p0;\nif (!(b > 9)) {\nb = ((0.25 - b) + (_.d + _.d));\nq0 = get(xs, fabs(q0) % 4);\n}\nreturn a;\n" }, { key: "f1", arguments: [{ key: "p1" }], script: "t1 = f0(a, 1.5);\n_.d = length(xs);\nif (f0(1, a) == (false ? a : t1)) {\npushBack(ys, b);\nt1 = t1;\na = acos(f0(xs, a));\n}\nreturn get(ys, fabs(_.d) % 4);\n" }], onUpdate: "a = 2;\nb = 1;\nc = 2;\n_.d = 9;\nxs = [0.5, 8, 2, 1];\nys = [1i, 2i, 3i, 0i];\n_.zs = [0.5, 8, 2, 1];\nfor (i0 = 0; i0 < 29; i0++) {\nif (f0(_.d, i0) <= f1(self.a)) {\nself.a = 2;\nif (!(_.d == i0)) {\nset(_.zs, fabs(_.d) % 4, i0);\nc = i0;\npushBack(ys, i0);\n}\n}\nif (_.d > 46) { continue; }\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: .nan }, articleNr: { string: "" }, b: { float: 17.25 }, c: { float: 2 }, d: { float: 9 }, i0: { float: 29 }, t1: { float: .nan }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
    kernel-2.111: { variables: { a: { float: .nan }, articleNr: { string: "" }, b: { float: 17.25 }, c: { float: 2 }, d: { float: 9 }, i0: { float: 29 }, t1: { float: .nan }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0, 17] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-165
    script: |
      a = 4097i;
      b = 5i;
      c = 0.5;
      _.d = 16777215i;
      xs = [0.5, 8, 2, 1];
      ys = xs;
      _.zs = [0.5, 8, 2, 1];
      for (_.i0 = 0i; _.i0 < 36; _.i0++) {
      set(xs, (self.a + 9), _.i0);
      for (i1 = 0; i1 < 4; i1++) {
      for (i2 = 0; i2 < 2; i2++) {
      if (a > 45) { return a; }
      c;
      }
      _.d = (get(_.zs, fabs(_.i0) % 4) * (b % 7i));
      for (i2 = 0; i2 < 0; i2++) {
      b = i1;
      pushBack(_.zs, -(7));
      set(ys, fabs(i1) % 4, (_.d % 7i));
      }
      }
      set(xs, (_.i0 * _.i0), _.i0);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 4097 }, b: { integer: 5 }, c: { float: 0.5 }, i1: { float: 0 }, i2: { float: 0 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [0.5, 8, 2, 1] } }, complete: true, diagnostics: [1404] }
  - name: loop-166
    profile: kernels
    script: |
      a = 1;
      b = 1.5;
      c = 7;
      _.d = 1;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      function f0(p0, q0) {
      t0 = 7 - q0 + 3;
      }
      for (i0 = 0; i0 < 27; i0 = i0 + 1) {
      self.a = f0((1.5 >= 2 ? b : a), -(a));
      if (-(20) >= (a > i0 ? a : i0)) {
      pushBack(_.zs, -(i0));
      b = f0((_.d / 7i), (b + b));
      for (_.i1 = 0i; _.i1 < 4; _.i1++) {
      if (i0 > 3) { continue; }
      a = f0((_.d < self.a ? _.i1 : 5), (_.i1));
      b = _.d;
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 0 }, b: { float: 1.5 }, c: { float: 7 }, d: { float: 1 }, i0: { float: 27 }, t0: { float: 10 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-167
    script: |
      a = 5i;
      b = 3;
      c = 3;
      _.d = 0.00005;
      xs = [1, 2, 3, 4];
      ys = [];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0) {
      _.d = (p0 - a);
      return get(ys, fabs(b) % 4);
      }
      function f1() {
      t1 = get(ys, fabs(a) % 4);
      _.d = f0(a);
      b = f0(a - _.d + b);
      return (20 + t1) - _.d + -(1);
      }
      function f2() {
      t2 = (a / -2.5);
      }
      for (i0 = 0; i0 < 42; i0++) {
      b = i0;
      b = acos(fabs(b));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 5 }, b: { float: .nan }, c: { float: 3 }, d: { float: 5.0e-5 }, i0: { float: 42 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-168
    profile: kernels
    script: |
      a = 5;
      b = 5;
      c = 2;
      _.d = 5;
      xs = [1i, 2i, 3i, 0i];
      ys = [1, 2, 3, 4];
      _.zs = [1, 2, 3, 4];
      function f0(p0, q0) {
      _.d = get(ys, fabs(a) % 4);
      a = (p0 % 3);
      return (5 - 3 + p0 - fmod(b, -3i));
      }
      function f1(p1) {
      t1 = (a / 7i);
      a = -((2 % -2.5));
      return (a - 0 + p1 + (p1 * 1));
      }
      for (i0 = 0; i0 < 26; i0++) {
      for (i1 = 0i; i1 < 3; i1 = i1 + 1i) {
      for (i2 = 0i; i2 < 4; i2 = i2 + 1i) {
      self.a++;
      a = b;
      b = ((true + i1) - (1 + a));
      }
      c = i0;
      if (self.a > 13) { break; }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: -3 }, b: { float: 5 }, c: { float: 25 }, d: { float: 5 }, i0: { float: 26 }, i1: { float: 3 }, i2: { float: 4 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-169
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }, { key: "q0" }], script: "" }], onUpdate: "a = 1.5;\nb = 5;\nc = 0.25;\n_.d = 3;\nxs = [1i, 2i, 3i, 0i];\nys = [0.5, 8, 2, 1];\n_.zs = [1i, 2i, 3i, 0i];\nfor (_.i0 = 0i; _.i0 < 24; _.i0++) {\nfor (_.i1 = 0i; _.i1 < 0; _.i1++) {\nif (_.i1 > 12) { continue; }\nif (((20 && _.i1 >= 9) && (_.i0 != self.a && 9 <= self.a))) {\npushBack(ys, (0.25 + 9));\n}\nif ((_.d && 1.5 == 5)) {\nif (_.d > 27) { continue; }\n} else if (!(3 <= 3)) {\nc++;\n} else {\na = get(_.zs, fabs(_.i0) % 4);\nf0((2 / -2.5), 3);\nb = (-(_.i1) + 2);\n}\n}\na++;\na++;\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { status: rejected }
  - name: loop-170
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }, { key: "q0" }], script: "return (9 % -2.5);\n" }], onUpdate: "a = 1;\nb = 1.5;\nc = 3;\n_.d = 2;\nxs = [1, 2, 3, 4];\nys = [1i, 2i, 3i, 0i];\n_.zs = [0.5, 8, 2, 1];\nfor (i0 = 0; i0 < 25; i0 = i0 + 1) {\n_.d = f0((self.a - 9), (i0 * i0));\nif (i0 == 2) {\npushBack(ys, (20 ? c : 0.25));\nif (_.d < self.a) {\nb++;\npushBack(_.zs, i0);\n} else if (20 < b) {\nb = length(_.zs);\nset(xs, fabs(a) % 4, length(_.zs));\nset(xs, fabs(i0) % 4, f0(_.d, a));\n} else {\n_.d = (length(_.zs) / -2.5);\nc = (self.a + 9) - (5 / -2.5) + get(xs, fabs(i0) % 4);\n}\n}\nself.a = length(_.zs);\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { integer: 5 }, articleNr: { string: "" }, b: { float: 2.5 }, c: { float: 3 }, d: { integer: 0 }, i0: { float: 25 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [0.5, 8, 2, 1, 2] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
    kernel-2.111: { variables: { a: { integer: 5 }, articleNr: { string: "" }, b: { float: 2.5 }, c: { float: 3 }, d: { integer: 0 }, i0: { float: 25 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0, 3] }, zs: { floats: [0.5, 8, 2, 1, 2] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-171
    component: { id: "t:loops", functions: [], onUpdate: "a = 5;\nb = 20;\nc = 9;\n_.d = 0.25;\nxs = [0.5, 8, 2, 1];\nys = [1, 2, 3, 4];\n_.zs = [0.5, 8, 2, 1];\nfor (i0 = 0i; i0 < 22; i0 = i0 + 1i) {\na = get(xs, fabs(_.d) % 4) - (i0 * self.a) + a;\nif (b > 5) { return a; }\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 5.5 }, articleNr: { string: "" }, b: { float: 20 }, c: { float: 9 }, i0: { integer: 0 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-172
    script: |
      a = 1.5;
      b = 3;
      c = 3;
      _.d = 20;
      xs = [1, 2, 3, 4];
      ys = [0.5, 8, 2, 1];
      _.zs = [1, 2, 3, 4];
      for (_.i0 = 0; _.i0 < 50; _.i0 = _.i0 + 1) {
      c = _.i0;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1.5 }, b: { float: 3 }, c: { float: 49 }, d: { float: 20 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-173
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }], script: "if (p0 == 0.5) { _.d = 1; } else { _.d = 2; }\nset(ys, fabs(a) % 4, (b + _.d));\nreturn 1.5;\n" }], onUpdate: "a = 5;\nb = 20;\nc = 9;\n_.d = false;\nxs = [0.5, 8, 2, 1];\nys = [0.5, 8, 2, 1];\n_.zs = [0.5, 8, 2, 1];\nfor (_.i0 = 0i; _.i0 < 53; _.i0 = _.i0 + 1i) {\nc = length(_.zs);\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 5 }, articleNr: { string: "" }, b: { float: 20 }, c: { integer: 4 }, d: { boolean: false }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-174
    script: |
      a = 5;
      b = 3;
      c = M_PI;
      _.d = 7;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      function f0(p0) {
      a = b - (p0 + 20) + -(9);
      return (p0 - p0 + a / -2.5);
      }
      for (_.i0 = 0; _.i0 < 57; _.i0++) {
      b = get(xs, fabs(b) % 4);
      b = ((_.i0 * _.i0) / (self.a % -2.5));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 5 }, b: { float: 1568 }, c: { float: 3.1415927 }, d: { float: 7 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-175
    profile: kernels
    script: |
      a = -3i;
      b = 20;
      c = 5i;
      _.d = 1;
      xs = [1i, 2i, 3i, 0i];
      ys = [1, 2, 3, 4];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0, q0) {
      if (3 == a) { t0 = 1; } else { t0 = 2; }
      q0++;
      return (q0 - q0 + p0 + a);
      }
      for (_.i0 = 0i; _.i0 < 27; _.i0 = _.i0 + 1i) {
      b = fmod(f0(20, c), 5i);
      c = c;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: -3 }, b: { float: 2 }, c: { integer: 5 }, d: { float: 1 }, t0: { float: 2 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [1, 2, 3, 4] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-176
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [], script: "t0 = a;\nreturn round(1, 20);\n" }, { key: "f1", arguments: [{ key: "p1" }], script: "if ((p1 != 0.25 || b)) { t1 = 1; } else { t1 = 2; }\nreturn f0();\n" }, { key: "f2", arguments: [], script: "return f0();\n" }], onUpdate: "a = 9;\nb = 16777215i;\nc = 1;\n_.d = 2;\nxs = [1, 2, 3, 4];\nys = [0.5, 8, 2, 1];\n_.zs = [1i, 2i, 3i, 0i];\nfor (_.i0 = 0i; _.i0 < 36; _.i0 = _.i0 + 1i) {\nb = (f2() + (_.d + 9));\nc = ((0 + 0.25) % 7i);\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 9 }, articleNr: { string: "" }, b: { float: 12 }, c: { integer: 0 }, d: { float: 2 }, t0: { float: 9 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-177
    profile: kernels
    script: |
      a = 5;
      b = 3;
      c = 1.5;
      _.d = M_PI;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0, q0) {
      if ((b || a >= q0)) { t0 = 1; } else { t0 = 2; }
      return round(t0, 20);
      }
      function f1() {
      t1 = b - b + 1;
      return (length(xs) + t1);
      }
      for (i0 = 0; i0 < 44; i0++) {
      _.zs = [i0, length(xs), 2, 3];
      pushBack(_.zs, self.a);
      for (_.i1 = 0i; _.i1 < 3; _.i1 = _.i1 + 1i) {
      b++;
      if (i0 > 13) { continue; }
      if (_.i1 > 15) { continue; }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 5 }, b: { float: 135 }, c: { float: 1.5 }, d: { float: 3.1415927 }, i0: { float: 44 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [43, 4, 2, 3, 5] } }, complete: true }
  - name: loop-178
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [], script: "t0 = b;\nif ((!(t0 < b) || t0)) {\nb++;\nt0 = atan2((100 != a ? 3 : b), 1.5);\nb = (-(b) * length(ys));\n}\nreturn cosh(b);\n" }, { key: "f1", arguments: [{ key: "p0" }, { key: "q1" }], script: "_.d = f0();\nreturn (a <= 16777215i ? (_.d >= a) : (5 / -2.5));\n" }], onUpdate: "a = 1.5;\nb = false;\nc = 3;\n_.d = 2;\nxs = [1, 2, 3, 4];\nys = [1, 2, 3, 4];\n_.zs = [0.5, 8, 2, 1];\nfor (i0 = 0; i0 < 42; i0 = i0 + 1) {\nif ((0 <= i0 || !(1 != 0.25))) {\npushBack(_.zs, get(ys, fabs(_.d) % 4));\nif (((1 || self.a == self.a) || (i0 || _.d))) {\nb = f0();\n}\nb = (get(ys, fabs(i0) % 4) % 7i);\n}\nif (floor(0, 0.25) < -(i0)) {\npushBack(xs, (20 ? 0.25 : i0));\nif (c > 46) { continue; }\nys = [b, f0(), 2, 3];\n}\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 1.5 }, articleNr: { string: "" }, b: { integer: 2 }, c: { float: 3 }, d: { float: 2 }, i0: { float: 42 }, t0: { float: 1.1071488 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [0.5, 8, 2, 1, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-179
    script: |
      a = 1.5;
      b = 20;
      c = 3;
      _.d = 1i;
      xs = [0.5, 8, 2, 1];
      ys = [1, 2, 3, 4];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0) {
      _.d = 3 - 100 + a;
      return (20 + a) - 0.25 + (_.d + b);
      }
      function f1(p1) {
      t1 = (1.5 * 2);
      _.d = pow(a, 100);
      return (_.d ? ceil(_.d, 0.25) : length(xs));
      }
      function f2(p2) {
      _.d = f1(p2);
      _.d = (sin(_.d) * fabs(b));
      return p2;
      }
      for (i0 = 0i; i0 < 34; i0++) {
      if ((!(i0 <= i0) && i0 > i0)) {
      if (i0) {
      set(_.zs, (i0 != 0.25 ? 0.25 : i0), (9 % 1));
      f2(c);
      } else if ((2 <= self.a || self.a == a)) {
      if (b > 36) { return a; }
      _.d = ((i0 % 7i) + -(i0));
      if (i0 > 49) { continue; }
      } else {
      b = i0;
      }
      for (i1 = 0; i1 < 4; i1++) {
      a = fabs((i1 % 3));
      _.d = (i0 >= self.a ? atan2(20, 9) : length(_.zs));
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1.5 }, b: { float: 20 }, c: { float: 3 }, d: { integer: 1 }, i0: { integer: 34 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-180
    profile: kernels
    script: |
      a = 2;
      b = 5;
      c = 2;
      _.d = 20;
      xs = [1i, 2i, 3i, 0i];
      ys = [1, 2, 3, 4];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0, q0) {
      for (_.i0 = 0; _.i0 < 4; _.i0++) {
      set(ys, fabs(p0) % 4, (p0 / 7i));
      set(xs, fabs(_.i0) % 4, get(ys, fabs(_.i0) % 4));
      }
      return b;
      }
      for (i0 = 0i; i0 < 42; i0 = i0 + 1i) {
      _.d = ((_.d + i0) + length(xs));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 2 }, b: { float: 5 }, c: { float: 2 }, d: { float: 1049 }, i0: { float: 42 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-181
    profile: kernels
    script: |
      a = 1.5;
      b = 1;
      c = 5;
      _.d = 9;
      xs = [1, 2, 3, 4];
      ys = [1, 2, 3, 4];
      _.zs = [1i, 2i, 3i, 0i];
      for (_.i0 = 0; _.i0 < 57; _.i0++) {
      for (i1 = 0i; i1 < 3; i1 = i1 + 1i) {
      c = b;
      }
      pushBack(xs, (1 + self.a));
      _.d = _.i0;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1.5 }, b: { float: 1 }, c: { float: 1 }, d: { float: 56 }, i1: { float: 3 }, xs: { floats: [1, 2, 3, 4, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5, 2.5] }, ys: { floats: [1, 2, 3, 4] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-182
    script: |
      a = 0.25;
      b = 3;
      c = false;
      _.d = -1;
      xs = [0.5, 8, 2, 1];
      ys = [1, 2, 3, 4];
      _.zs = [1, 2, 3, 4];
      function f0(p0, q0) {
      if (9 == 5) { t0 = 1; } else { t0 = 2; }
      if ((0.25 >= 0.25 && 20 > 1)) { _.d = 1; } else { _.d = 2; }
      return b;
      }
      function f1(p1, q1) {
      _.d = p1;
      return f0((4097i / 3), f0(_.d, b));
      }
      for (i0 = 0i; i0 < 32; i0++) {
      for (i1 = 0; i1 < 0; i1 = i1 + 1) {
      for (i2 = 0i; i2 < 0; i2++) {
      a = -(-(true));
      self.a = f0(3, i1) - round(i1, 20) + (b + a);
      pushBack(_.zs, length(xs));
      }
      set(ys, fabs(i0) % 4, sqrt(5));
      set(xs, fabs(i0) % 4, (self.a + self.a));
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 0.25 }, b: { float: 3 }, c: { boolean: false }, d: { float: -1 }, i0: { integer: 32 }, i1: { float: 0 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-183
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [], script: "t0 = atan(a);\na = ((0.25 + 20) + fmod(20, 0i));\nreturn ((a % a) - b);\n" }, { key: "f1", arguments: [], script: "t0 = (b + a);\nif ((3 && t0 == t0)) { _.d = 1; } else { _.d = 2; }\nreturn a;\n" }], onUpdate: "a = 2;\nb = 5i;\nc = 1.5;\n_.d = 1;\nxs = [0.5, 8, 2, 1];\nys = [1i, 2i, 3i, 0i];\n_.zs = [];\nfor (_.i0 = 0; _.i0 < 50; _.i0++) {\nif (_.i0 > 34) { return a; }\n_.d = (f1() * fabs(b));\n_.d = f1();\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 2 }, articleNr: { string: "" }, b: { integer: 5 }, c: { float: 1.5 }, t0: { float: 7 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-184
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }], script: "set(ys, fabs(b) % 4, (a - a));\nreturn a;\n" }, { key: "f1", arguments: [{ key: "p1" }], script: "_.d = (p1 / -2.5);\nreturn a;\n" }], onUpdate: "a = 0i;\nb = 20;\nc = 1e30;\n_.d = 20;\nxs = [1, 2, 3, 4];\nys = xs;\n_.zs = [0.5, 8, 2, 1];\nfor (i0 = 0; i0 < 34; i0 = i0 + 1) {\nif (i0 > 28) { return 2i; }\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { integer: 0 }, articleNr: { string: "" }, b: { float: 20 }, c: { float: 1.0e+30 }, i0: { float: 29 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-185
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }, { key: "q0" }], script: "t0 = (a / 3);\nreturn length(xs);\n" }, { key: "f1", arguments: [], script: "t1 = f0(a, a);\nreturn pow((a + a), 9);\n" }], onUpdate: "a = 2;\nb = 5;\nc = 3;\n_.d = 20;\nxs = [1, 2, 3, 4];\nys = [1, 2, 3, 4];\n_.zs = [1i, 2i, 3i, 0i];\nfor (i0 = 0; i0 < 32; i0 = i0 + 1) {\nif (!((3 <= 0.25 && c))) {\nf0(xs, _.zs);\n}\npushBack(ys, -(5));\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 2 }, articleNr: { string: "" }, b: { float: 5 }, c: { float: 3 }, d: { float: 20 }, i0: { float: 32 }, t0: { float: 0.6666667 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 3, 4, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5, -5] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-186
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }, { key: "q0" }], script: "return q0;\n" }, { key: "f1", arguments: [{ key: "p1" }, { key: "q1" }], script: "pushBack(ys, length(ys));\nreturn ((a - a) * (2 <= q1 ? q1 : b));\n" }], onUpdate: "a = 100;\nb = 1;\nc = 0.25;\n_.d = true;\nxs = [0.5, 8, 2, 1];\nys = [1, 2, 3, 4];\n_.zs = [0.5, 8, 2, 1];\nfor (i0 = 0; i0 < 56; i0++) {\nfor (_.i1 = 0i; _.i1 < 0; _.i1++) {\nfor (i2 = 0; i2 < 0; i2 = i2 + 1) {\nself.a++;\nif (i0 > 22) { return; }\n_.d = (-(c) + (_.i1 + i0));\n}\n_.d = (f0(i0, i0) / f1(i0, _.d));\nfor (i2 = 0i; i2 < 4; i2 = i2 + 1i) {\n_.d = -(f1(self.a, 1.5));\nc = ((3 + 2) + 0.25);\n}\n}\nif (a > 4) { continue; }\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 100 }, articleNr: { string: "" }, b: { float: 1 }, c: { float: 0.25 }, d: { boolean: true }, i0: { float: 56 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-187
    script: |
      a = 20;
      b = 5;
      c = 9;
      _.d = 2i;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [1, 2, 3, 4];
      for (i0 = 0i; i0 < 51; i0++) {
      if (a >= i0) {
      self.a = 5i;
      } else if ((i0 != i0 && i0)) {
      for (_.i1 = 0; _.i1 < 2; _.i1++) {
      a = ((b + i0) + (_.i1 + b));
      }
      _.d = (3 * i0);
      set(ys, fabs(i0) % 4, length(ys));
      } else {
      _.d = (i0 + (0.25 + i0));
      }
      if (!(a >= 20)) {
      pushBack(xs, i0 - 2 + a);
      c = self.a;
      b = i0 - 2 + i0 - b + i0;
      } else if (i0 <= c) {
      if (i0 > 21) { return; }
      a = i0;
      } else {
      if (b < 0.5) {
      set(_.zs, 2, self.a);
      c = (!(i0 == b) ? i0 : (5 > _.d));
      } else if (2 < 2) {
      b = round(2 - 20 + i0, 5);
      _.zs = [self.a, length(ys), 2, 3];
      self.a = _.d;
      } else {
      a++;
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 5 }, b: { float: 68 }, c: { integer: 5 }, d: { float: 100.25 }, i0: { integer: 51 }, xs: { floats: [0.5, 8, 2, 1, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-188
    script: |
      a = 3;
      b = 20;
      c = 5;
      _.d = 0.25;
      xs = [1i, 2i, 3i, 0i];
      ys = [0.5, 8, 2, 1];
      _.zs = [0.5, 8, 2, 1];
      function f0() {
      if (a == a) { t0 = 1; } else { t0 = 2; }
      return -(a);
      }
      for (i0 = 0; i0 < 58; i0 = i0 + 1) {
      if ((1 == 1 || i0 <= i0)) {
      for (i1 = 0i; i1 < 0; i1 = i1 + 1i) {
      self.a++;
      a = ((20 + a) / 7i);
      self.a = sin(f0());
      }
      pushBack(xs, i0);
      } else if ((c || 0 == 1.5)) {
      if (i0 > 48) { continue; }
      if (!(a > i0)) {
      set(ys, fabs(b) % 4, (i0 == 20 ? self.a : c));
      b++;
      f0();
      }
      b = self.a;
      } else {
      a = ((5 * i0) + self.a);
      set(xs, fabs(i0) % 4, 1 - self.a + c);
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 3 }, b: { float: 20 }, c: { float: 5 }, d: { float: 0.25 }, i0: { float: 58 }, i1: { integer: 0 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 3 }, b: { float: 20 }, c: { float: 5 }, d: { float: 0.25 }, i0: { float: 58 }, i1: { integer: 0 }, xs: { integers: [1, 2, 3, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-189
    profile: kernels
    script: |
      a = 1;
      b = 9;
      c = 2i;
      _.d = 0i;
      xs = [1, 2, 3, 4];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      function f0(p0) {
      _.d = (a - b);
      for (_.i0 = 0i; _.i0 < 1; _.i0 = _.i0 + 1i) {
      b;
      xs = [a, (p0 + _.i0), 2, 3];
      p0++;
      }
      return (_.d + (a + b));
      }
      for (i0 = 0; i0 < 26; i0++) {
      for (i1 = 0; i1 < 2; i1++) {
      if (a > 24) { return 2i; }
      self.a = (c * f0(20));
      set(xs, fabs(i0) % 4, (3 - c));
      }
      a = ((i0 + a) / 7i);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 50.215744 }, b: { float: 9 }, c: { integer: 2 }, i0: { float: 3 }, i1: { float: 1 }, xs: { floats: [12.553935, 20, 2, 1] }, ys: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-190
    profile: kernels
    script: |
      a = 5;
      b = 9;
      c = 7;
      _.d = 7;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      for (i0 = 0i; i0 < 47; i0 = i0 + 1i) {
      if (c > 28) { break; }
      set(xs, fabs(i0) % 4, 1.5);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 5 }, b: { float: 9 }, c: { float: 7 }, d: { float: 7 }, i0: { float: 47 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 5 }, b: { float: 9 }, c: { float: 7 }, d: { float: 7 }, i0: { float: 47 }, xs: { integers: [1, 1, 1, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-191
    script: |
      a = 2;
      b = false;
      c = 2;
      _.d = false;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      function f0(p0, q0) {
      if ((p0 != a && p0)) { t0 = 1; } else { t0 = 2; }
      _.d = tanh(t0);
      return get(xs, fabs(p0) % 4);
      }
      function f1(p1) {
      return p1;
      }
      function f2() {
      _.d = floor(b, 1);
      return sqrt((3 == _.d ? a : _.d));
      }
      for (_.i0 = 0i; _.i0 < 55; _.i0++) {
      if (_.i0 > 9) {
      a = (self.a / -2.5);
      } else if (_.i0 > 1e30) {
      pushBack(xs, (2 - _.i0));
      if (_.d > 2) { break; }
      } else {
      a++;
      _.d = _.i0;
      set(ys, f1(xs), floor(_.i0, 3));
      }
      b++;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: -1.485528e-17 }, b: { boolean: false }, c: { float: 2 }, d: { integer: 9 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: -1.485528e-17 }, b: { boolean: false }, c: { float: 2 }, d: { integer: 9 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [9, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
  - name: loop-192
    script: |
      a = 2;
      b = 9;
      c = -1;
      _.d = 2;
      xs = [1i, 2i, 3i, 0i];
      ys = [1, 2, 3, 4];
      _.zs = [1i, 2i, 3i, 0i];
      for (i0 = 0; i0 < 25; i0++) {
      _.d = ((i0 * i0) + log(i0));
      pushBack(ys, (b < b ? i0 : _.d));
      c = (_.d / -2.5);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 2 }, b: { float: 9 }, c: { float: -231.67122 }, d: { float: 579.17804 }, i0: { float: 25 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [1, 2, 3, 4, -.inf, 1, 4.693147, 10.098612, 17.386295, 26.609438, 37.79176, 50.94591, 66.079445, 83.19723, 102.30258, 123.397896, 146.48491, 171.56496, 198.63905, 227.70805, 258.77258, 291.83322, 326.89038, 363.94443, 402.99573, 444.04453, 487.09103, 532.1355, 579.17804] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-193
    profile: kernels
    script: |
      a = 20;
      b = 3;
      c = 1.5;
      _.d = 1;
      xs = [1, 2, 3, 4];
      ys = [1, 2, 3, 4];
      _.zs = [1, 2, 3, 4];
      function f0(p0, q0) {
      t0 = a;
      return ((q0 + t0) * (p0 * 2));
      }
      function f1(p1, q1) {
      if (!(q1 != b)) {
      a = f0(length(xs), b);
      a = get(ys, fabs(q1) % 4);
      }
      return ((-1 * a) - round(p1, false));
      }
      function f2(p2, q2) {
      _.d = (q2 - p2);
      if (f1(p2, 1.5) <= (b * a)) {
      a = (1e30 == a ? f1(b, q2) : (q2 == b ? p2 : a));
      a = ((9 / -2.5) % -2.5);
      }
      }
      for (i0 = 0; i0 < 51; i0++) {
      self.a = f0(fmod(20, 2), get(_.zs, fabs(i0) % 4));
      self.a = (b - i0 + i0 / -2.5);
      b = get(_.zs, fabs(a) % 4);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: -66 }, b: { float: 3 }, c: { float: 1.5 }, d: { float: 1 }, i0: { float: 51 }, t0: { float: -67.6 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-194
    profile: kernels
    script: |
      a = 20;
      b = 3;
      c = 0i;
      _.d = 0.25;
      xs = [0.5, 8, 2, 1];
      ys = xs;
      _.zs = [1i, 2i, 3i, 0i];
      for (i0 = 0i; i0 < 57; i0++) {
      for (_.i1 = 0i; _.i1 < 3; _.i1++) {
      set(_.zs, fabs(a) % 4, (2i - 1));
      b = 5;
      for (_.i2 = 0i; _.i2 < 1; _.i2++) {
      b = log(pow(a, 1e30));
      self.a = -((_.d % -2.5));
      }
      }
      if (0.5 < i0) {
      pushBack(ys, (-3i * i0));
      if ((1 < a || (20 > i0 && a < self.a))) {
      set(xs, (i0 + 5), length(xs));
      }
      } else if (_.d) {
      if (3 >= i0) {
      b;
      a = -(-(a));
      set(xs, fabs(i0) % 4, (3 / 3));
      } else if (!(2 > 2)) {
      set(xs, fabs(self.a) % 4, i0);
      pushBack(xs, exp(i0));
      b = ((1.5 + 0i) - get(xs, fabs(c) % 4));
      } else {
      self.a = (i0 > i0 ? i0 : self.a) - atan(0.00005) + float(2);
      _.d = (c != 0.00005 ? _.d : _.d);
      b++;
      }
      a = self.a;
      } else {
      if (!((a >= i0 || 5))) {
      pushBack(xs, (self.a / -2.5));
      _.d = 3;
      pushBack(_.zs, (i0 % i0));
      }
      }
      xs = [i0, length(_.zs), 2, 3];
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 0 }, b: { float: -.inf }, c: { integer: 0 }, d: { float: 0.25 }, i0: { integer: 57 }, xs: { floats: [56, 4, 2, 3] }, ys: { floats: [0.5, 8, 2, 1, -3, -6, -9, -12, -15, -18, -21, -24, -27, -30, -33, -36, -39, -42, -45, -48, -51, -54, -57, -60, -63, -66, -69, -72, -75, -78, -81, -84, -87, -90, -93, -96, -99, -102, -105, -108, -111, -114, -117, -120, -123, -126, -129, -132, -135, -138, -141, -144, -147, -150, -153, -156, -159, -162, -165, -168] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { integer: 0 }, b: { float: -.inf }, c: { integer: 0 }, d: { float: 0.25 }, i0: { integer: 57 }, xs: { floats: [56, 4, 2, 3] }, ys: { floats: [0.5, 8, 2, 1, -3, -6, -9, -12, -15, -18, -21, -24, -27, -30, -33, -36, -39, -42, -45, -48, -51, -54, -57, -60, -63, -66, -69, -72, -75, -78, -81, -84, -87, -90, -93, -96, -99, -102, -105, -108, -111, -114, -117, -120, -123, -126, -129, -132, -135, -138, -141, -144, -147, -150, -153, -156, -159, -162, -165, -168] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-195
    profile: kernels
    script: |
      a = 0.5;
      b = 1.5;
      c = 1.5;
      _.d = 0.25;
      xs = [1i, 2i, 3i, 0i];
      ys = xs;
      _.zs = [];
      function f0() {
      t0 = (4097i + a);
      }
      for (i0 = 0; i0 < 46; i0++) {
      for (i1 = 0; i1 < 3; i1 = i1 + 1) {
      self.a = get(_.zs, fabs(c) % 4);
      if (self.a) {
      if (i1 > 32) { continue; }
      }
      b = 0.25;
      }
      if (c != i0) {
      pushBack(xs, (i0 % 7i));
      for (_.i1 = 0; _.i1 < 0; _.i1++) {
      self.a = (2 / 7i);
      _.d++;
      ys = [i0, _.i1, 2, 3];
      }
      f0();
      } else if (!(0i != 3)) {
      a++;
      c = ((i0 - i0) % M_PI);
      } else {
      pushBack(ys, f0());
      }
      for (i1 = 0; i1 < 0; i1++) {
      pushBack(ys, i1 - b + b);
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 0 }, b: { float: 0.25 }, c: { float: 1.5 }, d: { float: 0.25 }, i0: { float: 46 }, i1: { float: 0 }, t0: { float: 4097 }, xs: { integers: [1, 2, 3, 0, 0, 1, 2, 3, 4, 5, 6, 0, 1, 2, 3, 4, 5, 6, 0, 1, 2, 3, 4, 5, 6, 0, 1, 2, 3, 4, 5, 6, 0, 1, 2, 3, 4, 5, 6, 0, 1, 2, 3, 4, 5, 6, 0, 1, 2, 3] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [] } }, complete: true, diagnostics: [1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404] }
  - name: loop-197
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }, { key: "q0" }], script: "t0 = b;\nif (!(p0)) { _.d = 1; } else { _.d = 2; }\nreturn length(ys);\n" }, { key: "f1", arguments: [{ key: "p1" }, { key: "q1" }], script: "if (b == 1) { t1 = 1; } else { t1 = 2; }\nreturn (-(t1) * -(b));\n" }, { key: "f2", arguments: [{ key: "p0" }], script: "return (f0(a, a) / 3);\n" }], onUpdate: "a = 1.5;\nb = 3;\nc = 16777215i;\n_.d = 4097i;\nxs = [1i, 2i, 3i, 0i];\nys = xs;\n_.zs = [1, 2, 3, 4];\nfor (i0 = 0; i0 < 42; i0++) {\nset(ys, i0 - self.a + c, f0(i0, xs));\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 1.5 }, articleNr: { string: "" }, b: { float: 3 }, c: { integer: 16777215 }, d: { integer: 4097 }, i0: { float: 42 }, t0: { float: 3 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1404] }
    kernel-2.111: { variables: { a: { float: 1.5 }, articleNr: { string: "" }, b: { float: 3 }, c: { integer: 16777215 }, d: { integer: 4097 }, i0: { float: 42 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1404] }
  - name: loop-198
    script: |
      a = 5;
      b = 1.5;
      c = 1.5;
      _.d = 9;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      for (i0 = 0i; i0 < 31; i0++) {
      _.d++;
      set(ys, fabs(i0) % 4, log(b));
      b = length(xs);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 5 }, b: { integer: 4 }, c: { float: 1.5 }, d: { float: 40 }, i0: { integer: 31 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 5 }, b: { integer: 4 }, c: { float: 1.5 }, d: { float: 40 }, i0: { integer: 31 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 1, 1, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-199
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [], script: "t0 = -(b);\n_.d = b;\n" }], onUpdate: "a = 2;\nb = 7;\nc = 0.25;\n_.d = 0.25;\nxs = [0.5, 8, 2, 1];\nys = [1, 2, 3, 4];\n_.zs = [true, false, true, true];\nfor (i0 = 0; i0 < 53; i0++) {\nf0();\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 2 }, articleNr: { string: "" }, b: { float: 7 }, c: { float: 0.25 }, d: { float: 0.25 }, i0: { float: 53 }, t0: { float: -7 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4] }, zs: { booleans: [true, false, true, true] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-200
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [], script: "" }, { key: "f1", arguments: [{ key: "p1" }], script: "t1 = a;\n_.d = b;\nif ((_.d / 7i)) {\nt1 = p1;\np1 = ((a * a) * (3 + 7));\nb++;\n}\nreturn 1;\n" }], onUpdate: "a = 2;\nb = 2;\nc = 20;\n_.d = 5;\nxs = [1i, 2i, 3i, 0i];\nys = [1, 2, 3, 4];\n_.zs = [1i, 2i, 3i, 0i];\nfor (i0 = 0i; i0 < 25; i0 = i0 + 1i) {\n_.d = pow(a, 7);\nfor (i1 = 0; i1 < 0; i1++) {\na = f1((5i + 2));\npushBack(_.zs, (i0 >= i0 ? a : a));\nset(_.zs, fabs(i0) % 4, i1);\n}\nif (i0 - c + 9) {\nif ((i0 + i0)) {\n_.d = f0();\nc = (16777215i == 1 ? f0() : (i0 + i0));\n}\nself.a = (fabs(i0) + (b / 7i));\n}\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { status: rejected }
  - name: loop-201
    profile: kernels
    script: |
      a = 1;
      b = 1;
      c = 5;
      _.d = 3;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      function f0() {
      t0 = a;
      _.d = length(ys);
      t0 = a;
      return (a - 1) - a + -(b);
      }
      for (_.i0 = 0; _.i0 < 55; _.i0 = _.i0 + 1) {
      f0();
      b = f0();
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1 }, b: { float: -2 }, c: { float: 5 }, d: { float: 3 }, t0: { float: 1 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-202
    script: |
      a = true;
      b = 5;
      c = 0.5;
      _.d = 4097i;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      for (i0 = 0; i0 < 52; i0++) {
      set(ys, fabs(i0) % 4, i0 - _.d + i0);
      _.d = (i0 + a);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { boolean: true }, b: { float: 5 }, c: { float: 0.5 }, d: { float: 52 }, i0: { float: 52 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { boolean: true }, b: { float: 5 }, c: { float: 0.5 }, d: { float: 52 }, i0: { float: 52 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [48, 49, 50, 51] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-204
    profile: kernels
    script: |
      a = 0.25;
      b = 20;
      c = 3;
      _.d = 20;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0) {
      _.d = (p0 - p0);
      return _.d;
      }
      function f1(p1, q1) {
      return b;
      }
      function f2() {
      b = length(ys);
      return a;
      }
      for (i0 = 0i; i0 < 24; i0 = i0 + 1i) {
      if (f2() != i0) {
      set(ys, fabs(_.d) % 4, (b % 7i));
      for (i1 = 0i; i1 < 0; i1++) {
      self.a = f1(floor(b, 1), floor(20, 20));
      b++;
      self.a = length(xs);
      }
      self.a++;
      }
      self.a = f2();
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 24.25 }, b: { integer: 4 }, c: { float: 3 }, d: { float: 20 }, i0: { float: 24 }, i1: { integer: 0 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [4, 8, 2, 1] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-205
    script: |
      a = 3;
      b = 3;
      c = 1e30;
      _.d = 5;
      xs = [1, 2, 3, 4];
      ys = [0.5, 8, 2, 1];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0) {
      if (a) { _.d = 1; } else { _.d = 2; }
      return (3 / -2.5);
      }
      function f1() {
      if (b > 10) { return; }
      return (f0(0.25) - (a - 20));
      }
      for (i0 = 0i; i0 < 34; i0++) {
      b = c;
      pushBack(xs, c);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 3 }, b: { float: 1.0e+30 }, c: { float: 1.0e+30 }, d: { float: 5 }, i0: { integer: 34 }, xs: { floats: [1, 2, 3, 4, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30, 1.0e+30] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-206
    component: { id: "t:loops", functions: [], onUpdate: "a = false;\nb = false;\nc = 9;\n_.d = 1;\nxs = [1, 2, 3, 4];\nys = [];\n_.zs = [1i, 2i, 3i, 0i];\nfor (i0 = 0i; i0 < 60; i0++) {\nif ((20 * 5) >= (2 % 3)) {\n_.d++;\nif ((0.25 == 1 ? 2 : 7) >= log(2)) {\nif (a > 45) { continue; }\na = 0.5;\na = (a - b + 3 - c);\n}\nb = floor(get(_.zs, fabs(i0) % 4), 20);\n}\npushBack(xs, i0);\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: -8.5 }, articleNr: { string: "" }, b: { float: 0 }, c: { float: 9 }, d: { float: 61 }, i0: { integer: 60 }, xs: { floats: [1, 2, 3, 4, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59] }, ys: { floats: [] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-208
    script: |
      a = 1;
      b = 20;
      c = 3;
      _.d = 9;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0, q0) {
      return (atan2(7, 0.25) / -2.5);
      }
      function f1(p1) {
      if (0i <= p1) { _.d = 1; } else { _.d = 2; }
      }
      for (_.i0 = 0; _.i0 < 34; _.i0++) {
      if (get(xs, fabs(_.i0) % 4)) {
      pushBack(ys, c);
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1 }, b: { float: 20 }, c: { float: 3 }, d: { float: 9 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 1 }, b: { float: 20 }, c: { float: 3 }, d: { float: 9 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-209
    profile: kernels
    component: { id: "t:loops", functions: [], onUpdate: "a = 5;\nb = 7;\nc = 0.5;\n_.d = 1;\nxs = [0.5, 8, 2, 1];\nys = [0.5, 8, 2, 1];\n_.zs = [1, 2, 3, 4];\nfor (_.i0 = 0; _.i0 < 44; _.i0++) {\npushBack(_.zs, length(ys));\nfor (_.i1 = 0i; _.i1 < 1; _.i1 = _.i1 + 1i) {\nfor (i2 = 0; i2 < 2; i2++) {\nc = ((20 / 7i) * tanh(a));\n}\n}\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 5 }, articleNr: { string: "" }, b: { float: 7 }, c: { float: 2.8568835 }, d: { float: 1 }, i2: { float: 2 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-210
    profile: kernels
    script: |
      a = 0i;
      b = 1.5;
      c = 1;
      _.d = 20;
      xs = [1, 2, 3, 4];
      ys = [1, 2, 3, 4];
      _.zs = [1i, 2i, 3i, 0i];
      function f0() {
      t0 = a;
      _.d = b;
      pushBack(ys, (_.d % 7i));
      return acos((0i / 7i));
      }
      for (i0 = 0i; i0 < 25; i0++) {
      xs = [i0, f0(), 2, 3];
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 0 }, b: { float: 1.5 }, c: { float: 1 }, d: { float: 20 }, i0: { integer: 25 }, t0: { integer: 0 }, xs: { floats: [24, 1.5707964, 2, 3] }, ys: { floats: [1, 2, 3, 4, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-211
    script: |
      a = 1.5;
      b = 20;
      c = 0;
      _.d = 2;
      xs = [1i, 2i, 3i, 0i];
      ys = xs;
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0) {
      t0 = fabs(p0);
      return (length(ys) % 7i);
      }
      function f1() {
      _.d = -(a);
      return (a == _.d ? b : -(a));
      }
      for (i0 = 0i; i0 < 24; i0++) {
      f1();
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1.5 }, b: { float: 20 }, c: { float: 0 }, d: { float: 2 }, i0: { integer: 24 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-212
    script: |
      a = -1;
      b = 1.5;
      c = 9;
      _.d = 20;
      xs = [0.5, 8, 2, 1];
      ys = [1, 2, 3, 4];
      _.zs = [1, 2, 3, 4];
      function f0() {
      _.d = 0;
      if (_.d < 0.25) {
      _.d++;
      _.d = -((1 % 7i));
      } else if ((b > a && 0.25 < _.d)) {
      if (b > 18) { break; }
      } else {
      a;
      }
      return cosh((1i + 2));
      }
      for (_.i0 = 0; _.i0 < 46; _.i0 = _.i0 + 1) {
      self.a = (1 % 7i);
      pushBack(xs, _.i0);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 1 }, b: { float: 1.5 }, c: { float: 9 }, d: { float: 20 }, xs: { floats: [0.5, 8, 2, 1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-213
    profile: kernels
    script: |
      a = 3;
      b = 1;
      c = 1.5;
      _.d = 5;
      xs = [1, 2, 3, 4];
      ys = [1, 2, 3, 4];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0) {
      if (p0 != p0) { t0 = 1; } else { t0 = 2; }
      if (1.5 >= 1) { _.d = 1; } else { _.d = 2; }
      if (get(ys, fabs(t0) % 4) > (t0 % 7i)) {
      p0 = (9 + (5 + a));
      t0 = floor(1, 9);
      ys = [_.d, get(ys, fabs(t0) % 4), 2, 3];
      }
      return (1.5 < -1 ? round(-1, 5) : (b + _.d));
      }
      function f1(p1, q1) {
      return (f0(a) - length(xs));
      }
      function f2(p2, q2) {
      t2 = (b / -2.5);
      return fabs((2 - a));
      }
      for (_.i0 = 0i; _.i0 < 28; _.i0 = _.i0 + 1i) {
      c++;
      if (0.25 != _.i0) {
      if (20) {
      pushBack(ys, c);
      pushBack(ys, get(_.zs, fabs(_.i0) % 4));
      } else if (2 < _.i0) {
      set(_.zs, fabs(_.i0) % 4, (a * 9));
      pushBack(_.zs, pow(3, 2));
      } else {
      pushBack(_.zs, _.i0);
      }
      c++;
      a = f1((b > _.i0 ? a : _.i0), f2(_.i0, _.i0));
      } else if ((_.i0 >= 3 && -1 == b)) {
      _.d = get(ys, fabs(b) % 4);
      } else {
      for (i1 = 0i; i1 < 0; i1++) {
      pushBack(xs, f0(1.5));
      _.d = get(ys, fabs(i1) % 4);
      set(xs, fabs(self.a) % 4, 9 - 100 + i1);
      }
      if (f1(1, 0) <= (self.a * _.i0)) {
      c = (f0(9) + _.d);
      c = _.i0;
      self.a = ((c % 7i) / 3);
      }
      }
      a = (_.i0 + self.a) - f2(0.25, 1) + 2;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 23 }, b: { float: 1 }, c: { float: 57.5 }, d: { float: 5 }, t0: { float: 2 }, t2: { float: -0.4 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 2, 3, 4.5, 8, 6.5, 2, 8.5, 1, 10.5, 0.5, 12.5, 8, 14.5, 2, 16.5, 1, 18.5, 0.5, 20.5, 8, 22.5, 2, 24.5, 1, 26.5, 0.5, 28.5, 8, 30.5, 2, 32.5, 1, 34.5, 0.5, 36.5, 8, 38.5, 2, 40.5, 1, 42.5, 0.5, 44.5, 8, 46.5, 2, 48.5, 1, 50.5, 0.5, 52.5, 8, 54.5, 2, 56.5, 1] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-214
    profile: kernels
    script: |
      a = 5i;
      b = 0.25;
      c = 20;
      _.d = 3;
      xs = [0.5, 8, 2, 1];
      ys = [1, 2, 3, 4];
      _.zs = [1i, 2i, 3i, 0i];
      for (_.i0 = 0i; _.i0 < 40; _.i0 = _.i0 + 1i) {
      c = -(_.i0);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 5 }, b: { float: 0.25 }, c: { float: -39 }, d: { float: 3 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-215
    profile: kernels
    script: |
      a = -1;
      b = 1.5;
      c = 2;
      _.d = 3;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0) {
      _.d = (5 * p0);
      return (-(b) + _.d);
      }
      function f1() {
      if (1.5 <= b) { t1 = 1; } else { t1 = 2; }
      if ((20 && 1i <= 2)) {
      b = get(ys, fabs(t1) % 4);
      xs = [b, a, 2, 3];
      }
      return -(length(ys));
      }
      function f2(p2, q2) {
      _.d = ceil(q2, 2);
      return f0(ys);
      }
      for (i0 = 0i; i0 < 35; i0 = i0 + 1i) {
      if (a > b) {
      if ((i0 == b || _.d)) {
      _.d = get(xs, (b != self.a ? 3 : c));
      c = b;
      a++;
      } else if (i0 < self.a) {
      set(ys, fabs(i0) % 4, -(100));
      if (i0 > 38) { continue; }
      b = 1;
      } else {
      b = ((a + c) + _.d);
      }
      self.a = length(p0);
      } else if ((i0 && 2)) {
      set(ys, fabs(a) % 4, 5i);
      set(_.zs, fabs(i0) % 4, self.a - M_PI + a);
      } else {
      self.a = self.a;
      }
      if ((9 < i0 || i0 != c)) {
      if (a > 46) { return; }
      if (i0 != c) {
      c = (f1() % -2.5);
      } else if (i0 <= i0) {
      self.a = (_.d + (c != a ? _.d : i0));
      } else {
      b = 1.5;
      c = round(f0(self.a), 3);
      }
      pushBack(_.zs, get(_.zs, round(i0, 0.25)));
      } else if (i0 >= 2i) {
      c = (i0 / 1);
      self.a = (i0 ? f1() : (i0 < i0 ? _.d : i0));
      b = get(xs, (i0 + a));
      } else {
      for (i1 = 0; i1 < 2; i1++) {
      b = 2i - f1() + i1;
      }
      f2((_.d % 3), self.a);
      }
      for (i1 = 0; i1 < 0; i1 = i1 + 1) {
      set(xs, fabs(i1) % 4, (self.a ? c : 2));
      if (!((i1 != self.a || -3i))) {
      if (self.a > 8) { return 2i; }
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: -1 }, b: { float: 5 }, c: { integer: -1 }, d: { float: 3 }, i0: { float: 35 }, i1: { float: 0 }, t1: { float: 1 }, xs: { floats: [5, -1, 2, 3] }, ys: { floats: [0.5, 5, 2, 1] }, zs: { floats: [-5.141593, -5.141593, -5.141593, -5.141593, 0.5, -5.141593, -5.141593, -5.141593, 0.5, -5.141593, -5.141593, -5.141593, 0.5, -5.141593, -5.141593, -5.141593, 0.5, -5.141593, -5.141593, -5.141593, 0.5, -5.141593, -5.141593, -5.141593, 0.5, -5.141593, -5.141593, -5.141593, 0.5, -5.141593, -5.141593, -5.141593, 0.5, -5.141593, -5.141593, -5.141593, 0.5, -5.141593, -5.141593] } }, complete: true }
  - name: loop-216
    profile: kernels
    script: |
      a = 3;
      b = 1;
      c = 3;
      _.d = 1.5;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0) {
      return p0;
      }
      function f1() {
      if ((b || a)) { t1 = 1; } else { t1 = 2; }
      return get(ys, fabs(b) % 4);
      }
      function f2(p2) {
      t2 = f1();
      return length(xs);
      }
      for (_.i0 = 0i; _.i0 < 48; _.i0 = _.i0 + 1i) {
      c++;
      _.d = f2(_.zs);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 3 }, b: { float: 1 }, c: { float: 51 }, d: { integer: 4 }, t1: { float: 1 }, t2: { integer: 2 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-217
    profile: kernels
    component: { id: "t:loops", functions: [], onUpdate: "a = 3;\nb = 0.25;\nc = 2i;\n_.d = 20;\nxs = [1i, 2i, 3i, 0i];\nys = [1, 2, 3, 4];\n_.zs = [0.5, 8, 2, 1];\nfor (i0 = 0; i0 < 53; i0 = i0 + 1) {\nfor (i1 = 0; i1 < 4; i1++) {\nif (!(2i >= i1)) {\nself.a = i1;\nself.a = a;\na;\n} else if (!(3 >= a)) {\na = ((i0 - i1) / -2.5);\npushBack(_.zs, i1);\n} else {\n_.d = (a != _.d ? c : (self.a / 7i));\na = self.a;\nset(ys, fabs(i1) % 4, -(c));\n}\nfor (i2 = 0; i2 < 0; i2++) {\na = ((i1 <= b ? 1.5 : b) + length(xs));\nself.a = get(ys, fabs(i0) % 4);\n_.d;\n}\n}\nset(_.zs, fabs(i0) % 4, floor(a, 1));\npushBack(xs, get(_.zs, fabs(i0) % 4));\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 3 }, articleNr: { string: "" }, b: { float: 0.25 }, c: { integer: 2 }, d: { integer: 2 }, i0: { float: 53 }, i1: { float: 4 }, i2: { float: 0 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [-2, -2, -2, 4] }, zs: { floats: [3, 3, 3, 3] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
    kernel-2.111: { variables: { a: { float: 3 }, articleNr: { string: "" }, b: { float: 0.25 }, c: { integer: 2 }, d: { integer: 2 }, i0: { float: 53 }, i1: { float: 4 }, i2: { float: 0 }, xs: { integers: [1, 2, 3, 0, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3] }, ys: { floats: [-2, -2, -2, 4] }, zs: { floats: [3, 3, 3, 3] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-218
    component: { id: "t:loops", functions: [], onUpdate: "a = 2;\nb = 3;\nc = 1.5;\n_.d = 5;\nxs = [0.5, 8, 2, 1];\nys = [1i, 2i, 3i, 0i];\n_.zs = [1, 2, 3, 4];\nfor (i0 = 0i; i0 < 57; i0++) {\nset(_.zs, fabs(_.d) % 4, i0);\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 2 }, articleNr: { string: "" }, b: { float: 3 }, c: { float: 1.5 }, d: { float: 5 }, i0: { integer: 57 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 56, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-219
    script: |
      a = 9;
      b = 2;
      c = 20;
      _.d = 2;
      xs = [1, 2, 3, 4];
      ys = [1, 2, 3, 4];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0, q0) {
      if ((b == a || 1 != b)) { t0 = 1; } else { t0 = 2; }
      _.d = exp(1);
      ys = [q0, (3 > _.d ? _.d : p0), 2, 3];
      return ((0.25 * 2) % 7i);
      }
      function f1(p1) {
      _.d = 9;
      if (4097i != b) {
      b = length(xs);
      pushBack(ys, fabs(3));
      pushBack(xs, 2);
      } else if (!(_.d > a)) {
      if (_.d) ys = xs;
      a++;
      a = b;
      } else {
      p1 = p1;
      _.d = _.d;
      }
      return a;
      }
      for (i0 = 0; i0 < 46; i0++) {
      b = (i0 ? (3 + c) : (_.d / 3));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 9 }, b: { float: 23 }, c: { float: 20 }, d: { float: 2 }, i0: { float: 46 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 3, 4] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-220
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }, { key: "q0" }], script: "p0++;\nreturn floor((3 * q0), 1);\n" }, { key: "f1", arguments: [{ key: "p1" }, { key: "q1" }], script: "if (!(16777215i)) { t1 = 1; } else { t1 = 2; }\n_.d = (p1 - p1);\nreturn f0(length(xs), f0(q1, 9));\n" }], onUpdate: "a = 2;\nb = 5i;\nc = 7;\n_.d = -3i;\nxs = [1i, 2i, 3i, 0i];\nys = [1, 2, 3, 4];\n_.zs = [1, 2, 3, 4];\nfor (i0 = 0i; i0 < 48; i0++) {\nif ((1e30 < i0 || i0 < a)) {\nc = 16777215i;\n} else if ((i0 || i0 >= _.d)) {\nset(xs, fabs(c) % 4, a);\n} else {\nself.a = -(i0 - a + a);\nfor (i1 = 0; i1 < 0; i1 = i1 + 1) {\nset(_.zs, fabs(i0) % 4, (20 - a));\n}\nif (_.d > 25) { continue; }\n}\nif (!(!(0.25 == i0))) {\nfor (i1 = 0i; i1 < 2; i1 = i1 + 1i) {\nf1(length(ys), get(ys, -(i1)));\nif (_.d > 49) { continue; }\n}\nself.a = get(_.zs, fabs(i0) % 4);\n}\nif (_.d > 34) { return a; }\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 2 }, articleNr: { string: "" }, b: { integer: 5 }, c: { integer: 16777215 }, d: { integer: -3 }, i0: { integer: 48 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
    kernel-2.111: { variables: { a: { float: 2 }, articleNr: { string: "" }, b: { integer: 5 }, c: { integer: 16777215 }, d: { integer: -3 }, i0: { integer: 48 }, xs: { integers: [1, 2, 3, 2] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-221
    script: |
      a = 3;
      b = 0;
      c = 3;
      _.d = 3;
      xs = [1, 2, 3, 4];
      ys = [1, 2, 3, 4];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0) {
      t0 = (p0 % 7i);
      _.d = (b + p0);
      for (_.i0 = 0; _.i0 < 4; _.i0++) {
      b = get(xs, fabs(b) % 4);
      }
      return a;
      }
      function f1(p1) {
      return log((1.5 + p1));
      }
      function f2(p2) {
      t2 = a;
      if (a) { _.d = 1; } else { _.d = 2; }
      return a;
      }
      for (i0 = 0i; i0 < 27; i0++) {
      a = (c / 7i);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 0.42857143 }, b: { float: 0 }, c: { float: 3 }, d: { float: 3 }, i0: { integer: 27 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-222
    script: |
      a = 20;
      b = 2;
      c = 0.25;
      _.d = 3;
      xs = [0.5, 8, 2, 1];
      ys = [true, false, true, true];
      _.zs = [1, 2, 3, 4];
      function f0(p0) {
      if ((2 == p0 || 5i)) { t0 = 1; } else { c = 2; }
      return get(ys, fabs(p0) % 4);
      }
      function f1(p1, q1) {
      _.d = -(a);
      for (_.i0 = 0i; _.i0 < 3; _.i0++) {
      b = f0(_.i0 - 100 + 1e30);
      pushBack(xs, (_.i0 >= _.d ? 2i : _.i0));
      a = get(ys, fabs(a) % 4);
      }
      return p1;
      }
      for (_.i0 = 0; _.i0 < 33; _.i0++) {
      if ((9 ? _.i0 : true) == -(1)) {
      if ((_.i0 && (_.i0 < 5i && 9))) {
      b = a;
      c = ((self.a - b) + (1 % -2.5));
      self.a++;
      }
      set(xs, fabs(self.a) % 4, (b++));
      for (_.i1 = 0; _.i1 < 0; _.i1 = _.i1 + 1) {
      pushBack(xs, length(xs));
      b = acos((_.d + _.i0));
      b = (_.i1 < _.i0 ? (9 * b) : 3);
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 20 }, b: { float: 2 }, c: { float: 0.25 }, d: { float: 3 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { booleans: [true, false, true, true] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-223
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }], script: "t0 = -(20);\nif (!((1 == b || 0.5))) {\np0 = pow(9, 0.25);\nys = [b, (3 + 1), 2, 3];\n}\nreturn (b + t0);\n" }, { key: "f1", arguments: [], script: "_.d = -(b);\nif (a >= (b + _.d)) {\nset(xs, fabs(b) % 4, get(xs, fabs(a) % 4));\nb = ((a ? 3 : b) + floor(1, 2));\npushBack(ys, fabs(_.d));\n}\nreturn (a % 3);\n" }, { key: "f2", arguments: [], script: "t2 = (0.25 + b);\nreturn f0(t2);\n" }], onUpdate: "a = 3;\nb = 1;\nc = 5;\n_.d = 3;\nxs = [1, 2, 3, 4];\nys = [1, 2, 3, 4];\n_.zs = [0.5, 8, 2, 1];\nfor (_.i0 = 0i; _.i0 < 22; _.i0++) {\na = f2();\nif ((_.i0 != 20 || !(_.i0 <= 0.25))) {\npushBack(ys, (_.i0 % -2.5));\n}\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: -19 }, articleNr: { string: "" }, b: { float: 1 }, c: { float: 5 }, d: { float: 3 }, t0: { float: -20 }, t2: { float: 1.25 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 3, 4, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0, 1, 2, 0] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-224
    script: |
      a = 0;
      b = 1e30;
      c = 3;
      _.d = 0.25;
      xs = [1, 2, 3, 4];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      for (i0 = 0i; i0 < 57; i0++) {
      self.a = 1;
      a = cosh(i0);
      if (tanh(i0) >= (_.d ? c : i0)) {
      pushBack(ys, length(_.zs));
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1.0458297e+24 }, b: { float: 1.0e+30 }, c: { float: 3 }, d: { float: 0.25 }, i0: { integer: 57 }, xs: { floats: [1, 2, 3, 4] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-225
    script: |
      a = 20;
      b = 0;
      c = 0i;
      _.d = 0.5;
      xs = [0.5, 8, 2, 1];
      ys = [1, 2, 3, 4];
      _.zs = [1i, 2i, 3i, 0i];
      for (_.i0 = 0i; _.i0 < 43; _.i0++) {
      b = ((_.i0 / -2.5) % 3);
      if (_.i0) ys = xs;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 20 }, b: { integer: -2 }, c: { integer: 0 }, d: { float: 0.5 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-226
    profile: kernels
    script: |
      a = 1.5;
      b = 5;
      c = 0;
      _.d = 2;
      xs = [1i, 2i, 3i, 0i];
      ys = [0.5, 8, 2, 1];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0) {
      t0 = b;
      _.d = t0;
      t0 = b;
      return (!(t0 != t0) ? t0 : _.d);
      }
      for (i0 = 0; i0 < 41; i0++) {
      for (i1 = 0i; i1 < 3; i1 = i1 + 1i) {
      _.d = (get(_.zs, fabs(b) % 4) + (i1 * c));
      }
      if (((0.25 < 2 || 0.25 > 2) || (i0 && 3 >= c))) {
      self.a = length(xs);
      if (i0 > 16) { return 2i; }
      b = a - 1 + i0 - (c * 1i) + i0;
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 4 }, b: { float: 35 }, c: { float: 0 }, i0: { float: 17 }, i1: { float: 3 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-227
    script: |
      a = 0.25;
      b = 20;
      c = 1;
      _.d = 0.25;
      xs = [1, 2, 3, 4];
      ys = [1, 2, 3, 4];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0) {
      t0 = atan(b);
      return -(1.5);
      }
      function f1(p1, q1) {
      return f0(-(p1));
      }
      function f2() {
      set(ys, fabs(b) % 4, (b * b));
      return (2 % 3);
      }
      for (i0 = 0; i0 < 45; i0++) {
      if (_.d > 41) { continue; }
      set(ys, fabs(b) % 4, (_.d <= i0 ? 9 : self.a));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 0.25 }, b: { float: 20 }, c: { float: 1 }, d: { float: 0.25 }, i0: { float: 45 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [9, 2, 3, 4] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-228
    profile: kernels
    script: |
      a = 1.5;
      b = 100;
      c = 1;
      _.d = 20;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1, 2, 3, 4];
      function f0(p0, q0) {
      t0 = length(xs);
      _.d = (a * 1.5);
      return a;
      }
      function f1() {
      t1 = (a < 0i ? b : b);
      set(xs, fabs(t1) % 4, (1i % 7i));
      return (f0(a, xs) / 3);
      }
      function f2(p2) {
      _.d = floor(0i, 16777215i);
      set(ys, fabs(p2) % 4, _.d);
      return (get(ys, fabs(_.d) % 4) / -2.5);
      }
      for (i0 = 0i; i0 < 26; i0++) {
      for (_.i1 = 0; _.i1 < 1; _.i1++) {
      c = f2(length(_.zs));
      c = f0(_.i1, xs);
      b = (!(i0 >= 5));
      }
      if (c == 3) {
      pushBack(_.zs, 9);
      } else if ((b > 3 && 5)) {
      if (i0 > 12) { return a; }
      for (i1 = 0; i1 < 3; i1++) {
      b++;
      }
      for (i1 = 0; i1 < 0; i1++) {
      _.d = get(_.zs, round(i0, 3));
      }
      } else {
      if (self.a > 49) { break; }
      }
      f2((9 / 7i));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1.5 }, b: { boolean: false }, c: { float: 1.5 }, d: { float: 20 }, i0: { integer: 26 }, t0: { integer: 4 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 1.5 }, b: { boolean: false }, c: { float: 1.5 }, d: { float: 20 }, i0: { integer: 26 }, t0: { integer: 4 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [0, 0, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-229
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }], script: "t0 = length(xs);\n_.d = a;\n" }, { key: "f1", arguments: [], script: "t1 = a;\nreturn -(2);\n" }], onUpdate: "a = 1;\nb = -1;\nc = 20;\n_.d = 20;\nxs = [1, 2, 3, 4];\nys = [1, 2, 3, 4];\n_.zs = [];\nfor (_.i0 = 0; _.i0 < 43; _.i0++) {\na = 2;\nfor (i1 = 0; i1 < 4; i1++) {\n_.d = (4097i > _.i0 ? 16777215i - i1 + c : i1);\n}\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 2 }, articleNr: { string: "" }, b: { float: -1 }, c: { float: 20 }, d: { float: 16777232 }, i1: { float: 4 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-230
    profile: kernels
    script: |
      a = 3;
      b = 5;
      c = 3;
      _.d = 1;
      xs = [1i, 2i, 3i, 0i];
      ys = [0.5, 8, 2, 1];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0) {
      t0 = b;
      if (t0 >= a) { _.d = 1; } else { _.d = 2; }
      t0 = ((p0 % 3) - length(xs));
      return p0;
      }
      function f1(p1) {
      return f0(fabs(a));
      }
      for (_.i0 = 0i; _.i0 < 56; _.i0 = _.i0 + 1i) {
      b = ((a != _.i0 ? _.i0 : _.i0) / 3);
      if ((!(1.5 != 5) || _.i0 < _.i0)) {
      if ((a % -2.5) < -(2)) {
      set(xs, fabs(_.i0) % 4, c);
      a = (f0(_.i0) * fmod(_.i0, 0.25));
      b = -(a);
      }
      xs = [_.i0, (_.i0 * _.i0), 2, 3];
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 3 }, b: { float: 18.333334 }, c: { float: 3 }, d: { float: 1 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-231
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }], script: "t0 = b;\n" }, { key: "f1", arguments: [{ key: "p1" }, { key: "q1" }], script: "if ((b > p1 && q1 < 3)) { _.d = 1; } else { _.d = 2; }\nif (p1 != b) {\n_.d = (_.d % -2.5);\n} else if (!(a == p1)) {\nif (a > 5) { return a; }\na++;\nif (a > 20) { continue; }\n} else {\nq1 = ((q1 / 7i) / -2.5);\np1++;\n}\nreturn -((p1 / -2.5));\n" }], onUpdate: "a = 1.5;\nb = 0;\nc = -3i;\n_.d = 9;\nxs = [0.5, 8, 2, 1];\nys = [1, 2, 3, 4];\n_.zs = [1i, 2i, 3i, 0i];\nfor (_.i0 = 0; _.i0 < 57; _.i0 = _.i0 + 1) {\nif (((_.i0 >= 9 && self.a) && 0.25)) {\npushBack(_.zs, (_.i0 * _.i0));\nfor (i1 = 0i; i1 < 0; i1++) {\nself.a = f1(f1(5i, _.i0), (1.5 - -1));\n}\n}\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 1.5 }, articleNr: { string: "" }, b: { float: 0 }, c: { integer: -3 }, d: { float: 9 }, i1: { integer: 0 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] }, diagnostics: [1102] }
    kernel-2.111: { variables: { a: { float: 1.5 }, articleNr: { string: "" }, b: { float: 0 }, c: { integer: -3 }, d: { float: 9 }, i1: { integer: 0 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4] }, zs: { integers: [1, 2, 3, 0, 81, 100, 121, 144, 169, 196, 225, 256, 289, 324, 361, 400, 441, 484, 529, 576, 625, 676, 729, 784, 841, 900, 961, 1024, 1089, 1156, 1225, 1296, 1369, 1444, 1521, 1600, 1681, 1764, 1849, 1936, 2025, 2116, 2209, 2304, 2401, 2500, 2601, 2704, 2809, 2916, 3025, 3136] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-232
    profile: kernels
    script: |
      a = 1;
      b = 1.5;
      c = 100;
      _.d = 0.25;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0, q0) {
      t0 = b;
      _.d = 5;
      set(xs, fabs(q0) % 4, a - false + t0);
      return ((a % 3) - a);
      }
      function f1(p1) {
      t1 = f0(b, false);
      if ((1.5 && a)) { _.d = 1; } else { _.d = 2; }
      return get(xs, fabs(p1) % 4);
      }
      for (i0 = 0i; i0 < 20; i0 = i0 + 1i) {
      if ((!(_.d > 1.5) || 1 == i0)) {
      if (((c != i0 || i0) || _.d)) {
      pushBack(xs, self.a);
      a = -((5 / 7i));
      pushBack(_.zs, get(_.zs, fabs(a) % 4));
      }
      if (!((5 || 3))) {
      b++;
      }
      for (i1 = 0i; i1 < 4; i1++) {
      c = ((i0 * i1) + float(c));
      c = ((c % 3) % 7i);
      pushBack(xs, f1(i1));
      }
      }
      f0(f1(a), 9);
      c = i0;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: -0.71428573 }, b: { float: 1.5 }, c: { float: 19 }, d: { float: 0.25 }, i0: { float: 20 }, i1: { integer: 4 }, t0: { float: 1.5 }, t1: { float: -0.28571427 }, xs: { integers: [1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: -0.71428573 }, b: { float: 1.5 }, c: { float: 19 }, d: { float: 0.25 }, i0: { float: 20 }, i1: { integer: 4 }, t0: { float: 1.5 }, t1: { float: -0.28571427 }, xs: { integers: [0, 0, 3, 0, 1, 0, 2, 3, 0, -1, 0, 0, 3, 0, -1, 0, 0, 3, 0, -1, 0, 0, 3, 0, -1, 0, 0, 3, 0, -1, 0, 0, 3, 0, -1, 0, 0, 3, 0, -1, 0, 0, 3, 0, -1, 0, 0, 3, 0, -1, 0, 0, 3, 0, -1, 0, 0, 3, 0, -1, 0, 0, 3, 0, -1, 0, 0, 3, 0, -1, 0, 0, 3, 0, -1, 0, 0, 3, 0, -1, 0, 0, 3, 0, -1, 0, 0, 3, 0, -1, 0, 0, 3, 0, -1, 0, 0, 3, 0, -1, 0, 0, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1] } }, complete: true }
  - name: loop-233
    script: |
      a = 1;
      b = 1i;
      c = 4097i;
      _.d = 1.5;
      xs = [0.5, 8, 2, 1];
      ys = [1, 2, 3, 4];
      _.zs = [1, 2, 3, 4];
      function f0(p0) {
      return (length(ys) + (b > 9 ? 0i : 3));
      }
      function f1(p1, q1) {
      return ((9 ? p1 : p1) - length(xs));
      }
      function f2(p2) {
      p2 = -((a ? 7 : 0i));
      return (get(xs, fabs(b) % 4) / 7i);
      }
      for (_.i0 = 0i; _.i0 < 27; _.i0++) {
      if (_.d != -1) {
      pushBack(ys, length(ys));
      } else if (_.i0 != 20) {
      b = a - f2(16777215i) + floor(2, 2);
      set(ys, 100, true);
      for (_.i1 = 0i; _.i1 < 1; _.i1 = _.i1 + 1i) {
      _.d = get(ys, fabs(self.a) % 4);
      if (c > 31) { return; }
      }
      } else {
      if (!(-1 >= a)) {
      _.d = _.i0;
      set(xs, fabs(_.i0) % 4, f0(xs));
      } else if (1 <= self.a) {
      if (_.i0 > 23) { return; }
      pushBack(ys, 5);
      } else {
      xs = [b, (_.i0 % 7i), 2, 3];
      a = round(f1(_.i0, _.i0), 0.25);
      }
      }
      if (a - _.d + a != length(_.zs)) {
      a++;
      if ((self.a == _.i0 && !(9 <= _.d))) {
      _.d = (self.a >= 20 ? exp(_.i0) : get(ys, (0i + -3i)));
      }
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 28 }, b: { integer: 1 }, c: { integer: 4097 }, d: { float: 1.5 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-234
    profile: kernels
    script: |
      a = 5;
      b = true;
      c = 0.25;
      _.d = 1.5;
      xs = [0.5, 8, 2, 1];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0) {
      return b;
      }
      function f1(p1) {
      t1 = p1 - b + 20;
      _.d = (1 ? 1 : a);
      a = f0(log(a));
      return (5 * length(ys));
      }
      for (i0 = 0; i0 < 47; i0++) {
      if (i0 > -(1)) {
      self.a++;
      }
      for (_.i1 = 0i; _.i1 < 3; _.i1 = _.i1 + 1i) {
      for (i2 = 0i; i2 < 2; i2 = i2 + 1i) {
      set(ys, fabs(i0) % 4, (self.a + 3));
      c = ((i2 + a) - i0);
      }
      set(_.zs, fabs(b) % 4, round(0.25, 1));
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 52 }, b: { boolean: true }, c: { float: 7 }, d: { float: 1.5 }, i0: { float: 47 }, i2: { float: 2 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, diagnostics: [1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102, 1102] }
    kernel-2.111: { variables: { a: { float: 52 }, b: { boolean: true }, c: { float: 7 }, d: { float: 1.5 }, i0: { float: 47 }, i2: { float: 2 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [53, 54, 55, 52] }, zs: { integers: [1, 0, 3, 0] } }, complete: true }
  - name: loop-235
    profile: kernels
    script: |
      a = 2;
      b = 9;
      c = 2;
      _.d = 9;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [true, false, true, true];
      function f0() {
      if (3 != a) { _.d = 1; } else { _.d = 2; }
      ys = [b, a, 2, 3];
      return ((b + _.d) / -2.5);
      }
      function f1(p1, q1) {
      t1 = length(ys);
      for (_.i0 = 0; _.i0 < 0; _.i0 = _.i0 + 1) {
      xs = [a, (5 + b), 2, 3];
      q1 = (exp(0) - fmod(b, 0.25));
      set(ys, fabs(q1) % 4, fmod(_.i0, 2));
      }
      return ((t1 * b) + f0());
      }
      for (i0 = 0i; i0 < 48; i0++) {
      set(ys, i0, -(i0));
      if (get(ys, fabs(i0) % 4)) {
      if (b > 34) { break; }
      a = f1(_.zs, length(_.zs));
      if ((0.25 + 5i) < (i0 ? 1 : i0)) {
      f0();
      xs = [self.a, 5, 2, 3];
      }
      }
      if ((c != _.d || (self.a || _.d == 1.5))) {
      _.d = 7;
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 32 }, b: { float: 9 }, c: { float: 2 }, d: { float: 7 }, i0: { integer: 48 }, t1: { integer: 4 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [9, 32, 2, 3] }, zs: { booleans: [true, false, true, true] } }, complete: true, diagnostics: [1102, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404] }
    kernel-2.111: { variables: { a: { float: 32 }, b: { float: 9 }, c: { float: 2 }, d: { float: 7 }, i0: { integer: 48 }, t1: { integer: 4 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [9, 32, 2, 3] }, zs: { booleans: [true, false, true, true] } }, complete: true, diagnostics: [1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404] }
  - name: loop-236
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }, { key: "q0" }], script: "if (!(a)) { _.d = 1; } else { _.d = 2; }\nfor (_.i0 = 0; _.i0 < 3; _.i0++) {\np0 = _.i0;\nq0++;\n}\nreturn q0;\n" }], onUpdate: "a = 9;\nb = 5;\nc = 9;\n_.d = 5;\nxs = [0.5, 8, 2, 1];\nys = [1, 2, 3, 4];\n_.zs = [0.5, 8, 2, 1];\nfor (i0 = 0i; i0 < 26; i0++) {\nif ((0.5 <= i0 && !(b))) {\n_.d = i0;\nfor (i1 = 0; i1 < 4; i1++) {\nif (_.d > 37) { return a; }\npushBack(xs, length(xs));\npushBack(xs, self.a);\n}\npushBack(_.zs, -(20));\n}\nif ((1 / 7i) >= get(_.zs, fabs(i0) % 4)) {\nself.a = (length(xs) * f0(20, c));\n_.d = f0(f0(1, 1.5), (b + i0));\nfor (i1 = 0; i1 < 2; i1++) {\n_.d = (20 < i0 ? (self.a / 7i) : get(xs, fabs(a) % 4));\n}\n}\nf0((c + 1.5), (i0 / -2.5));\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 9 }, articleNr: { string: "" }, b: { float: 5 }, c: { float: 9 }, d: { float: 5 }, i0: { integer: 26 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-237
    profile: kernels
    script: |
      a = 9;
      b = 9;
      c = 3;
      _.d = 0.25;
      xs = [1i, 2i, 3i, 0i];
      ys = [0.5, 8, 2, 1];
      _.zs = [1, 2, 3, 4];
      function f0(p0, q0) {
      pushBack(xs, (9 + 9));
      return -(p0);
      }
      function f1(p1, q1) {
      _.d = (3 - b);
      return (round(5, 5) + a);
      }
      for (_.i0 = 0i; _.i0 < 29; _.i0 = _.i0 + 1i) {
      _.d++;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 9 }, b: { float: 9 }, c: { float: 3 }, d: { float: 29.25 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-238
    profile: kernels
    script: |
      a = 1.5;
      b = 1.5;
      c = 3;
      _.d = 2;
      xs = [1i, 2i, 3i, 0i];
      ys = [1, 2, 3, 4];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0) {
      t0 = b - p0 + a;
      _.d = 1.5;
      b++;
      return 5;
      }
      for (i0 = 0; i0 < 42; i0++) {
      a = ceil(i0, 0.25) - atan2(self.a, 0.25) + f0(0);
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 44.43496 }, b: { float: 43.5 }, c: { float: 3 }, d: { float: 2 }, i0: { float: 42 }, t0: { float: 85.9351 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-239
    script: |
      a = 5;
      b = 5;
      c = 1.5;
      _.d = 0.00005;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [1, 2, 3, 4];
      function f0(p0, q0) {
      t0 = (q0 / 7i);
      if ((b < 20 || p0 != t0)) { _.d = 1; } else { _.d = 2; }
      p0 = (p0 * _.d);
      return (3 - q0 + 5 - (q0 + q0));
      }
      function f1() {
      return (get(xs, fabs(b) % 4) % 7i);
      }
      for (i0 = 0; i0 < 57; i0++) {
      if ((_.d >= 1 && _.d == b)) {
      if ((9 + 2)) {
      pushBack(xs, 2 - i0 + 2);
      _.d = f0((b % 3), i0);
      self.a = get(_.zs, fabs(c) % 4) - 0.25 + (1.5 / 3);
      }
      }
      if (!((5 <= 1.5 && b <= b))) {
      self.a = -(sin(9));
      a = f1();
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { integer: 1 }, b: { float: 5 }, c: { float: 1.5 }, d: { float: 5.0e-5 }, i0: { float: 57 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [1, 2, 3, 4] } }, complete: true }
  - name: loop-240
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [], script: "t0 = 20;\n_.d = (b / -2.5);\nb = (fabs(_.d) + t0);\nreturn t0;\n" }, { key: "f1", arguments: [{ key: "p1" }, { key: "q1" }], script: "return -((1.5 % 7i));\n" }], onUpdate: "a = 2;\nb = 3;\nc = 3;\n_.d = 1.5;\nxs = [0.5, 8, 2, 1];\nys = [1i, 2i, 3i, 0i];\n_.zs = [1, 2, 3, 4];\nfor (_.i0 = 0; _.i0 < 26; _.i0++) {\na = f0();\nif ((a && 9 < 2)) {\nself.a = f0();\n_.d++;\na = get(_.zs, fabs(c) % 4);\n} else if ((_.i0 == 0.25 && _.i0)) {\nif (!(5)) {\nc = atan((1.5 >= 20 ? 0.25 : 9));\n} else if (9 == 0.25) {\nself.a = (self.a + 3) - self.a + length(xs);\nif (_.i0 > 17) { return; }\n} else {\nif (_.i0 > 8) { return 2i; }\nc = (length(ys) / 7i);\nf0();\n}\n} else {\nif ((!(5 > _.i0) && true > _.i0)) {\nself.a++;\npushBack(_.zs, -3i);\n}\nb = ((_.i0 + _.d) / -2.5);\nif ((20 >= _.i0 && (_.i0 <= self.a && _.d > c))) {\n_.d = exp(_.i0);\nxs = [_.i0, get(_.zs, fabs(_.i0) % 4), 2, 3];\nf0();\n}\n}\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 20 }, articleNr: { string: "" }, b: { float: -10.6 }, c: { float: 3 }, d: { float: 1.5 }, t0: { float: 20 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-241
    profile: kernels
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [], script: "t0 = a;\nreturn fabs(-(t0));\n" }, { key: "f1", arguments: [{ key: "p1" }, { key: "q1" }], script: "return f0();\n" }, { key: "f2", arguments: [{ key: "p2" }], script: "t2 = p2 - p2 + b;\na++;\nreturn (sin(1.5) - get(ys, fabs(b) % 4));\n" }], onUpdate: "a = true;\nb = 2;\nc = 3;\n_.d = 0.25;\nxs = [1i, 2i, 3i, 0i];\nys = [0.5, 8, 2, 1];\n_.zs = [1i, 2i, 3i, 0i];\nfor (i0 = 0; i0 < 37; i0++) {\nfor (i1 = 0; i1 < 3; i1++) {\nself.a++;\n}\n_.d = f1((b % 7i), f0());\npushBack(ys, length(ys));\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { boolean: true }, articleNr: { string: "" }, b: { float: 2 }, c: { float: 3 }, d: { float: 1 }, i0: { float: 37 }, i1: { float: 3 }, t0: { boolean: true }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [0.5, 8, 2, 1, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40] }, zs: { integers: [1, 2, 3, 0] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-242
    script: |
      a = 9;
      b = 1.5;
      c = 0;
      _.d = 0i;
      xs = [1, 2, 3, 4];
      ys = [0.5, 8, 2, 1];
      _.zs = [0.5, 8, 2, 1];
      function f0() {
      if ((a <= b || 3)) { _.d = 1; } else { _.d = 2; }
      return 20;
      }
      function f1(p1) {
      t0 = f0();
      if ((t0 / -2.5)) {
      pushBack(xs, f0());
      f0();
      }
      return fmod(-(p1), 0);
      }
      for (i0 = 0; i0 < 57; i0++) {
      if (f0() <= i0) {
      if (-(a)) {
      _.d = length(xs);
      self.a++;
      }
      a = -(get(ys, length(_.zs)));
      pushBack(xs, sin(i0));
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: -0.0 }, b: { float: 1.5 }, c: { float: 0 }, d: { integer: 4 }, i0: { float: 57 }, xs: { floats: [1, 2, 3, 4, 0.9129453, 0.8366556, -0.008851309, -0.84622043, -0.9055784, -0.13235176, 0.76255846, 0.95637596, 0.2709058, -0.6636339, -0.9880316, -0.40403765, 0.5514267, 0.99991184, 0.5290827, -0.42818266, -0.99177885, -0.6435381, 0.29636857, 0.96379536, 0.74511313, -0.15862267, -0.91652155, -0.8317748, 0.017701926, 0.8509035, 0.90178835, 0.123573124, -0.76825464, -0.95375264, -0.26237485, 0.6702292, 0.9866276, 0.39592516, -0.5587891, -0.99975514, -0.521551] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true, diagnostics: [1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404, 1404] }
  - name: loop-243
    profile: kernels
    script: |
      a = 3;
      b = 0;
      c = 5;
      _.d = 1;
      xs = [1, 2, 3, 4];
      ys = xs;
      _.zs = [1i, 2i, 3i, 0i];
      function f0(p0, q0) {
      return (fabs(p0) + length(xs));
      }
      for (i0 = 0; i0 < 56; i0++) {
      if (i0 > 2) { continue; }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 3 }, b: { float: 0 }, c: { float: 5 }, d: { float: 1 }, i0: { float: 56 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [1, 2, 3, 4] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-244
    script: |
      a = 20;
      b = 1;
      c = 5;
      _.d = 3;
      xs = [1i, 2i, 3i, 0i];
      ys = [1i, 2i, 3i, 0i];
      _.zs = [0.5, 8, 2, 1];
      function f0(p0, q0) {
      t0 = float(p0);
      _.d = q0;
      return _.d;
      }
      function f1(p1, q1) {
      return fmod((b / 7i), 9);
      }
      for (_.i0 = 0; _.i0 < 29; _.i0 = _.i0 + 1) {
      for (i1 = 0i; i1 < 4; i1++) {
      if (length(ys) == (i1 + 20)) {
      pushBack(ys, -(i1));
      f0((i1 * a), length(xs));
      _.d++;
      }
      }
      pushBack(_.zs, -(_.i0));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 20 }, b: { float: 1 }, c: { float: 5 }, d: { float: 3 }, i1: { integer: 4 }, xs: { integers: [1, 2, 3, 0] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [0.5, 8, 2, 1, -0.0, -1, -2, -3, -4, -5, -6, -7, -8, -9, -10, -11, -12, -13, -14, -15, -16, -17, -18, -19, -20, -21, -22, -23, -24, -25, -26, -27, -28] } }, complete: true }
  - name: loop-245
    script: |
      a = true;
      b = 3;
      c = 3;
      _.d = 4097i;
      xs = [1, 2, 3, 4];
      ys = [0.5, 8, 2, 1];
      _.zs = [0.5, 8, 2, 1];
      function f0() {
      t0 = (2 % 7i);
      _.d = t0;
      return 1;
      }
      function f1(p1, q1) {
      if (b > 17) { return a; }
      return log(q1);
      }
      for (i0 = 0; i0 < 21; i0++) {
      a = cosh(get(_.zs, fabs(i0) % 4));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1.127626 }, b: { float: 3 }, c: { float: 3 }, d: { integer: 4097 }, i0: { float: 21 }, xs: { floats: [1, 2, 3, 4] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-246
    script: |
      a = 1;
      b = 2;
      c = 20;
      _.d = true;
      xs = [0.5, 8, 2, 1];
      ys = [1, 2, 3, 4];
      _.zs = [0.5, 8, 2, 1];
      function f0() {
      t0 = b;
      _.d = (a / 3);
      return b;
      }
      for (i0 = 0; i0 < 47; i0++) {
      set(xs, fabs(b) % 4, (1e30 - 100));
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 1 }, b: { float: 2 }, c: { float: 20 }, d: { boolean: true }, i0: { float: 47 }, xs: { floats: [0.5, 8, 1.0e+30, 1] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [0.5, 8, 2, 1] } }, complete: true }
  - name: loop-247
    component: { id: "t:loops", functions: [{ key: "f0", arguments: [{ key: "p0" }, { key: "q0" }], script: "t0 = get(ys, fabs(b) % 4);\nreturn (b ? length(xs) : cosh(t0));\n" }, { key: "f1", arguments: [], script: "if (b == b) { _.d = 1; } else { _.d = 2; }\n" }, { key: "f2", arguments: [], script: "if (3) { _.d = 1; } else { _.d = 2; }\nreturn get(xs, fabs(a) % 4);\n" }], onUpdate: "a = 1;\nb = 1.5;\nc = 9;\n_.d = 5;\nxs = [0.5, 8, 2, 1];\nys = [1i, 2i, 3i, 0i];\n_.zs = [1, 2, 3, 4];\nfor (i0 = 0i; i0 < 26; i0++) {\nif (!((b && c != 0.5))) {\nset(_.zs, fabs(i0) % 4, sqrt(_.d));\na = -(pow(20, 1.5));\nif ((b > c || i0)) {\nset(xs, fabs(i0) % 4, sin(20));\n} else if ((b == c && i0 >= i0)) {\nif (b > 21) { break; }\na++;\nc = (-(20) + fabs(_.d));\n} else {\nb = i0;\n}\n}\nif (1 == -(b)) {\nself.a = (-(self.a) / 7i);\nif (i0 > 37) { continue; }\npushBack(xs, 9);\n}\n}\nd = _.d;\nzs = _.zs;\n" }
    expect: { variables: { a: { float: 1 }, articleNr: { string: "" }, b: { float: 1.5 }, c: { float: 9 }, d: { float: 5 }, i0: { integer: 26 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { integers: [1, 2, 3, 0] }, zs: { floats: [1, 2, 3, 4] } }, complete: true, component: { label: "", valid: true, parameters: [], parts: [{ componentId: "t:loops", articleNr: "", label: "", count: 1 }], measurementBox: null, dockRequests: [] } }
  - name: loop-248
    script: |
      a = 5;
      b = 20;
      c = 5;
      _.d = 2;
      xs = [0.5, 8, 2, 1];
      ys = [0.5, 8, 2, 1];
      _.zs = [1i, 2i, 3i, 0i];
      function f0() {
      return a;
      }
      for (_.i0 = 0i; _.i0 < 49; _.i0++) {
      c = 5;
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 5 }, b: { float: 20 }, c: { float: 5 }, d: { float: 2 }, xs: { floats: [0.5, 8, 2, 1] }, ys: { floats: [0.5, 8, 2, 1] }, zs: { integers: [1, 2, 3, 0] } }, complete: true }
  - name: loop-249
    script: |
      a = 9;
      b = 2i;
      c = 3;
      _.d = 1;
      xs = [1i, 2i, 3i, 0i];
      ys = [1, 2, 3, 4];
      _.zs = [0.5, 8, 2, 1];
      function f0() {
      return get(xs, fabs(b) % 4);
      }
      for (i0 = 0i; i0 < 33; i0++) {
      if (1.5 - 3 + _.d <= fabs(a)) {
      _.zs = [i0, sin(i0), 2, 3];
      }
      }
      d = _.d;
      zs = _.zs;
    expect: { variables: { a: { float: 9 }, b: { integer: 2 }, c: { float: 3 }, d: { float: 1 }, i0: { integer: 33 }, xs: { integers: [1, 2, 3, 0] }, ys: { floats: [1, 2, 3, 4] }, zs: { floats: [32, 0.5514267, 2, 3] } }, complete: true }
