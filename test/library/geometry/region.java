System.out.println(new Region(5, 5, 0, 0) + " " + new Region(0, 0, Integer.MAX_VALUE, 1).isEmpty()); // expect: SkRegion() true
System.out.println(new Region(-2000000000, 0, 2000000000, 1).isEmpty()); // expect: true

Region frame = new Region(0, 0, 30, 30);
frame.op(10, 10, 20, 20, Region.Op.DIFFERENCE);
System.out.println(frame.quickReject(12, 12, 18, 18) + " " + frame.quickContains(0, 0, 5, 5)); // expect: false false
System.out.println(frame.set(new Region(frame)) + " " + new Region().set(new Region())); // expect: true true

RegionIterator pieces = new RegionIterator(frame);
Region half = new Region();
frame.scale(0.25f, half);
System.out.println(half); // expect: SkRegion((0,0,8,3)(0,3,3,5)(5,3,8,5)(0,5,8,8))
frame.scale(-1);
Rect piece = new Rect();
int count = 0;
while (pieces.next(piece)) count++;
System.out.println(frame.isEmpty() + " " + count + " " + piece); // expect: true 4 Rect(0, 20 - 30, 30)

Region moved = new Region(-10, 0, 0, 10);
moved.translate(Integer.MIN_VALUE, 1);
System.out.println(moved); // expect: SkRegion((-2147483648,1,-2147483638,11))

Path path = new Path();
path.addRect(0.5f, 0.49f, 2.5f, 2.49f, Path.Direction.CW);
moved.setPath(path, new Region(0, 0, 9, 9));
System.out.println(moved); // expect: SkRegion((1,0,3,2))
path.rewind();
path.toggleInverseFillType();
System.out.println(moved.setPath(path, half) + " " + moved.equals(half)); // expect: true true

Region squares = new Region(0, 0, 10, 10);
squares.union(new Rect(5, 5, 20, 20));
float[] outline = squares.getBoundaryPath().approximate(1);
System.out.println(outline[1] + " " + outline[2] + " " + outline[4] + " " + outline[5]); // expect: 0.0 5.0 0.0 0.0
System.out.println(new Region().getBoundaryPath(path) + " " + path.isEmpty()); // expect: false true
