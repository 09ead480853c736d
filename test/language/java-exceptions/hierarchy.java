class TooWide extends Exception {
    final int width;

    TooWide(int width, Throwable cause) {
        super("width " + width, cause);
        this.width = width;
    }
}

class Main {
    static void fail(int way) throws TooWide {
        int[] cells = new int[2];
        String text = way == 1 ? null : "text";
        if (way == 0) cells[2] = 1;
        if (way == 2) cells = new int[-text.length()];
        if (way == 3) Integer.parseInt(text);
        if (way == 4) throw new TooWide(9, new IllegalStateException("cause"));
        text.length();
        throw new AssertionError("an error");
    }

    public static void main(String[] args) {
        for (int way = 0; way < 6; way++) {
            try {
                fail(way);
            } catch (NullPointerException | NegativeArraySizeException e) {
                System.out.println(e.getClass().getSimpleName());
            } catch (IndexOutOfBoundsException e) {
                System.out.println(e.getClass().getName());
                // expect: java.lang.ArrayIndexOutOfBoundsException
                // expect: NullPointerException
                // expect: NegativeArraySizeException
            } catch (IllegalArgumentException e) {
                System.out.println(e); // expect: java.lang.NumberFormatException: For input string: "text"
            } catch (TooWide e) {
                System.out.println(e.getMessage() + ", " + e.width + ", " + e.getCause());
                // expect: width 9, 9, java.lang.IllegalStateException: cause
            } catch (Exception e) {
                System.out.println("not reached");
            } catch (Throwable e) {
                System.out.println(e); // expect: java.lang.AssertionError: an error
            }
        }
    }
}
