Paint paint = new Paint();
int height = 0;
for (int stair = 0; stair < 4; stair++) {
    height += 20;
    canvas.drawRect(stair * 30, 0, stair * 30 + 30, height, paint);
}
System.out.println("Top: " + height);
