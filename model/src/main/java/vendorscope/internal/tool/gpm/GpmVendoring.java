package vendorscope.internal.tool.gpm;

import vendorscope.internal.tool.legacy.Vendoring;

/** What GPM vendors. */
final class GpmVendoring extends Vendoring {

  GpmVendoring(GpmFiles files) {
    super(files);
  }

  @Override
  public boolean usesFolder() {
    return false;
  }
}
