package loopwright.server.cli;

import java.util.concurrent.Callable;
import loopwright.server.storage.Database;
import loopwright.server.sweeps.SweepWorker;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "worker", description = "Computes the sweeps of the server that has this database.")
final class WorkerCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private StorageOptions storage = new StorageOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  public Integer call() throws InterruptedException {
    int count = threads.atLeast(1);
    try (Database database = storage.openExisting();
        SweepWorker worker = new SweepWorker(database, count)) {
      worker.start();
      spec.commandLine()
          .getOut()
          .println("Working on the sweeps in " + storage.place() + ". Ctrl-C stops.");
      Shutdown.await();
    }
    return ExitCode.OK;
  }
}
