package vendorscope.app.versions;

import vendorscope.app.controls.Sheets;
import vendorscope.app.source.SourceModel;
import vendorscope.internal.change.Change;

/** Shows what a move to another module path would do, and offers to make it pending. */
public record Switcher(PinModel model, SourceModel source, Sheets sheets) {
  public void show(Change.Switch change) {
    ImpactSheet.show(model.impact(change), source, sheets);
  }
}
