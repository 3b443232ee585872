package loopwright.web.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.teavm.dependency.AbstractDependencyListener;
import org.teavm.dependency.DependencyAgent;
import org.teavm.dependency.DependencyListener;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHierarchy;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * Runs inside TeaVM, and cuts the tables that the browser has no need of: those of FastMath, of
 * Commons Math's exception messages, and of reading and writing doubles. The QR library would bring
 * regular expressions, for modes that a link never uses, and a formatter, for one message that is
 * never shown.
 *
 * <p>A cut that finds nothing to cut fails the build, so that a library's new release cannot undo
 * one unnoticed.
 */
public final class Slimming extends AbstractDependencyListener
    implements TeaVMPlugin, ClassHolderTransformer {
  private static final String MATH = "org.apache.commons.math3.";
  private static final String QR = "io.nayuki.qrcodegen.";
  private static final String BUILDER = "java.lang.AbstractStringBuilder";

  /** Changes a method, and says whether it found what to change. */
  private interface Edit {
    boolean apply(MethodHolder method, ClassHierarchy hierarchy);
  }

  /** The method is written as in a class file: its name, then its descriptor. */
  private record Cut(String type, String method, Edit edit) {}

  private final List<Cut> cuts = cuts();
  private final Set<Cut> made = new HashSet<>();
  private final Set<String> seen = new HashSet<>();

  private static List<Cut> cuts() {
    List<Cut> cuts = new ArrayList<>();
    // The functions with tables for which the browser's own agree with the JVM's.
    for (String function :
        List.of(
            "exp(D)D",
            "log(D)D",
            "pow(DD)D",
            "sin(D)D",
            "cos(D)D",
            "tan(D)D",
            "atan(D)D",
            "atan2(DD)D")) {
      cuts.add(new Cut(MATH + "util.FastMath", function, forwardTo(Math.class)));
    }
    cuts.add(
        new Cut(
            MATH + "exception.util.ExceptionContext",
            "buildMessage(Ljava/util/Locale;Ljava/lang/String;)Ljava/lang/String;",
            body(emitter -> emitter.constant("a numerical method failed").returnValue())));
    cuts.add(
        new Cut(
            MATH + "exception.util.LocalizedFormats", "<clinit>()V", body(ProgramEmitter::exit)));
    cuts.add(new Cut(QR + "QrSegment", "<clinit>()V", body(ProgramEmitter::exit)));
    cuts.add(
        new Cut(
            QR + "QrCode",
            "encodeSegments(Ljava/util/List;Lio/nayuki/qrcodegen/QrCode$Ecc;IIIZ)Lio/nayuki/qrcodegen/QrCode;",
            (method, hierarchy) -> leaveUnformatted(method)));
    cuts.add(
        new Cut(
            "java.lang.Double",
            "parseDouble(Ljava/lang/String;)D",
            forwardTo(BrowserNumbers.class)));
    cuts.add(
        new Cut(
            BUILDER, "insert(ID)Ljava/lang/AbstractStringBuilder;", body(Slimming::insertDouble)));
    return cuts;
  }

  @Override
  public void install(TeaVMHost host) {
    host.add((ClassHolderTransformer) this);
    host.add((DependencyListener) this);
  }

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    seen.add(type.getName());
    for (Cut cut : cuts) {
      if (cut.type().equals(type.getName())) {
        MethodHolder method = type.getMethod(MethodDescriptor.parse(cut.method()));
        if (method != null && cut.edit().apply(method, context.getHierarchy())) {
          made.add(cut);
        }
      }
    }
  }

  @Override
  public void completing(DependencyAgent agent) {
    for (Cut cut : cuts) {
      if (!made.contains(cut)) {
        String fault =
            seen.contains(cut.type())
                ? "the method is missing or has changed"
                : "the program does not use that class";
        agent
            .getDiagnostics()
            .error(
                null,
                "Slimming cannot cut "
                    + cut.type()
                    + "."
                    + cut.method()
                    + ": "
                    + fault
                    + ". Update or remove that cut.");
      }
    }
  }

  private static Edit body(Consumer<ProgramEmitter> body) {
    return (method, hierarchy) -> {
      body.accept(ProgramEmitter.create(method, hierarchy));
      return true;
    };
  }

  /** Calls another class's static method of the same name and types instead. */
  private static Edit forwardTo(Class<?> owner) {
    return (method, hierarchy) -> {
      ProgramEmitter emitter = ProgramEmitter.create(method, hierarchy);
      ValueEmitter[] arguments = new ValueEmitter[method.parameterCount()];
      Arrays.setAll(arguments, i -> emitter.var(i + 1, method.parameterType(i)));
      emitter
          .invoke(new MethodReference(owner.getName(), method.getDescriptor()), arguments)
          .returnValue();
      return true;
    };
  }

  /** Turns {@code String.format(pattern, …)} into the pattern. */
  private static boolean leaveUnformatted(MethodHolder method) {
    boolean found = false;
    for (BasicBlock block : method.getProgram().getBasicBlocks()) {
      for (Instruction instruction : block) {
        if (instruction instanceof InvokeInstruction call
            && call.getMethod().getClassName().equals("java.lang.String")
            && call.getMethod().getName().equals("format")) {
          AssignInstruction pattern = new AssignInstruction();
          pattern.setAssignee(call.getArguments().get(0));
          pattern.setReceiver(call.getReceiver());
          call.replace(pattern);
          found = true;
        }
      }
    }
    return found;
  }

  /** Every double becomes text through this method. */
  private static void insertDouble(ProgramEmitter emitter) {
    ValueType builder = ValueType.object(BUILDER);
    ValueEmitter text =
        emitter.invoke(
            BrowserNumbers.class, "spell", String.class, emitter.var(2, ValueType.DOUBLE));
    emitter
        .var(0, builder)
        .invokeVirtual("insert", builder, emitter.var(1, ValueType.INTEGER), text)
        .returnValue();
  }
}
