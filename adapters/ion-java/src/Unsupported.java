/** The entry point cannot take this request, through no fault of the library. It is a skip. */
final class Unsupported extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unsupported(String why) {
    super(why, null, false, false);
  }
}
