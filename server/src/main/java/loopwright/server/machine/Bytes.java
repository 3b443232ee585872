package loopwright.server.machine;

/** The unit in which limits on files, requests and storage are given and told. */
public final class Bytes {
  public static final long MEGABYTE = 1 << 20;

  private Bytes() {}
}
