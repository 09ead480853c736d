import android.os.Parcel;
import android.os.Parcelable;

class Label implements Parcelable {
  static final Parcelable.Creator<Label> CREATOR = new Parcelable.Creator<Label>() {
    public Label createFromParcel(Parcel in) { return new Label(in.readString()); }
    public Label[] newArray(int size) { return new Label[size]; }
  };
  final String text;
  Label(String text) { this.text = text; }
  public int describeContents() { return 0; }
  public void writeToParcel(Parcel out, int flags) { out.writeString(text); }
}

Region region = new Region(0, 0, 10, 10);
region.op(5, 5, 20, 20, Region.Op.XOR);
Parcel parcel = Parcel.obtain();
new Rect(1, 2, 3, 4).writeToParcel(parcel, 0);
new RectF(0.1f, 2, 3, 4).writeToParcel(parcel, 0);
System.out.println(parcel.dataSize() + " " + Rect.CREATOR.createFromParcel(parcel)); // expect: 32 Rect(0, 0 - 0, 0)
region.writeToParcel(parcel, 0);
parcel.writeTypedObject(new PointF(1, 2), 0);
parcel.writeParcelable(Insets.of(1, 2, 3, 4), 0);
parcel.writeParcelable(new Label("ring"), 0);

byte[] bytes = parcel.marshall();
Parcel copy = Parcel.obtain();
copy.unmarshall(bytes, 0, bytes.length);
copy.setDataPosition(0);
RectF read = new RectF();
System.out.println(Rect.CREATOR.createFromParcel(copy)); // expect: Rect(1, 2 - 3, 4)
read.readFromParcel(copy);
System.out.println(read); // expect: RectF(0.1, 2.0, 3.0, 4.0)
System.out.println(Region.CREATOR.createFromParcel(copy).equals(region)); // expect: true
System.out.println(copy.readTypedObject(PointF.CREATOR)); // expect: PointF(1.0, 2.0)
System.out.println(copy.readParcelable(Insets.class.getClassLoader())); // expect: Insets{left=1, top=2, right=3, bottom=4}
System.out.println(copy.readParcelable(null, Label.class).text); // expect: ring
System.out.println(copy.dataAvail() + " " + Point.CREATOR.newArray(3).length); // expect: 0 3
