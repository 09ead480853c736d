import java.util.Arrays;

/** The verb and end point of each segment. */
String trace(Path path) {
  String text = "";
  float[] p = new float[8];
  for (PathIterator it = path.getPathIterator(); it.hasNext(); ) {
    int verb = it.next(p, 0), end = new int[] {0, 2, 4, 4, 6, 0}[verb];
    text += "MLQKCZ".charAt(verb) + (verb == PathIterator.VERB_CLOSE ? "" : Math.round(p[end]) + "," + Math.round(p[end + 1]));
  }
  path.rewind();
  return text;
}

Path p = new Path();
RectF box = new RectF(0, 0, 100, 50);
p.addRect(box, Path.Direction.CCW);
p.rLineTo(5, 5);
System.out.println(trace(p)); // expect: M0,0L0,50L100,50L100,0ZM0,0L5,5
p.addOval(box, Path.Direction.CW);
System.out.println(trace(p)); // expect: M100,25K50,50K0,25K50,0K100,25Z
p.addRoundRect(box, 500, 500, Path.Direction.CCW);
System.out.println(trace(p)); // expect: M0,25L0,25K25,50L75,50K100,25L100,25K75,0L25,0K0,25Z
p.addRoundRect(box, 0, 0, Path.Direction.CW);
System.out.println(trace(p)); // expect: M0,50L0,0L100,0L100,50Z
p.addRoundRect(box, 50, 25, Path.Direction.CW);
System.out.println(trace(p)); // expect: M0,25K50,0K100,25K50,50K0,25Z
p.addCircle(0, 0, 0, Path.Direction.CW);
p.addRoundRect(box, -1, 1, Path.Direction.CW);
p.close();
System.out.println(p.isEmpty()); // expect: true

p.arcTo(box, 0, 450);
System.out.println(trace(p)); // expect: M100,25K50,50
p.arcTo(box, 0, 360);
System.out.println(trace(p)); // expect: M100,25
p.addArc(box, 45, 360);
System.out.println(trace(p)); // expect: M85,43
p.addArc(box, -90, -360);
System.out.println(trace(p)); // expect: M50,0K0,25K50,50K100,25K50,0Z
p.conicTo(1, 1, 2, 2, 0);
p.conicTo(3, 3, 4, 4, 1);
p.conicTo(5, 5, 6, 6, Float.POSITIVE_INFINITY);
p.close();
p.setLastPoint(9, 9);
System.out.println(trace(p)); // expect: M0,0L2,2Q4,4L5,5L9,9Z

RectF found = new RectF();
p.moveTo(3, 4);
p.computeBounds(found, true);
System.out.println(found); // expect: RectF(3.0, 4.0, 3.0, 4.0)
p.lineTo(9, 4);
p.lineTo(9, 8);
System.out.println(p.isRect(null) + " " + p.isConvex()); // expect: false true
p.lineTo(3, 8);
System.out.println(p.isRect(found) + " " + found); // expect: true RectF(3.0, 4.0, 9.0, 8.0)
p.lineTo(6, 6);
System.out.println(p.isRect(null) + " " + p.isConvex()); // expect: false false

p.setFillType(Path.FillType.EVEN_ODD);
p.toggleInverseFillType();
p.reset();
System.out.println(p.getFillType() + " " + Arrays.toString(p.approximate(1))); // expect: INVERSE_EVEN_ODD [0.0, 0.0, 0.0, 1.0, 0.0, 0.0]
p.rewind();
p.lineTo(10, 0);
p.moveTo(0, 5);
p.lineTo(30, 5);
System.out.println(Arrays.toString(p.approximate(1))); // expect: [0.0, 0.0, 0.0, 0.25, 10.0, 0.0, 0.25, 0.0, 5.0, 1.0, 30.0, 5.0]

Path far = new Path(), between = new Path();
p.offset(100, 0, far);
System.out.println(p.isInterpolatable(far) + " " + p.interpolate(far, 0.25f, between) + " " + trace(between)); // expect: true true M75,0L85,0M75,5L105,5
System.out.println(new Path(p).getGenerationId() == p.getGenerationId() && far.getGenerationId() != p.getGenerationId()); // expect: true

PathMeasure measure = new PathMeasure(p, false);
p.rewind();
measure.nextContour();
System.out.println(measure.getSegment(-5, 10, p, false) + " " + measure.getSegment(30, 40, p, true) + " " + trace(p)); // expect: true false M0,0L10,5
Matrix place = new Matrix();
p.addCircle(0, 0, 100, Path.Direction.CW);
measure.setPath(p, false);
measure.getMatrix(0, place, PathMeasure.POSITION_MATRIX_FLAG | PathMeasure.TANGENT_MATRIX_FLAG);
System.out.println(measure.getLength() + " " + place); // expect: 627.30347 Matrix{[0.0, -1.0, 100.0][1.0, 0.0, 0.0][0.0, 0.0, 1.0]}
System.out.println(measure.getPosTan(Float.NaN, null, null) + " " + measure.isClosed() + " " + measure.nextContour()); // expect: false true false

far.rewind();
far.addRect(box, Path.Direction.CW);
System.out.println(p.op(far, Path.Op.UNION) + " " + p.getFillType()); // expect: true EVEN_ODD

PathParser.PathDataNode[] from = PathParser.createNodesFromPathData("M0 0L10 0"), to = PathParser.createNodesFromPathData("M0 8L10 20");
PathParser.PathDataNode[] now = PathParser.deepCopyNodes(from);
PathParser.interpolatePathDataNodes(now, 0.5f, from, to);
PathParser.nodesToPath(now, between);
System.out.println(PathParser.canMorph(from, to) + " " + trace(between)); // expect: true M0,4L10,10
