package loopwright.simulation;

/** What the controller and the valve are doing at one time, and the noise that the sensor adds. */
record ControllerSignals(
    double control,
    double valve,
    double proportional,
    double integral,
    double derivative,
    double noise) {
  static final ControllerSignals REST = new ControllerSignals(0, 0, 0, 0, 0, 0);

  /** This far, from 0 to 1, along the straight line to another. */
  ControllerSignals towards(ControllerSignals other, double share) {
    return new ControllerSignals(
        control + share * (other.control - control),
        valve + share * (other.valve - valve),
        proportional + share * (other.proportional - proportional),
        integral + share * (other.integral - integral),
        derivative + share * (other.derivative - derivative),
        noise + share * (other.noise - noise));
  }
}
