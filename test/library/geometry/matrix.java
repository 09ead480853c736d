import java.util.Arrays;

Matrix m = new Matrix(), inverse = new Matrix();
m.setScale(2, 4);
System.out.println(m.invert(inverse) + " " + inverse.toShortString()); // expect: true [0.5, 0.0, -0.0][0.0, 0.25, -0.0][0.0, 0.0, 1.0]
m.setScale(1e-20f, 1e-20f);
System.out.println(m.invert(inverse)); // expect: true
m.postRotate(30);
System.out.println(m.invert(inverse)); // expect: false

m.setScale(0, -1);
RectF rect = new RectF(1, 2, 3, 4);
System.out.println(m.mapRect(rect) + " " + m.rectStaysRect() + " " + rect); // expect: true false RectF(0.0, -4.0, 0.0, -2.0)
System.out.println(m.setRectToRect(rect, rect, Matrix.ScaleToFit.FILL) + " " + m.isIdentity()); // expect: false true
System.out.println(m.setRectToRect(new RectF(0, 0, 1, 1), rect, Matrix.ScaleToFit.END) + " " + m); // expect: true Matrix{[0.0, 0.0, 0.0][0.0, 0.0, 0.0][0.0, 0.0, 1.0]}

m.setTranslate(1, 2);
float[] line = {0, 0, 1, 1, 2, 2}, corner = {0, 0, 1, 0, 0, 1};
System.out.println(m.setPolyToPoly(line, 0, corner, 0, 3) + " " + m.mapRadius(-2)); // expect: false 2.0
float[] odd = {1, 1, 1};
m.mapPoints(odd);
System.out.println(Arrays.toString(odd)); // expect: [2.0, 3.0, 1.0]
System.out.println(m.setPolyToPoly(corner, 0, line, 0, 3)); // expect: true

m.setValues(new float[] {1, 0, 0, 0, 1, 0, 1, 0, -1});
float[] horizon = {1, 5};
m.mapPoints(horizon);
System.out.println(m.isAffine() + " " + Arrays.toString(horizon)); // expect: false [0.0, 0.0]
m.setScale(Float.NaN, 1);
System.out.println(m.equals(m) + " " + m.hashCode()); // expect: false 44
m.set(null);
System.out.println(m.equals(Matrix.IDENTITY_MATRIX)); // expect: true

Camera camera = new Camera();
camera.save();
camera.translate(10, 20, 576);
camera.getMatrix(m);
System.out.println(m + " " + camera.getLocationZ()); // expect: Matrix{[0.5, 0.0, 5.0][0.0, 0.5, -10.0][0.0, 0.0, 1.0]} -8.0
camera.restore();
camera.getMatrix(m);
System.out.println(m.isIdentity() + " " + camera.dotWithNormal(0, 0, 1)); // expect: true -1.0
