package loopwright.web.compiler;

import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.teavm.common.DominatorTree;
import org.teavm.common.GraphUtils;
import org.teavm.dependency.AbstractDependencyListener;
import org.teavm.dependency.DependencyAgent;
import org.teavm.dependency.DependencyAnalyzer;
import org.teavm.dependency.MethodDependency;
import org.teavm.model.BasicBlock;
import org.teavm.model.CallLocation;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderSource;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.Incoming;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.PreOptimizingClassHolderSource;
import org.teavm.model.Program;
import org.teavm.model.TryCatchBlock;
import org.teavm.model.Variable;
import org.teavm.model.instructions.JumpInstruction;
import org.teavm.model.util.BasicBlockSplitter;
import org.teavm.model.util.DefinitionExtractor;
import org.teavm.model.util.ProgramUtils;
import org.teavm.model.util.UsageExtractor;
import org.teavm.vm.TeaVM;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * Runs inside TeaVM, and cuts each {@code try} into basic blocks that TeaVM 0.16 compiles rightly.
 * An exception leaves a block halfway, which TeaVM overlooks in two ways.
 *
 * <ul>
 *   <li>It takes a block that dominates another to have run to its end, but the first block of a
 *       {@code try} dominates the {@code catch}. There PhiUpdater uses the result of a null check
 *       that was never reached, and RepeatedFieldReadElimination a field's value that was never
 *       read or written. So an empty block is put first.
 *   <li>GlobalValueNumbering drops an assignment of a value that it knows, and the {@code catch}
 *       then sees that value from the block's start. So an assignment that the {@code catch} can
 *       see ends its block.
 * </ul>
 *
 * <p>TeaVM's parser makes the first mistake with some assignments. The old value is lost by the
 * time this runs, so such a method fails the build if the program can reach it.
 */
public final class TryBlocks extends AbstractDependencyListener implements TeaVMPlugin {
  private final Set<MethodReference> misparsed = new HashSet<>();

  /** TeaVM numbers values before it calls any transformer, so this gets in ahead of that. */
  @Override
  public void install(TeaVMHost host) {
    DependencyAnalyzer analyzer = (DependencyAnalyzer) ((TeaVM) host).getDependencyInfo();
    ClassReaderSource optimised = analyzer.getUnprocessedClassSource();
    try {
      Field input = PreOptimizingClassHolderSource.class.getDeclaredField("innerClassSource");
      input.setAccessible(true);
      ClassHolderSource parsed = (ClassHolderSource) input.get(optimised);
      input.set(optimised, (ClassHolderSource) name -> mended(parsed.get(name)));
    } catch (ReflectiveOperationException | IllegalArgumentException changed) {
      throw new IllegalStateException(
          "TeaVM does not read classes as 0.16 does in a full build. Adapt TryBlocks.", changed);
    }
    host.add(this);
  }

  private @Nullable ClassHolder mended(@Nullable ClassHolder type) {
    if (type != null) {
      for (MethodHolder method : type.getMethods()) {
        Program program = method.getProgram();
        if (program != null && splitTries(program) && readsUnassigned(program)) {
          misparsed.add(method.getReference());
        }
      }
    }
    return type;
  }

  @Override
  public void methodReached(DependencyAgent agent, MethodDependency method) {
    if (misparsed.contains(method.getReference())) {
      agent
          .getDiagnostics()
          .error(
              new CallLocation(method.getReference()),
              "TeaVM would miscompile {{m0}}: it assigns a variable in a try, and loses the old"
                  + " value in the catch. Use a new variable that is given a value where it is"
                  + " declared, before the try.",
              method.getReference());
    }
  }

  /** False if the method has no {@code try}. */
  private static boolean splitTries(Program program) {
    List<BasicBlock> inTry =
        blocks(program).filter(block -> !block.getTryCatchBlocks().isEmpty()).toList();
    if (inTry.isEmpty()) {
      return false;
    }
    DominatorTree dominators = dominators(program);
    BasicBlockSplitter splitter = new BasicBlockSplitter(program);
    for (BasicBlock block : inTry) {
      List<Instruction> assignments = assignmentsSeenByCatch(block);
      BasicBlock rest = dominatesItsCatch(block, dominators) ? split(splitter, block, null) : block;
      for (Instruction assignment : assignments) {
        rest = split(splitter, rest, assignment);
      }
    }
    splitter.fixProgram();
    blocks(program).forEach(TryBlocks::hideLastAssignment);
    return true;
  }

  /** Moves what follows an instruction, or all of the block, to a new block and returns that. */
  private static BasicBlock split(
      BasicBlockSplitter splitter, BasicBlock block, @Nullable Instruction last) {
    JumpInstruction onward = new JumpInstruction();
    onward.setTarget(splitter.split(block, last));
    block.add(onward);
    return onward.getTarget();
  }

  /** Nothing can throw between it and the block's end, so the catch sees only the old value. */
  private static void hideLastAssignment(BasicBlock block) {
    for (Instruction assignment : assignmentsSeenByCatch(block)) {
      seenByCatch(block)
          .filter(incoming -> assigns(assignment, incoming.getValue()))
          .toList()
          .forEach(incoming -> incoming.getPhi().getIncomings().remove(incoming));
    }
  }

  private static List<Instruction> assignmentsSeenByCatch(BasicBlock block) {
    List<Variable> seen = seenByCatch(block).map(Incoming::getValue).toList();
    return StreamSupport.stream(block.spliterator(), false)
        .filter(instruction -> seen.stream().anyMatch(value -> assigns(instruction, value)))
        .toList();
  }

  private static Stream<Incoming> seenByCatch(BasicBlock block) {
    return block.getTryCatchBlocks().stream()
        .map(TryCatchBlock::getHandler)
        .distinct()
        .flatMap(handler -> handler.getPhis().stream())
        .flatMap(phi -> phi.getIncomings().stream())
        .filter(incoming -> incoming.getSource().equals(block));
  }

  private static boolean assigns(Instruction instruction, Variable variable) {
    DefinitionExtractor definitions = new DefinitionExtractor();
    instruction.acceptVisitor(definitions);
    return List.of(definitions.getDefinedVariables()).contains(variable);
  }

  private static boolean dominatesItsCatch(BasicBlock block, DominatorTree dominators) {
    int index = block.getIndex();
    return block.getTryCatchBlocks().stream()
        .mapToInt(clause -> clause.getHandler().getIndex())
        .anyMatch(handler -> handler != index && dominators.dominates(index, handler));
  }

  /** Whether some path reaches a variable's use without passing its one assignment. */
  private static boolean readsUnassigned(Program program) {
    DominatorTree dominators = dominators(program);
    BasicBlock[] assignedIn = ProgramUtils.getVariableDefinitionPlaces(program);
    BiPredicate<Variable, BasicBlock> isUnassigned =
        (variable, user) -> {
          BasicBlock assigner = assignedIn[variable.getIndex()];
          return assigner != null && !dominators.dominates(assigner.getIndex(), user.getIndex());
        };
    UsageExtractor usage = new UsageExtractor();
    for (BasicBlock block : program.getBasicBlocks()) {
      for (Instruction instruction : block) {
        instruction.acceptVisitor(usage);
        if (Stream.of(usage.getUsedVariables()).anyMatch(used -> isUnassigned.test(used, block))) {
          return true;
        }
      }
    }
    return blocks(program)
        .flatMap(block -> block.getPhis().stream())
        .flatMap(phi -> phi.getIncomings().stream())
        .anyMatch(incoming -> isUnassigned.test(incoming.getValue(), incoming.getSource()));
  }

  private static Stream<BasicBlock> blocks(Program program) {
    return IntStream.range(0, program.basicBlockCount()).mapToObj(program::basicBlockAt);
  }

  private static DominatorTree dominators(Program program) {
    return GraphUtils.buildDominatorTree(ProgramUtils.buildControlFlowGraph(program));
  }
}
