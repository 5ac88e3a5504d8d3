package vendorscope.internal.tool.modules;

/**
 * One way in which go.mod and vendor/modules.txt disagree. Go then stops with "inconsistent
 * vendoring".
 */
public record VendorMismatch(Kind kind, ModuleVersion module) {
  /** What differs. */
  public enum Kind {
    NOT_VENDORED,
    NOT_REQUIRED,
    OTHER_REPLACEMENT
  }

  public String describe() {
    return switch (kind) {
      case NOT_VENDORED -> module + " is required but not vendored at that version";
      case NOT_REQUIRED -> module + " is vendored but not required";
      case OTHER_REPLACEMENT -> "the replacement of " + module + " differs";
    };
  }
}
