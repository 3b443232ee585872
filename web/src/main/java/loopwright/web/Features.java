package loopwright.web;

import java.util.ArrayList;
import java.util.List;
import loopwright.web.app.Feature;
import loopwright.web.benefit.BenefitTab;
import loopwright.web.classroom.Classroom;
import loopwright.web.device.DevicePanel;
import loopwright.web.examples.Examples;
import loopwright.web.export.Exporting;
import loopwright.web.export.PlotFiles;
import loopwright.web.level.LevelTab;
import loopwright.web.logs.Logs;
import loopwright.web.methods.Methods;
import loopwright.web.optimum.OptimumScreens;
import loopwright.web.plants.OtherPlants;
import loopwright.web.poles.PolesTab;
import loopwright.web.projects.ProjectScreens;
import loopwright.web.share.DesignFiles;
import loopwright.web.share.Licences;
import loopwright.web.share.Sharing;
import loopwright.web.structure.StructureScreens;
import loopwright.web.sweeps.SweepScreens;
import loopwright.web.trial.SignalFields;
import loopwright.web.trial.TestPanel;
import loopwright.web.workbench.BodeTab;
import loopwright.web.workbench.ControllerPanel;
import loopwright.web.workbench.DesignHeader;
import loopwright.web.workbench.FigureTable;
import loopwright.web.workbench.NewDesign;
import loopwright.web.workbench.NyquistTab;
import loopwright.web.workbench.PlantPanel;
import loopwright.web.workbench.ResponseTab;
import loopwright.web.workbench.TimeUnitField;
import loopwright.web.workbench.TuningList;
import loopwright.web.workbench.Verdict;

/** Everything that the page is made of. */
final class Features {
  private Features() {}

  static List<Feature> all() {
    List<Feature> all = new ArrayList<>();
    all.add(DesignHeader::install);
    all.add(PlantPanel::install);
    all.add(TimeUnitField::install);
    all.add(DevicePanel::install);
    all.add(TuningList::install);
    all.add(ControllerPanel::install);
    all.add(app -> StructureScreens.install(app, Methods.install(app)));
    all.add(OtherPlants::install);
    all.add(Examples::install);
    all.add(ResponseTab::install);
    all.add(BodeTab::install);
    all.add(NyquistTab::install);
    all.add(PolesTab::install);
    all.add(OptimumScreens::install);
    all.add(LevelTab::install);
    all.add(BenefitTab::install);
    all.add(Verdict::install);
    all.add(FigureTable::install);
    all.add(Sharing::install);
    all.add(DesignFiles::install);
    all.add(NewDesign::install);
    all.add(
        app -> {
          Logs logs = new Logs(app).install();

          ProjectScreens.install(app, logs);
          Classroom.install(app, logs);
        });
    all.add(TestPanel::install);
    all.add(SignalFields::install);
    all.add(Exporting::install);
    all.add(PlotFiles::install);
    all.add(Licences::install);
    all.add(SweepScreens::install);
    return all;
  }
}
