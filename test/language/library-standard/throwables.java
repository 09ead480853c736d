import java.io.IOException;

class Main {
    static class TooSmall extends IllegalArgumentException {
        @Override
        public String getMessage() {
            return "overridden";
        }
    }

    public static void main(String[] args) {
        Exception wrapped = new RuntimeException(new IOException("disk"));
        System.out.println(wrapped + " | " + wrapped.getCause().getMessage()); // expect: java.lang.RuntimeException: java.io.IOException: disk | disk
        System.out.println(new IllegalStateException() + " " + new AssertionError(42).getMessage()); // expect: java.lang.IllegalStateException 42
        System.out.println(new TooSmall().getLocalizedMessage() + " " + new TooSmall().getClass().getSimpleName()); // expect: overridden TooSmall
        try {
            Integer.parseInt("x");
        } catch (IllegalArgumentException e) {
            System.out.println(e.getClass().getName() + " " + (e.getClass() == NumberFormatException.class)); // expect: java.lang.NumberFormatException true
        }
    }
}
