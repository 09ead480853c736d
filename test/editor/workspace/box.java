Rect box = new Rect(10, 20, 100, 70);
box.offset(5, 5);
System.out.println(box);
