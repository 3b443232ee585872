package loopwright.web.optimum;

import loopwright.web.app.App;

/** The optimum in the page: its tabs, its column and its remarks. */
public final class OptimumScreens {
  private OptimumScreens() {}

  public static void install(App app) {
    WhatIfTab.install(app, new WrongModel(app));
    Standings.install(app);
    UpgradeLine.install(app);
    GainPlaneTab.install(app);
    TradeOffTab.install(app);
  }
}
