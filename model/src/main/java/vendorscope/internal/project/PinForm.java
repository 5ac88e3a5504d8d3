package vendorscope.internal.project;

/** How a pin is written in a Go module. The names are stored with unsaved changes. */
public enum PinForm {
  /** {@code replace X => X vN}, which overrides every requirement. */
  REPLACE,
  /** A comment on the require line, which go itself does not heed. */
  COMMENT
}
