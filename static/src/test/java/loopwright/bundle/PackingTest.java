package loopwright.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;

/** The expected texts are worked by hand. The browser tests run the real program. */
class PackingTest {
  private static final String HEAD = "(function(m){m();}(function(B){";
  private static final String TAIL = "B.main=0;}));";
  private static final String NAME_PACKAGES = "let P=data=>{let prefixIndex=data[i++];}";
  private static final String REGISTER = "R=data=>{let className=data[i++];},I=f=>f";

  private static String spread(String classes, String table) {
    String script =
        HEAD + NAME_PACKAGES + "," + REGISTER + ";" + classes + "P([]);R([" + table + "]);" + TAIL;
    String text = Tokens.text(ClassTable.spread(Program.read(script)).tokens());
    String start = HEAD + NAME_PACKAGES + ";P([]);let " + REGISTER + ";";
    assertThat(text).startsWith(start).endsWith(TAIL);
    return text.substring(start.length(), text.length() - TAIL.length());
  }

  @Test
  void onlyNeedlessSpacesAndZerosGo() {
    assertThat(
            Tokens.text(
                Tokens.of("let a =\n b - -1.0 + +c++ / 2.05 / 1.0E-7 + 'x  1.0' + / [/]/g;")))
        .isEqualTo("let a=b- -1+ +c++/2.05/1.0E-7+'x  1.0'+/ [/]/g;");
  }

  @Test
  void aMethodThatNothingElseCallsMovesIntoItsRow() {
    assertThat(
            spread(
                "function X(){}let M=(a,b)=>{return a.c+b;},S=a=>{return 1;},T=a=>{S(a);};",
                "X,\"Plant\",3,0,[],1,0,0,[\"m\",I(M),\"s\",I(S),[\"t\",\"u\"],I(T)]"))
        .isEqualTo(
            "function X(){}let S=a=>{return 1;};R([X,0,0,[],1,0,0,["
                + "\"m\",function(b){let a=this;return a.c+b;},\"s\",I(S),"
                + "[\"t\",\"u\"],function(){let a=this;S(a);}]]);");
  }

  @Test
  void aRowWaitsForItsParentAndItsInterfacesAndExceptionsKeepTheirNames() {
    assertThat(
            spread(
                "function X(){}function Y(){}function Z(){}",
                "X,\"Throwable\",1,0,[Z],1,0,0,0,Y,\"Refusal\",2,X,[],1,0,0,0,Z,0,0,[],1,0,0,0"))
        .isEqualTo(
            "function X(){}function Y(){}function Z(){}R([X,\"Throwable\",1,0,[Z],1,0,0,[]]);"
                + "R([Y,\"Refusal\",2,X,[],1,0,0,[]]);R([Z,0,0,[],1,0,0,[]]);");
  }

  @Test
  void renamingSparesPropertiesStringsAndOthersNames() {
    String body = "let Xy=A=>A.Xy+Zz+Zz,Zz={Xy:'Zz'};";
    assertThat(Tokens.text(Renaming.tokensOf(Program.read(HEAD + body + TAIL))))
        .isEqualTo(HEAD + "let D=A=>A.Xy+C+C,C={Xy:'Zz'};" + TAIL);
  }

  @Test
  void theProgramIsPutInBrackets() {
    assertThat(Tokens.text(Program.read(HEAD + TAIL).eager().tokens()))
        .isEqualTo("(function(m){m();}((function(B){B.main=0;})));");
  }

  @Test
  void outputOfAnotherFormFailsTheBuild() {
    assertThatIllegalStateException().isThrownBy(() -> Tokens.of("a=`${b}`;"));
    assertThatIllegalStateException().isThrownBy(() -> Tokens.of("a=1;// b\n"));
    assertThatIllegalStateException().isThrownBy(() -> Program.read("let a=1;"));
    assertThatIllegalStateException()
        .isThrownBy(() -> ClassTable.spread(Program.read(HEAD + TAIL)));
    assertThatIllegalStateException()
        .isThrownBy(() -> spread("function X(){}", "X,0,0,[],1,0,0,0,0"));
  }
}
