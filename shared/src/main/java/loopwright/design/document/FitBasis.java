package loopwright.design.document;

import com.eclipsesource.json.JsonObject;
import java.util.Map;
import loopwright.design.json.Fields;
import loopwright.identification.running.Trust;
import loopwright.numerics.Internal;

/**
 * What it takes to repeat the fit that a design's {@link FitNote} tells of, and how far that fit
 * can be trusted. It holds no row of the log.
 *
 * @param log the file, with what the user chose for it
 * @param found the parameters of {@code identify} that give the fit with nothing left to detect
 * @param account the choices in words, for a reader who does not have the file
 * @param evidence what the trust rests on
 */
@Internal
public record FitBasis(
    ChosenLog log, Map<String, String> found, String account, Trust trust, String evidence) {
  public static final Section<FitBasis> SECTION =
      new Section<>("fitBasis", FitBasis.class, FitBasis::read, FitBasis::write);

  private static final int LONGEST_TEXT = 1000;

  public FitBasis {
    found = Map.copyOf(found);
    account = Lengths.cut(account, LONGEST_TEXT);
    evidence = Lengths.cut(evidence, LONGEST_TEXT);
  }

  /** The same file, with what was found in place of what was chosen. */
  public ChosenLog asFound() {
    return log.withChoices(found);
  }

  /** Whether that is this fit's file, with choices that give this fit. */
  public boolean isOf(ChosenLog other) {
    return log.isSameFile(other)
        && (other.choices().equals(log.choices())
            || (!found.isEmpty() && other.choices().equals(asFound().choices())));
  }

  private static FitBasis read(Fields fields) {
    fields.only("log", "found", "account", "trust", "evidence");
    return new FitBasis(
        ChosenLog.read(fields.object("log")),
        ChosenLog.readChoices(fields, "found"),
        fields.text("account", ""),
        fields.choice("trust", Trust.values(), Trust::id),
        fields.text("evidence", ""));
  }

  private JsonObject write() {
    return new JsonObject()
        .add("log", log.write())
        .add("found", ChosenLog.write(found))
        .add("account", account)
        .add("trust", trust.id())
        .add("evidence", evidence);
  }
}
