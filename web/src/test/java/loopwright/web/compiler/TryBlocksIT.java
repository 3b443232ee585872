package loopwright.web.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TryBlocksIT {
  /** Read off the source: each {@code try} fails at its first statement, and changes nothing. */
  private static final List<String> RIGHT =
      List.of("parameter 2", "read 3", "write 44", "copy 5", "known 50");

  @TempDir Path folder;

  @Test
  void everyShapeIsCompiledRightly() throws Exception {
    assertThat(Compilation.of(TryShapes.class, folder, TryBlocks.class).run()).isEqualTo(RIGHT);
    assertThat(Compilation.pagePlugins()).contains(TryBlocks.class.getName());
  }

  /** Once a release of TeaVM gets them all right, TryBlocks can go. */
  @Test
  void teaVmAloneGetsEveryShapeWrong() throws Exception {
    assertThat(Compilation.of(TryShapes.class, folder).run())
        .hasSameSizeAs(RIGHT)
        .doesNotContainAnyElementsOf(RIGHT);
  }

  @Test
  void aShapeThatCannotBeMendedFailsTheBuildByName() throws Exception {
    assertThat(Compilation.of(TryShapes.Misparsed.class, folder, TryBlocks.class).errors())
        .singleElement()
        .asString()
        .contains("would miscompile", "Misparsed.parameterAssignedInTheTry");
  }
}
