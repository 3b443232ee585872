package loopwright.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The polynomials are built from their roots. */
class PolynomialRootsTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 8, 15, 30})
  void repeatedLagsStayReal(int order) {
    Polynomial polynomial = Polynomial.ONE;
    for (int i = 0; i < order; i++) {
      polynomial = polynomial.times(Polynomial.lag(17.3));
    }
    assertThat(polynomial.roots())
        .hasSize(order)
        .allSatisfy(
            root -> {
              assertThat(root.getImaginary()).isZero();
              assertThat(root.getReal()).isCloseTo(-1 / 17.3, within(1e-11));
            });
  }

  @Test
  void repeatedLagsBesideOthersStayReal() {
    for (double lag : new double[] {0.005, 0.1, 0.5, 2, 10, 1000}) {
      Polynomial twice = Polynomial.lag(lag).times(Polynomial.lag(lag));
      List<Complex> roots =
          twice.times(Polynomial.lag(1)).times(Polynomial.lag(1)).times(Polynomial.lag(1)).roots();
      assertThat(roots).allSatisfy(root -> assertThat(root.getImaginary()).isZero());
      assertThat(roots).filteredOn(root -> Math.abs(root.getReal() * lag + 1) < 1e-8).hasSize(2);
    }
  }

  @Test
  void rootsOfUnityDoNotTrapTheIteration() {
    double[] coefficients = new double[21];
    coefficients[0] = 1;
    coefficients[20] = 1;
    assertThat(Polynomial.ascending(coefficients).roots())
        .hasSize(20)
        .allSatisfy(root -> assertThat(root.pow(20).add(1).abs()).isLessThan(1e-9));
  }

  @Test
  void theRootsMultiplyBackToThePolynomial() {
    Random random = new Random(7);
    for (int trial = 0; trial < 600; trial++) {
      Polynomial polynomial = Polynomial.ONE;
      double spread = trial % 2 == 0 ? 3 : 1e5;
      int degree = 3 + random.nextInt(26);
      while (polynomial.degree() < degree) {
        double time = Math.pow(spread, random.nextDouble() - 0.5);
        Polynomial factor =
            random.nextInt(3) == 0
                ? Polynomial.ascending(1, 2 * random.nextDouble() * time, time * time)
                : Polynomial.lag(time);
        polynomial = polynomial.times(random.nextInt(4) == 0 ? factor.times(factor) : factor);
      }
      Polynomial rebuilt = Polynomial.ascending(polynomial.leading());
      for (Complex root : polynomial.roots()) {
        rebuilt = root.getImaginary() < 0 ? rebuilt : rebuilt.times(Polynomial.factorOf(root));
      }
      for (int power = 0; power <= polynomial.degree(); power++) {
        assertThat(rebuilt.coefficient(power) / polynomial.coefficient(power))
            .as("trial %d", trial)
            .isCloseTo(1, within(1e-7));
      }
    }
  }
}
