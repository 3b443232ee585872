package loopwright.server.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import loopwright.server.fixtures.Engine;
import loopwright.server.machine.MachineFailure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DatabaseTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aTransactionThatThrowsLeavesNothing(Engine engine) {
    Quota quota = new Quota(100);
    try (Database database = Database.open(engine.newDatabase(folder))) {
      database.change(transaction -> quota.claim(transaction, 30));
      assertThatThrownBy(
              () ->
                  database.change(
                      transaction -> {
                        quota.claim(transaction, 70);
                        quota.claim(transaction, 1);
                      }))
          .isInstanceOf(Quota.Exceeded.class);
      assertThat(value(database, "SELECT bytes FROM stored")).isEqualTo("30");
    }
  }

  @Test
  void sqliteSyncsEachCommitWhateverItsFolderIsCalled() {
    Path odd = folder.resolve("50% of #2?x=1");
    try (Database database = Database.open(Database.urlIn(odd))) {
      assertThat(value(database, "PRAGMA journal_mode")).isEqualTo("wal");
      assertThat(value(database, "PRAGMA synchronous")).as("2 is FULL").isEqualTo("2");
    }
    assertThat(Database.fileIn(odd)).isNotEmptyFile();
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void aLaterReleasesDatabaseIsLeftAlone(Engine engine) {
    String url = engine.newDatabase(folder);
    try (Database database = Database.open(url)) {
      database.change(
          transaction ->
              transaction.execute(
                  "INSERT INTO flyway_schema_history (installed_rank, version, description, type,"
                      + " script, installed_by, execution_time, success) VALUES (999, '999',"
                      + " 'later', 'SQL', 'V999__later.sql', '', 0, TRUE)"));
    }
    assertThatThrownBy(() -> Database.open(url))
        .isInstanceOf(MachineFailure.class)
        .hasMessageContaining("another release");
  }

  @Test
  void aFailureToConnectDoesNotShowThePassword() {
    String missing = Engine.POSTGRESQL.newDatabase(folder).replace("/test_", "/missing_");
    assertThatThrownBy(() -> Database.open(missing + "&password=sesame"))
        .isInstanceOf(MachineFailure.class)
        .hasMessageContaining("does not exist")
        .hasMessageNotContaining("sesame");
    assertThatThrownBy(() -> Database.open(missing.replace("//", "//me:sesame@")))
        .hasMessageContaining("jdbc:postgresql://HOST/NAME")
        .hasMessageNotContaining("sesame");
  }

  private static String value(Database database, String query) {
    return database.read(handle -> handle.createQuery(query).mapTo(String.class).one());
  }
}
