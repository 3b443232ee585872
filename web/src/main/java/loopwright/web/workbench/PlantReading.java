package loopwright.web.workbench;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import loopwright.design.editing.PlantKind;
import loopwright.model.Plant;
import loopwright.web.ui.El;
import loopwright.web.ui.Formula;
import loopwright.web.ui.View;

/** How a formula or a list of coefficients was read: typeset, with any remarks. */
public final class PlantReading {
  private PlantReading() {}

  public static View of(String id, Supplier<Plant> plant) {
    return View.rebuilt(
        El.of("div").control(id + ".reading"),
        () -> List.of(plant.get()),
        () -> parts(id, plant.get()));
  }

  private static List<View> parts(String id, Plant plant) {
    El formula = El.of("div.formula.plant-formula").attr("tabindex", "0").control(id + ".formula");
    String tex = "\\text{Read as}\\quad" + PlantKind.shortestTex(plant.transferFunction());
    List<View> parts = new ArrayList<>(List.of(View.of(Formula.set(formula, tex))));
    plant.remarks().forEach(remark -> parts.add(View.of(El.of("p.hint", remark))));
    return parts;
  }
}
