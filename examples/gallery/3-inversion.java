// Inversion
// From a touch on the screen back to a shape.
//
// A card is shown turned and enlarged. The inverse matrix
// takes a touch back to the card's own units.
RectF card = new RectF(0, 0, 160, 100);

Matrix toScreen = new Matrix();
toScreen.postScale(2, 2);
toScreen.postRotate(25);
toScreen.postTranslate(300, 120);

Path cardOnScreen = new Path();
cardOnScreen.addRect(card, Path.Direction.CW);
cardOnScreen.transform(toScreen);

// Change the touch, or scale by 0 above to see invert fail.
float[] touch = {450, 300};
Matrix toCard = new Matrix();
if (toScreen.invert(toCard)) {
    toCard.mapPoints(touch);
    System.out.println("Hit: " + card.contains(touch[0], touch[1]));
}
