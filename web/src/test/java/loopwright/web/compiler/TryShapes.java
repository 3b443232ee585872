package loopwright.web.compiler;

import java.util.function.IntSupplier;

/** A program of the shapes that TeaVM 0.16 miscompiles. It prints a line for each. */
public final class TryShapes {
  private static final class Box {
    int value;

    Box(int value) {
      this.value = value;
    }

    /** Recursive, so that it is not inlined. */
    int get() {
      return value < 0 ? new Box(-value).get() : value;
    }
  }

  /** Set at run time, so that no compiler knows that {@link #fail} throws. */
  private static boolean failing;

  private static final Box KEPT = new Box(1);

  private TryShapes() {}

  public static void main(String[] arguments) {
    failing = arguments.length == 0;
    // Called twice, so that it is not inlined.
    print("parameter", () -> parameterFirstUsedInTheTry(KEPT) + parameterFirstUsedInTheTry(KEPT));
    print("read", () -> fieldFirstReadInTheTry(new Box(3)));
    print("write", () -> fieldNeverWritten(new Box(4)));
    print("copy", () -> copyNeverMade(6));
    print("known", () -> knownValueNeverAssigned(arguments.length + 7));
  }

  private static int parameterFirstUsedInTheTry(Box box) {
    try {
      fail();
      failing = box.get() > 0;
    } catch (IllegalStateException failed) {
      failing = new Box(1).get() > 0;
    }
    return box.get();
  }

  private static int fieldFirstReadInTheTry(Box box) {
    box.value += failing ? 0 : 1;
    System.out.flush(); // After a call, the field must be read again.
    try {
      fail();
      failing = box.value > 0;
    } catch (IllegalStateException failed) {
      return box.value;
    }
    return 0;
  }

  private static int fieldNeverWritten(Box box) {
    int before = box.value;
    try {
      fail();
      box.value = 9;
    } catch (IllegalStateException failed) {
      return 10 * before + box.value;
    }
    return 0;
  }

  private static int copyNeverMade(int other) {
    int result = 5;
    try {
      fail();
      result = other;
    } catch (IllegalStateException failed) {
      return result;
    }
    return 0;
  }

  private static int knownValueNeverAssigned(int number) {
    int result = number * number + 1;
    try {
      fail();
      result = number * number;
      fail();
    } catch (IllegalStateException failed) {
      return result;
    }
    return 0;
  }

  /** Its {@code catch} reads the wrong value, and nothing can mend that. */
  public static final class Misparsed {
    private Misparsed() {}

    public static void main(String[] arguments) {
      print("assigned", () -> parameterAssignedInTheTry(8));
    }

    private static int parameterAssignedInTheTry(int number) {
      try {
        fail();
        number = number * number;
        fail();
      } catch (IllegalStateException failed) {
        return number;
      }
      return 0;
    }
  }

  private static void fail() {
    if (failing) {
      throw new IllegalStateException();
    }
  }

  private static void print(String name, IntSupplier shape) {
    try {
      System.out.println(name + " " + shape.getAsInt());
    } catch (RuntimeException miscompiled) {
      System.out.println(name + " throws");
    }
  }
}
