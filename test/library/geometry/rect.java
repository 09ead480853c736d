Rect r = new Rect(-3, 2, 0, 4);
System.out.println(r + " " + r.toShortString() + " " + r.flattenToString()); // expect: Rect(-3, 2 - 0, 4) [-3,2][0,4] -3 2 0 4
System.out.println(r.centerX() + " " + r.exactCenterX() + " " + r.hashCode()); // expect: -2 -1.5 -87447
System.out.println(Rect.unflattenFromString("-3 2 0 4").equals(r)); // expect: true
System.out.println(Rect.unflattenFromString("+3 2 0 4") + " " + Rect.unflattenFromString(null)); // expect: null null
System.out.println(new Rect((Rect) null)); // expect: Rect(0, 0 - 0, 0)
System.out.println(new Rect(-2000000000, 0, 2000000000, 1).width()); // expect: -294967296

r.set(0, 0, 10, 10);
System.out.println(r.contains(0, 0) + " " + r.contains(10, 5) + " " + r.contains(8, 8, 2, 2)); // expect: true false true
System.out.println(r.intersect(10, 0, 20, 10) + " " + r); // expect: false Rect(0, 0 - 10, 10)
System.out.println(r.intersect(5, 2, 5, 8) + " " + r); // expect: true Rect(5, 2 - 5, 8)
r.union(20, 20, 30, 30);
r.union(0, 0, 0, 50);
System.out.println(r); // expect: Rect(20, 20 - 30, 30)
r.setEmpty();
r.union(7, 9);
System.out.println(r + " " + r.contains(7, 9)); // expect: Rect(0, 0 - 7, 9) false
r.inset(Insets.add(Insets.of(1, 2, 3, 4), Insets.of(0, 0, 5, 0)));
r.sort();
r.offsetTo(10, 10);
System.out.println(r); // expect: Rect(10, 10 - 12, 13)
System.out.println(Insets.of(0, 0, 0, 0) == Insets.NONE); // expect: true
System.out.println(Insets.of(r)); // expect: Insets{left=10, top=10, right=12, bottom=13}

RectF f = new RectF(-0.5f, -1.5f, 2.5f, Float.NaN);
f.round(r);
System.out.println(r + " " + f.isEmpty() + " " + f.equals(new RectF(f))); // expect: Rect(0, -1 - 3, 0) false false
f.set(0.1f, -0.1f, 1e10f, 2);
f.roundOut(r);
System.out.println(r); // expect: Rect(0, -1 - 2147483647, 2)
System.out.println(new RectF(-0f, 0, 0, 1).hashCode()); // expect: 1065353216
java.io.StringWriter text = new java.io.StringWriter();
f.printShortString(new java.io.PrintWriter(text));
System.out.println(text); // expect: [0.1,-0.1][1.0E10,2.0]
System.out.println(new RectF(r).toShortString(new StringBuilder("old"))); // expect: [0.0,-1.0][2.14748365E9,2.0]

PointF zero = new PointF(0, 0);
zero.negate();
System.out.println(zero + " " + zero.equals(0, 0) + " " + zero.equals(new PointF())); // expect: PointF(-0.0, -0.0) true false
System.out.println(new Point(1, 2).hashCode() + " " + PointF.length(3, 4)); // expect: 33 5.0
