Rect never = new Rect(1, 2, 3, 4);
while (true) {}
